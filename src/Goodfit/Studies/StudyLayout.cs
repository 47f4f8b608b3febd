using System.Globalization;

namespace Goodfit;

/// <summary>
/// How a study's tallies become its cells. It is plain data, so a stored study can be read without the laws and
/// tests that made it.
/// </summary>
internal sealed record StudyLayout(IReadOnlyList<SimulationLayout> Simulations, IReadOnlyList<StudyRow> Rows)
{
    public bool IsCritical => Rows[0].Against is null;

    /// <summary>Every unit, in the order in which they run and are dealt to shards.</summary>
    public IEnumerable<StudyUnit> Units =>
        Simulations.SelectMany(
            (simulation, index) => Enumerable.Range(0, simulation.Units).Select(part => new StudyUnit(index, part)));
}

/// <summary>One simulation's name and shape.</summary>
/// <param name="Name">For messages.</param>
/// <param name="Samples">In all its units together.</param>
/// <param name="Units">The number of nearly equal parts.</param>
/// <param name="Columns">The number of columns in a tally.</param>
internal sealed record SimulationLayout(string Name, long Samples, int Units, int Columns)
{
    public long FirstSampleOf(int part) => Samples * part / Units;
}

/// <summary>One part of one simulation: the work that is stored, resumed and dealt to a shard as a whole.</summary>
internal readonly record struct StudyUnit(int Simulation, int Part);

/// <summary>One column of one simulation's tally.</summary>
internal sealed record TallyColumn(int Simulation, int Column);

/// <summary>The cells of one family, law and size. Critical values have no <c>Against</c>.</summary>
internal sealed record StudyRow(
    string? Block, string Family, Estimator Estimator, string? Against, string? NullLaw, int Count, IReadOnlyList<double> Alphas,
    IReadOnlyList<StudyEntry> Entries)
{
    /// <summary>The <see cref="RecordingPlan"/> in words, if there is one.</summary>
    public string? Recording { get; init; }
}

/// <summary>One test in a row, and where its figures come from.</summary>
internal sealed record StudyEntry(string Test, Tail Tail)
{
    public PowerMethod? Method { get; init; }

    /// <summary>The samples that are tested.</summary>
    public TallyColumn? Tested { get; init; }

    /// <summary>The samples that give the critical values.</summary>
    public TallyColumn? Null { get; init; }

    /// <summary>The size of a nested bootstrap.</summary>
    public int? Replicates { get; init; }

    /// <summary>The size of the null samples, where they are smaller than the tested ones and rescaled.</summary>
    public int? StandInCount { get; init; }

    /// <summary>Whether the statistic takes some values often, so that one equal to a critical value must not reject.</summary>
    public bool HasTies { get; init; }

    /// <summary>The powers at the row's alphas, where they take no simulation.</summary>
    public IReadOnlyList<double>? Powers { get; init; }

    /// <summary>The critical values at the row's alphas, where they come from a limit law.</summary>
    public IReadOnlyList<double>? Limits { get; init; }

    /// <summary>What an approximate power rests on.</summary>
    public ElvApproximation? Approximation { get; init; }

    /// <summary>A sentence for the cells' notes.</summary>
    public string? Remark { get; init; }

    public string? Skipped { get; init; }

    /// <summary>A figure cut to six digits, so that a layout is the same on machines whose last bits differ.</summary>
    public static double Portable(double figure) => double.Parse(Text.Rounded(figure, 6), CultureInfo.InvariantCulture);
}
