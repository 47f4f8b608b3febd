namespace Goodfit;

/// <summary>The log-concave laws behind a <see cref="LocationScaleForm"/>.</summary>
internal enum StandardLaw
{
    Normal,
    Logistic,
    SmallestExtreme,

    /// <summary>The mirror image of <see cref="SmallestExtreme"/>.</summary>
    LargestExtreme,
}

/// <summary>The logarithm of a density or a tail at z, with its first two derivatives.</summary>
internal readonly struct LogTerm(Lanes value, Lanes slope, Lanes curvature)
{
    public readonly Lanes Value = value, Slope = slope, Curvature = curvature;

    /// <summary>The same function of −z.</summary>
    public LogTerm Mirrored
    {
        [MethodImpl(Inline)]
        get => new(Value, -Slope, Curvature);
    }
}

/// <summary>The formulas of a <see cref="StandardLaw"/>.</summary>
internal interface IStandardLaw
{
    /// <summary>Whether a row's probability keeps its digits as a difference of upper tails, wherever the row lies.</summary>
    /// <remarks>If not, the law must be symmetric.</remarks>
    static abstract bool IsUpperEnough { get; }

    static abstract LogTerm Density(Lanes z);

    static abstract LogTerm Upper(Lanes z);

    static abstract LogTerm Lower(Lanes z);

    /// <summary>The quantile at p, given p and 1 − p.</summary>
    static abstract Lanes Quantile(Lanes lower, Lanes upper);
}

internal readonly struct NormalLaw : IStandardLaw
{
    public static bool IsUpperEnough => false;

    [MethodImpl(Inline)]
    public static LogTerm Density(Lanes z) => new(StandardNormal.LogDensity(z), -z, -Lanes.One);

    [MethodImpl(Inline)]
    public static LogTerm Upper(Lanes z) => Lower(-z).Mirrored;

    [MethodImpl(Inline)]
    public static LogTerm Lower(Lanes z)
    {
        var tail = new NormalLogCdf(z);
        return new LogTerm(tail.Value, tail.Slope, tail.Curvature);
    }

    public static Lanes Quantile(Lanes lower, Lanes upper) => StandardNormal.Quantile(lower, upper);
}

internal readonly struct LogisticLaw : IStandardLaw
{
    public static bool IsUpperEnough => false;

    [MethodImpl(Inline)]
    public static LogTerm Density(Lanes z)
    {
        var upper = Upper(z);
        return new LogTerm(z + 2 * upper.Value, 1 + 2 * upper.Slope, 2 * upper.Curvature);
    }

    [MethodImpl(Inline)]
    public static LogTerm Upper(Lanes z)
    {
        var odds = Exp(-Abs(z));
        Lanes larger = 1 / (1 + odds), smaller = odds * larger;
        return new LogTerm(OrdinaryLog(larger) - Max(z, 0), -Select(z > 0, larger, smaller), -larger * smaller);
    }

    [MethodImpl(Inline)]
    public static LogTerm Lower(Lanes z) => Upper(-z).Mirrored;

    public static Lanes Quantile(Lanes lower, Lanes upper) => Log(lower / upper);
}

internal readonly struct SmallestExtremeLaw : IStandardLaw
{
    public static bool IsUpperEnough => true;

    [MethodImpl(Inline)]
    public static LogTerm Density(Lanes z)
    {
        var hazard = Exp(z);
        return new LogTerm(z - hazard, 1 - hazard, -hazard);
    }

    [MethodImpl(Inline)]
    public static LogTerm Upper(Lanes z)
    {
        var hazard = Exp(z);
        return new LogTerm(-hazard, -hazard, -hazard);
    }

    [MethodImpl(Inline)]
    public static LogTerm Lower(Lanes z)
    {
        // Beyond these limits the logarithm is z or 0 to the last digit.
        const double Least = -40, Most = 6;

        var hazard = Exp(Min(Max(z, Least), Most));
        var lower = -ExpM1(-hazard);
        var slope = hazard * (1 - lower) / lower;
        return new LogTerm(OrdinaryLog(lower) + Min(z - Least, 0), slope, slope * (1 - hazard - slope));
    }

    public static Lanes Quantile(Lanes lower, Lanes upper) => Log(Hazard.At(lower, upper));
}
