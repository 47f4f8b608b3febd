namespace Goodfit;

/// <summary>What one of several samples gave: a result, or the reason why it has none.</summary>
/// <typeparam name="T">The kind of result.</typeparam>
public sealed record SampleResult<T>
    where T : class
{
    internal SampleResult(T? result, string? skipped) => (Result, Skipped) = (result, skipped);

    /// <summary>The result; null if the sample was skipped.</summary>
    public T? Result { get; }

    /// <summary>Why the sample could not be analysed; null when it was.</summary>
    public string? Skipped { get; }
}
