using System.Runtime.InteropServices;

namespace Goodfit;

/// <summary>The standard normal distribution on vectors.</summary>
internal static class StandardNormal
{
    public const double LogRootTwoPi = 0.9189385332046728;
    public const double RootTwoPi = 2.5066282746310007;

    private const double CentralTail = 0.075;

    // Nearly every replicate stays within this many standard deviations.
    private const double NearScore = 6;

    [MethodImpl(Inline)]
    public static Lanes LogDensity(Lanes z) => Polynomial(z * z, -LogRootTwoPi, -0.5);

    [MethodImpl(Inline)]
    public static Tails TailsAt(Lanes z)
    {
        var scaled = ScaledTail(Abs(z));
        var exponent = -0.5 * z * z;
        return Tails.FromLower(scaled * Exp(exponent), Log(scaled) + exponent).SwappedWhere(z > 0);
    }

    /// <summary>
    /// The tails at (x − mean)/sd for a whole array, which may be one of the result's own. One long chain of dependent steps per
    /// vector would leave the processor waiting, so the work is cut into short passes whose iterations overlap.
    /// </summary>
    public static void TailsAt(ReadOnlySpan<Lanes> x, double mean, double sd, TailSpans result)
    {
        // Until their last pass, the upper tail's places hold the scores and the lower tail's hold the smaller tail.
        Span<Lanes> small = result.Lower, scores = result.Upper, logSmall = result.LogLower;
        Lanes near = Lanes.AllBitsSet, centre = new(mean), precision = new(1 / sd);
        for (int i = 0; i < x.Length; i++)
            near &= Abs((x[i] - centre) * precision) < NearScore;
        if (!All(near))
        {
            FarTailsAt(x, mean, sd, result);
            return;
        }

        for (int i = 0; i < x.Length; i++)
            logSmall[i] = LogNearTail(Abs(scores[i] = (x[i] - centre) * precision));
        for (int i = 0; i < x.Length; i++)
            small[i] = Exp(logSmall[i]);
        for (int i = 0; i < x.Length; i++)
            result[i] = new Tails(small[i], 1 - small[i], logSmall[i], LogOfComplement(small[i])).SwappedWhere(scores[i] > 0);
    }

    public static double Cdf(double z) => TailsAt(new Lanes(z)).Lower[0];

    public static double Quantile(double p) => Quantile(new Lanes(p), new Lanes(1 - p))[0];

    /// <summary>
    /// exp(z²/2) Φ(−z) for z ≥ 0, which never underflows; √(2π) times it is Mills' ratio. A rational function from
    /// scripts/derive-coefficients.py, with relative error 4e-16.
    /// </summary>
    [MethodImpl(Inline)]
    public static Lanes ScaledTail(Lanes z)
    {
        // The tenth power must not overflow. So far out, only z²/2 counts in any caller.
        z = Min(z, 1e30);
        var fourth = Square(z * z);
        var above = MultiplyAdd(
            fourth,
            MultiplyAdd(
                fourth,
                Polynomial(z, 4.911030546733445e-5, 1.928627584660445e-6),
                Polynomial(z, 0.11062111619809849, 0.027632210348650554, 4.955547789719635e-3, 6.180932669502411e-4)),
            Polynomial(z, 0.5, 0.8014375118755911, 0.6331781385320824, 0.3176991060945837));
        var below = MultiplyAdd(
            fourth,
            MultiplyAdd(
                fourth,
                Polynomial(z, 1.554164411733601e-3, 1.2310128026018068e-4, 4.834352434943167e-6),
                Polynomial(z, 0.8625669693019945, 0.2894615299349566, 0.07080334113220986, 0.012544817485921175)),
            Polynomial(z, 1, 2.4007595845539873, 2.681885283781113, 1.8408148019317006));
        return above / below;
    }

    /// <summary>The quantile at p, given p and 1 − p, both above zero (Wichura 1988).</summary>
    [MethodImpl(Inline)]
    public static Lanes Quantile(Lanes lower, Lanes upper)
    {
        var tail = Min(lower, upper);
        var distance = CentralQuantile(tail);
        if (Any(tail < CentralTail))
            distance = Select(tail < CentralTail, TailQuantile(tail), distance);
        return distance ^ ((lower - upper) & new Lanes(-0.0));
    }

    /// <summary>
    /// mean + sd · <see cref="Quantile(Lanes, Lanes)"/> for a whole array, with the few tail values in a pass of their own.
    /// </summary>
    public static void Quantiles(ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, double mean, double sd, Span<Lanes> x)
    {
        // The tails come first, so that their long chains of steps run beside the rest.
        for (int i = 0; i < x.Length; i++)
        {
            var tail = Min(lower[i], upper[i]);
            if (Any(tail < CentralTail))
                x[i] = TailQuantile(tail);
        }
        for (int i = 0; i < x.Length; i++)
        {
            var tail = Min(lower[i], upper[i]);
            var distance = Select(tail < CentralTail, x[i], CentralQuantile(tail));
            x[i] = mean + sd * (distance ^ ((lower[i] - upper[i]) & new Lanes(-0.0)));
        }
    }

    /// <summary>
    /// Replaces probabilities in any order by their quantiles. Most vectors hold a tail value or two, so those are gathered.
    /// </summary>
    public static void FromUniform(Span<Lanes> values)
    {
        const int Batch = 32;

        Span<Lanes> gathered = stackalloc Lanes[Batch + 1];
        Span<int> places = stackalloc int[Batch * Lanes.Count];
        var outer = MemoryMarshal.Cast<Lanes, double>(gathered);
        for (int start = 0; start < values.Length; start += Batch)
        {
            var part = values.Slice(start, Math.Min(Batch, values.Length - start));
            var each = MemoryMarshal.Cast<Lanes, double>(part);
            int count = GatherTails(each, outer, places);
            foreach (ref var p in part)
                p = CentralQuantile(Min(p, 1 - p)) ^ ((p - 0.5) & new Lanes(-0.0));
            foreach (ref var p in gathered[..((count + Lanes.Count - 1) / Lanes.Count)])
                p = TailQuantile(Min(p, 1 - p)) ^ ((p - 0.5) & new Lanes(-0.0));
            for (int i = 0; i < count; i++)
                each[places[i]] = outer[i];
        }
    }

    // Copies the probabilities that lie in either tail, notes their places, and fills up their last vector.
    private static int GatherTails(ReadOnlySpan<double> probabilities, Span<double> outer, Span<int> places)
    {
        int count = 0;
        for (int i = 0; i < probabilities.Length; i++)
        {
            places[count] = i;
            count += Math.Abs(probabilities[i] - 0.5) > 0.5 - CentralTail ? 1 : 0;
        }
        for (int i = 0; i < count; i++)
            outer[i] = probabilities[places[i]];
        new Lanes(CentralTail).CopyTo(outer[count..]);
        return count;
    }

    // Apart, so that a usual sample neither compiles it nor makes room for it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void FarTailsAt(ReadOnlySpan<Lanes> x, double mean, double sd, TailSpans result)
    {
        for (int i = 0; i < x.Length; i++)
            result[i] = TailsAt((x[i] - mean) / sd);
    }

    // ln Φ(−z) for 0 ≤ z ≤ 6, from a rational function and so without a logarithm.
    [MethodImpl(Inline)]
    private static Lanes LogNearTail(Lanes z)
    {
        var fourth = Square(z * z);
        var above = MultiplyAdd(
            fourth,
            MultiplyAdd(
                fourth,
                Polynomial(z, -1.824163799064013e-06, -1.2456193857340898e-09),
                Polynomial(z, -0.16569519092531973, -0.027955536360870947, -0.0027449923726308198, -0.00012748674289602278)),
            Polynomial(z, -0.6931471805599453, -1.6853340521195488, -1.3730158921741593, -0.6087148652168798));
        var below = MultiplyAdd(
            fourth,
            MultiplyAdd(
                fourth,
                new Lanes(2.8467336466985403e-07),
                Polynomial(z, 0.06279750430411132, 0.0089443986627718, 0.0007280928221903635, 2.6946816268811955e-05)),
            Polynomial(z, 1, 1.2803189801620178, 0.7691862186979922, 0.27595691242974585));
        return MultiplyAdd(z * z, new Lanes(-0.5), above / below);
    }

    // ln(1 − p) for p ≤ ½, as 2 atanh(s) with s = p/(p − 2).
    [MethodImpl(Inline)]
    private static Lanes LogOfComplement(Lanes p)
    {
        Lanes s = p / (p - 2), w = s * s, fourth = Square(w * w);
        var series = MultiplyAdd(
            fourth,
            MultiplyAdd(
                fourth,
                Polynomial(w, 0.08800738486144674, 0.1616404561194353),
                Polynomial(w, 0.18181789436132859, 0.15385570064958623, 0.13314144209654935, 0.12001072809590713)),
            Polynomial(w, 0.6666666666666666, 0.40000000000014585, 0.2857142856710876, 0.22222222717427864));
        return s * MultiplyAdd(w, series, new Lanes(2));
    }

    // This and the next two give the quantile's absolute value from the smaller tail.
    [MethodImpl(Inline)]
    private static Lanes CentralQuantile(Lanes tail)
    {
        var q = 0.5 - tail;
        var r = 0.180625 - q * q;
        var fourth = Square(r * r);
        var above = MultiplyAdd(
            fourth,
            Polynomial(r, 4.5921953931549871457e4, 6.7265770927008700853e4, 3.3430575583588128105e4, 2.5090809287301226727e3),
            Polynomial(r, 3.3871328727963666080, 1.3314166789178437745e2, 1.9715909503065514427e3, 1.3731693765509461125e4));
        var below = MultiplyAdd(
            fourth,
            Polynomial(r, 2.1213794301586595867e4, 3.9307895800092710610e4, 2.8729085735721942674e4, 5.2264952788528545610e3),
            Polynomial(r, 1, 4.2313330701600911252e1, 6.8718700749205790830e2, 5.3941960214247511077e3));
        return q * above / below;
    }

    private static Lanes TailQuantile(Lanes tail)
    {
        var depth = Sqrt(-Log(tail));
        var r = depth - 1.6;
        var fourth = Square(r * r);
        var above = MultiplyAdd(
            fourth,
            Polynomial(r, 1.27045825245236838258, 0.24178072517745061177, 2.27238449892691845833e-2, 7.7454501427834140764e-4),
            Polynomial(r, 1.42343711074968357734, 4.63033784615654529590, 5.76949722146069140550, 3.64784832476320460504));
        var below = MultiplyAdd(
            fourth,
            Polynomial(r, 1.4810397642748007459e-1, 1.5198666563616457197e-2, 5.475938084995344946e-4, 1.0507500716444168432e-9),
            Polynomial(r, 1, 2.05319162663775882187, 1.67638483018380384940, 6.89767334985100004550e-1));
        return Any(depth > 5) ? Select(depth > 5, FarQuantile(depth - 5), above / below) : above / below;
    }

    private static Lanes FarQuantile(Lanes r) =>
        Polynomial(r, [
            6.65790464350110377720, 5.46378491116411436990, 1.78482653991729133580, 2.96560571828504891230e-1,
            2.65321895265761230930e-2, 1.24266094738807843860e-3, 2.71155556874348757815e-5, 2.01033439929228813265e-7])
        / Polynomial(r, [
            1, 5.99832206555887937690e-1, 1.36929880922735805310e-1, 1.48753612908506148525e-2,
            7.86869131145613259100e-4, 1.84631831751005468180e-5, 1.42151175831644588870e-7, 2.04426310338993978564e-15]);
}
