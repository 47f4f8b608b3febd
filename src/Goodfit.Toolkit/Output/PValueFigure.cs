namespace Goodfit.Toolkit.Output;

/// <summary>A p-value for people, to four decimals.</summary>
/// <param name="Value">The p-value.</param>
/// <param name="IsBeyondSimulation">Whether no simulated sample was as extreme as the data.</param>
internal sealed record PValueFigure(double Value, bool IsBeyondSimulation)
{
    public const string AtMost = "≤";

    private const int Decimals = 4;
    private const double Least = 1e-4;

    /// <summary>Whether it is shown as the most that the true p-value can be.</summary>
    public bool IsLimit => IsBeyondSimulation && Value >= Least;

    public TableCell Cell => double.IsNaN(Value) ? default : TableCell.Number(Value, Sign + Digits);

    private string? Sign => Value switch
    {
        < Least => "<",
        _ when IsLimit => AtMost,
        _ => null,
    };

    private string Digits => Figures.Decimals(Math.Max(Value, Least), Decimals);

    /// <summary>That of a test that ran.</summary>
    public static PValueFigure Of(TestOutcome outcome) => new(outcome.PValue!.Value, outcome.IsBeyond(outcome.Replicates));

    public static PValueFigure Of(TestResult result) => new(result.CombinedPValue, result.PValueIsLimit);

    /// <summary>The Monte Carlo error to show beside it. A limit has none.</summary>
    public TableCell ErrorCell(double? error) =>
        error is { } value && !IsLimit ? TableCell.Number(value, $"±{Figures.Decimals(value, Decimals)}") : default;

    /// <summary>"p = 0.0312", "p ≤ 0.0100".</summary>
    public override string ToString() => $"p {Sign ?? "="} {Digits}";
}
