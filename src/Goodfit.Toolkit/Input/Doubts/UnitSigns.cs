namespace Goodfit.Toolkit.Input;

/// <summary>Finds a column of units that differ within one sample.</summary>
internal static class UnitSigns
{
    public static IEnumerable<Doubt> Find(Evidence evidence) =>
        from units in evidence.Witnesses
        where HoldsUnits(units) && !IsSettledBy(units, evidence.Groups)
        let owners = evidence.OwnersOf(units, HeadingWords.IsResult)
        where evidence.Analysed.Exists(column => owners.Contains(column.Field))
        select new Doubt(
            $"Column {units.Quoted} holds {Wording.List(units.Labels)}, so the values seem to be in different units",
            Phrase.Option("by", (Subjects(units, evidence) ?? units).Key) + ", or convert them to one");

    // Under another heading, s, m and l are more likely to be sizes.
    private static bool HoldsUnits(Witness witness) => witness.Labels.Distinct(StringComparer.OrdinalIgnoreCase).Count() > 1
        && (HeadingWords.IsUnit(witness.Heading)
            ? witness.Labels.Exists(HeaderText.IsUnit)
            : witness.Labels.TrueForAll(label => label.Length > 1 && HeaderText.IsKnownUnit(label)));

    // The substances of a long table, each of which has its unit. Several may share one.
    private static Witness? Subjects(Witness units, Evidence evidence) => evidence.Witnesses
        .Where(other => other != units && !other.IsNumeric && 2 * other.Labels.Count <= other.Indices.Length)
        .Where(other => IsSettledBy(units, other.Indices))
        .MinBy(other => other.Labels.Count);

    // Whether each group has one unit.
    private static bool IsSettledBy(Witness units, int[]? groups) => groups is not null && groups.Zip(units.Indices)
        .Where(row => !units.Column.IsMissing(row.Second))
        .Distinct()
        .GroupBy(row => row.First, row => units.Column.Labels[row.Second].Text)
        .All(labels => labels.Distinct(StringComparer.OrdinalIgnoreCase).Count() == 1);
}
