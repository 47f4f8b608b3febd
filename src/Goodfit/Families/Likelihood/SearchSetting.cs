namespace Goodfit;

/// <summary>What a family's <see cref="Fitter.SearchRange"/> may depend on, in the sample's present units.</summary>
/// <param name="Free">The parameters that are estimated.</param>
/// <param name="Count">The number of units in the sample.</param>
/// <param name="Median">Roughly the sample's median.</param>
/// <param name="Spread">Roughly the median of the non-zero distances from it.</param>
/// <param name="LeastUpper">Some unit lies at or below this, so a threshold must lie lower.</param>
internal readonly record struct SearchSetting(ParameterSet Free, long Count, double Median, double Spread, double LeastUpper)
{
    /// <inheritdoc cref="Restriction.Held"/>
    public ParameterSet Held { get; init; }

    /// <summary>The part of its shape's range to which a <see cref="SharpPeakSearch"/> confines a family.</summary>
    public Interval? Shapes { get; init; }

    /// <summary>The sample's <see cref="Spikes.TieOdds"/>, for a family with a <see cref="Fitter.LeastTailIndex"/>.</summary>
    public double TieOdds { get; init; }
}
