namespace Goodfit;

/// <summary>
/// Gathers the rows of a study's designs and the simulations behind them, each of which runs once however many rows use it.
/// </summary>
internal sealed class StudyPlanner
{
    private readonly List<Simulation> simulations = [];
    private readonly Dictionary<string, int> known = [];
    private readonly List<StudyRow> rows = [];
    private long cells;

    /// <exception cref="InvalidInputException">The design cannot be run.</exception>
    public StudyPlanner Add(StudyDesign design)
    {
        design.Options.Validate();
        if (design.Counts.Count == 0)
        {
            var sizes = new Remedy("n", "30,50") { Code = "counts: [30, 50]" };
            throw new InvalidInputException("The study has no sample size. Give at least one, as in " + (Phrase)sizes + ".");
        }
        if (design.Against.Count > 0 && design.Counts.Contains(LimitStudy.Count))
            throw new InvalidInputException("Only critical values have a limit at n = inf. Give a finite n for a power.");
        foreach (int count in design.Counts.Where(count => count != LimitStudy.Count))
            StudyLimits.Count.Check(count);

        foreach (var against in design.Against.DistinctBy(each => each.Label).DefaultIfEmpty())
        {
            var approximate = design.Approximate ? new ApproximateStudy(design, against!) : null;
            foreach (int count in design.Counts.Distinct())
            {
                var unsimulated = count == LimitStudy.Count ? LimitStudy.Row(design) : approximate?.Row(count);
                rows.Add(unsimulated ?? new RowPlanner(this, design, against, count).Plan());
                cells += rows[^1].Entries.Count * rows[^1].Alphas.Count;
                if (cells > StudyLimits.MostCells)
                {
                    throw new InvalidInputException(
                        $"A study can have {Text.Whole(StudyLimits.MostCells)} cells at most. Split it in parts.");
                }
            }
        }
        return this;
    }

    /// <summary>The number of the simulation, or of an equal one that is already there.</summary>
    /// <param name="simulation">The simulation.</param>
    /// <param name="details">Whatever else shapes its tally, beside its sampler and its number of samples.</param>
    public int Share(Simulation simulation, FormattableString details)
    {
        var sampler = simulation.Sampler;
        string key = FormattableString.Invariant(
            $"{sampler.Name}|{string.Join(' ', sampler.Tests)}|{sampler.Seed}|{simulation.Samples}|{details}");
        if (known.TryAdd(key, simulations.Count))
            simulations.Add(simulation);
        return known[key];
    }

    public NullSource SourceOf(int simulation) => simulations[simulation].Source!;

    /// <exception cref="InvalidInputException">The study is too large.</exception>
    public StudyPlan Finish()
    {
        const double Most = StudyLimits.MostValuesDrawn;

        double work = simulations.Sum(simulation => simulation.Work);
        if (work > Most)
        {
            throw new InvalidInputException(
                FormattableString.Invariant($"The study draws {work:0e0} values, above the limit of {Most:0e0}.")
                + " Use fewer samples or replicates, or a smaller n.");
        }

        // The alternatives follow their null samples, so that one pilot and one null tally are in memory at a time.
        int[] order = [.. Enumerable.Range(0, simulations.Count)
            .GroupBy(index => (object?)simulations[index].Source ?? simulations[index], ReferenceEqualityComparer.Instance)
            .SelectMany(group => group)];
        var place = order.Index().ToDictionary(each => each.Item, each => each.Index);
        Simulation[] ordered = [.. order.Select(index => simulations[index])];
        var layout = new StudyLayout(
            [.. ordered.Select(each => new SimulationLayout(each.Sampler.Name, each.Samples, each.Units, each.Columns))],
            [.. rows.Select(row => row with { Entries = [.. row.Entries.Select(Renumber)] })]);
        return new StudyPlan(layout, ordered);

        StudyEntry Renumber(StudyEntry entry) => entry with { Tested = Move(entry.Tested), Null = Move(entry.Null) };
        TallyColumn? Move(TallyColumn? column) => column is null ? null : column with { Simulation = place[column.Simulation] };
    }
}
