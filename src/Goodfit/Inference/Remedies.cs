namespace Goodfit;

/// <summary>The options that the library's messages advise, with their spelling in C#.</summary>
internal static class Remedies
{
    public static Phrase Simulate { get; } = new Remedy("p-value", "simulate") { Code = "PValues = PValuePolicy.Simulate" };

    public static Phrase Penalised { get; } =
        new Remedy("estimator", "penalised") { Code = "WithEstimator(Estimator.Penalised)" };

    public static Phrase DetectResolution { get; } = new Remedy("resolution", "auto") { Code = "DetectResolution = true" };

    public static Phrase NoResolution { get; } = new Remedy("resolution", "none") { Code = "DetectResolution = false" };

    public static Phrase KeepZeros { get; } = new Remedy("zeros", "keep") { Code = "SeparateZeros = false" };

    public static Phrase SeparateZeros { get; } = new Remedy("zeros", "separate") { Code = "SeparateZeros = true" };

    public static Phrase ReturnPeriod { get; } = new Remedy("return-period", "100") { Code = "ReturnPeriods = [100]" };

    public static Phrase Minima { get; } = new Remedy("minima") { Code = "Minima = true" };

    public static Phrase Counts { get; } = new Remedy("counts") { Code = "Kind = DataKind.Counts" };

    public static Phrase Continuous { get; } = new Remedy("continuous") { Code = "Kind = DataKind.Continuous" };

    public static Phrase Trials { get; } = new Remedy("trials");

    public static Phrase Resolution(double? step = null) => Phrase.Option("resolution", step is { } h ? Text.Exact(h) : null);
}
