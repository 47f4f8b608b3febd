using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>
/// The mean log-likelihood of <see cref="LocationScaleRows"/> at z = a + b(y − centre)/unit, with its derivatives in (a, b).
/// Without truncation it is concave.
/// </summary>
internal readonly struct LocationScaleLikelihood<TLaw>(LocationScaleRows rows, double centre, double unit, long count)
    : IObjective
    where TLaw : struct, IStandardLaw
{
    private readonly double perUnit = 1 / unit;

    public Jet At(Point point)
    {
        double a = point[0], b = point[1];
        var sums = new Sums();
        AddExact(ref sums, a, b);
        AddAbove(ref sums, a, b);
        AddBelow(ref sums, a, b);
        AddBetween(ref sums, a, b);

        double share = 1.0 / count, exact = rows.ExactWeight;
        return Jet.Of(
            share * (Sum(sums.Value) + exact * Math.Log(b * perUnit)),
            (share * Sum(sums.A), share * (Sum(sums.B) + exact / b), 0),
            share * Sum(sums.AA),
            (share * Sum(sums.AB), share * (Sum(sums.BB) - exact / (b * b))));
    }

    private void AddExact(ref Sums sums, double a, double b)
    {
        Span<Lanes> points = rows.Exact.Points.Blocks, weights = rows.Exact.Weights.Blocks;
        for (int i = 0; i < points.Length; i++)
        {
            var y = (points[i] - centre) * perUnit;
            sums.Add(TLaw.Density(a + b * y), y, weights[i]);
        }
    }

    private void AddAbove(ref Sums sums, double a, double b)
    {
        Span<Lanes> points = rows.Above.Points.Blocks, weights = rows.Above.Weights.Blocks;
        for (int i = 0; i < points.Length; i++)
        {
            var y = (points[i] - centre) * perUnit;
            sums.Add(TLaw.Upper(a + b * y), y, weights[i]);
        }
    }

    private void AddBelow(ref Sums sums, double a, double b)
    {
        Span<Lanes> points = rows.Below.Points.Blocks, weights = rows.Below.Weights.Blocks;
        for (int i = 0; i < points.Length; i++)
        {
            var y = (points[i] - centre) * perUnit;
            sums.Add(TLaw.Lower(a + b * y), y, weights[i]);
        }
    }

    // With T the log of the upper tail, a row's term is T(near) + ln(1 − e^d), where d = T(far) − T(near).
    private void AddBetween(ref Sums sums, double a, double b)
    {
        Span<Lanes> bottoms = rows.Between.Points.Blocks, tops = rows.BetweenTops.Blocks, weights = rows.Between.Weights.Blocks;
        for (int i = 0; i < bottoms.Length; i++)
        {
            Lanes bottom = (bottoms[i] - centre) * perUnit, top = (tops[i] - centre) * perUnit;

            // A symmetric law takes a row below its middle as the mirror image, from the lower tail.
            var isMirrored = TLaw.IsUpperEnough ? Lanes.Zero : 2 * a + b * (bottom + top) < 0;
            var sign = Select(isMirrored, -1, 1);
            Lanes nearY = Select(isMirrored, top, bottom), farY = Select(isMirrored, bottom, top);
            LogTerm near = TLaw.Upper(sign * (a + b * nearY)), far = TLaw.Upper(sign * (a + b * farY));

            var held = -ExpM1(far.Value - near.Value);
            var odds = (1 - held) / held;
            Lanes nearShare = 1 + odds, nearSlope = sign * near.Slope, farSlope = sign * far.Slope;
            sums.Add(new LogTerm(near.Value + Log(held), nearShare * nearSlope, nearShare * near.Curvature), nearY, weights[i]);
            sums.Add(new LogTerm(Lanes.Zero, -odds * farSlope, -odds * far.Curvature), farY, weights[i]);
            sums.SubtractSquare(farSlope - nearSlope, farSlope * farY - nearSlope * nearY, weights[i] * odds * nearShare);
        }
    }

    private struct Sums
    {
        public Lanes Value, A, B, AA, AB, BB;

        [MethodImpl(Inline)]
        public void Add(in LogTerm term, Lanes y, Lanes weight)
        {
            Lanes slope = weight * term.Slope, curvature = weight * term.Curvature;
            Value = MultiplyAdd(weight, term.Value, Value);
            A += slope;
            B = MultiplyAdd(slope, y, B);
            AA += curvature;
            AB = MultiplyAdd(curvature, y, AB);
            BB = MultiplyAdd(curvature * y, y, BB);
        }

        [MethodImpl(Inline)]
        public void SubtractSquare(Lanes inA, Lanes inB, Lanes weight)
        {
            AA -= weight * inA * inA;
            AB -= weight * inA * inB;
            BB -= weight * inB * inB;
        }
    }
}
