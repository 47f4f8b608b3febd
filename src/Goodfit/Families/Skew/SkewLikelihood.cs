using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>
/// The mean log-likelihood of a <see cref="SkewKernel"/>. With ν = 1 + tail and t = sign(d)|d|^(1/ν) for the distances d from
/// the location, it is ν ln s − (ν/2) ln 2 − ln Γ(1 + ν/2) − s² mean(t²)/2 + mean ln Φ(κst), where s = (ρ/scale)^(1/ν).
/// </summary>
/// <remarks>
/// The coordinates suit Newton's method. The location is the sine of an angle across a <see cref="Window"/>, which blunts the
/// cusps at the window's ends; <see cref="AsinhSlant"/> is ν asinh κ, which at any ν grows as the log of a large slant. Where
/// neither a fixed slant nor the penalty ties it down, a free scale is profiled out: s² = ν/mean(t²).
/// </remarks>
internal struct SkewLikelihood(LaneArray x, ReadOnlySpan<LaneArray> buffers, bool freeScale, bool penalised) : IObjective
{
    public const int Angle = 0, LogScale = 1, AsinhSlant = 2, Df = 3;
    public const int Buffers = 3;

    // A value on the location itself counts as this close, in units of the furthest.
    private const double Nearest = 1e-30;

    private readonly LaneArray powers = buffers[0], logs = buffers[1], inverses = buffers[2];

    // The location that the logs and inverses belong to.
    private double prepared = double.NaN;

    /// <summary>The location is Middle + Half · sin(angle).</summary>
    public (double Middle, double Half) Window { get; set; }

    /// <summary>A slant that replaces its coordinate. An infinite one takes Φ for 1.</summary>
    public double? FixedSlant { get; set; }

    public readonly bool ProfilesScale => freeScale && (FixedSlant is { } slant ? double.IsInfinity(slant) : !penalised);

    public readonly double LocationAt(Point point) => Window.Middle + Window.Half * Math.Sin(point[Angle]);

    public Jet At(Point point)
    {
        double location = LocationAt(point);
        double unit = Furthest(location);
        double logUnit = Math.Log(unit);
        var shift = Jet.Coordinate(point, Angle)
            .Map(0, Window.Half / unit * Math.Cos(point[Angle]), (Window.Middle - location) / unit);
        var df = Jet.Coordinate(point, Df);
        var power = df.Reciprocal();
        var logScale = Jet.Coordinate(point, LogScale) - logUnit;
        var meanSquare = MeanSquare(location, unit, power.Value).After(shift, power, default);
        var logSteepness = ProfilesScale ? -0.5 * (power * meanSquare).Log() : power * (LogWidth(df) - logScale);
        var steepness = logSteepness.Exp();
        var symmetric = df * (logSteepness - 0.5 * Ln2) - (0.5 * df + 1).LogGamma() - logUnit
            - 0.5 * (ProfilesScale ? df : steepness * steepness * meanSquare);

        if (FixedSlant is { } slant)
        {
            if (double.IsInfinity(slant))
                return symmetric;
            var rate = slant == 0
                ? default
                : Math.Sign(slant) * (df.Sqrt() * (power * (Math.Log(Math.Abs(slant)) - logScale)).Exp());
            return symmetric + MeanLogCdf(rate.Value, power.Value).After(shift, power, rate);
        }
        var kappa = (Jet.Coordinate(point, AsinhSlant) * power).Sinh();
        var total = symmetric + MeanLogCdf(kappa.Value * steepness.Value, power.Value).After(shift, power, kappa * steepness);
        return penalised ? total - 1.0 / x.Count * SlantRules.Penalty(kappa * kappa) : total;
    }

    /// <summary>The scale that is best at a location and ν, when the slant moves with it.</summary>
    public double ProfiledScale(double location, double df)
    {
        double unit = Furthest(location);
        return unit * Math.Exp(SkewKernel.LogWidth(df) + 0.5 * df * Math.Log(MeanSquare(location, unit, 1 / df).Value / df));
    }

    public static double SlantAt(Point point)
    {
        double df = point[Df], kappa = Math.Sinh(point[AsinhSlant] / df);
        return Math.CopySign(Math.Exp(SkewKernel.LogWidth(df)) * Math.Pow(Math.Abs(kappa) / Math.Sqrt(df), df), kappa);
    }

    private static Jet LogWidth(in Jet df) => 0.5 * (Ln2 * df + (1.5 * df).LogGamma() - (0.5 * df).LogGamma());

    // Distances are divided by this, so that no power of them overflows.
    private readonly double Furthest(double location) => Math.Max(x.Last - location, location - x.First);

    // The mean of t² as a function of the location and the power 1/ν. It leaves t in the buffer, with zero in the padding.
    private Jet MeanSquare(double location, double unit, double power)
    {
        if (location != prepared)
            Prepare(location, 1 / unit);
        for (int i = 0; i < x.Blocks; i++)
            powers[i] = x.Live(i, Vector.CopySign(Exp(power * logs[i]), inverses[i]));

        Lanes sum = default, byLog = default, byLogLog = default;
        Lanes byInverse = default, byBoth = default, byInverseInverse = default;
        for (int i = 0; i < x.Blocks; i++)
        {
            Lanes square = Square(powers[i]), log = logs[i];
            Lanes inverse = inverses[i], timesLog = square * log, timesInverse = square * inverse;
            sum += square;
            byLog += timesLog;
            byInverse += timesInverse;
            byLogLog = MultiplyAdd(timesLog, log, byLogLog);
            byBoth = MultiplyAdd(timesLog, inverse, byBoth);
            byInverseInverse = MultiplyAdd(timesInverse, inverse, byInverseInverse);
        }
        double q = 2 * power;
        return 1.0 / x.Count * Jet.Of(
            Sum(sum),
            (-q * Sum(byInverse), 2 * Sum(byLog), 0),
            q * (q - 1) * Sum(byInverseInverse),
            (-2 * Sum(byInverse + q * byBoth), 4 * Sum(byLogLog)));
    }

    private void Prepare(double location, double perUnit)
    {
        prepared = location;
        for (int i = 0; i < x.Blocks; i++)
        {
            var distance = (x[i] - location) * perUnit;
            var size = Max(Abs(distance), Nearest);
            logs[i] = Log(size);
            inverses[i] = Vector.CopySign(1 / size, distance);
        }
    }

    // The mean of ln Φ(rate · t) as a function of the location, the power and the rate.
    private readonly Jet MeanLogCdf(double rate, double power)
    {
        Lanes sum = default, product = Lanes.One, first = default, second = default, firstInverse = default, firstLog = default;
        Lanes mixedInverse = default, mixedLog = default, mixedLogLog = default, mixedBoth = default, locationBend = default;
        for (int i = 0; i < x.Blocks; i++)
        {
            Lanes t = powers[i], log = logs[i], inverse = inverses[i];
            var term = new NormalLogCdf(rate * t);
            Lanes slope = term.Slope * t, bend = term.Curvature * t * t, mixed = slope + rate * bend;
            product *= term.Factor;
            sum += term.Exponent;
            first += slope;
            second += bend;
            firstInverse = MultiplyAdd(slope, inverse, firstInverse);
            firstLog = MultiplyAdd(slope, log, firstLog);
            mixedInverse = MultiplyAdd(mixed, inverse, mixedInverse);
            mixedLog = MultiplyAdd(mixed, log, mixedLog);
            mixedLogLog = MultiplyAdd(mixed * log, log, mixedLogLog);
            mixedBoth = MultiplyAdd(mixed * log, inverse, mixedBoth);
            locationBend = MultiplyAdd(power * mixed - slope, inverse * inverse, locationBend);
            if ((x.Blocks - 1 - i) % NormalLogCdf.SafeProduct == 0)
                (sum, product) = (sum + Log(product), Lanes.One);
        }

        // Each lane of the padding has added ln Φ(0).
        return 1.0 / x.Count * Jet.Of(
            Sum(sum) + (x.Padded.Length - x.Count) * Ln2,
            (-power * rate * Sum(firstInverse), rate * Sum(firstLog), Sum(first)),
            power * rate * Sum(locationBend),
            (-rate * Sum(power * mixedBoth + firstInverse), rate * Sum(mixedLogLog)),
            (-power * Sum(mixedInverse), Sum(mixedLog), Sum(second)));
    }
}
