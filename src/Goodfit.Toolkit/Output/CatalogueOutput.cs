namespace Goodfit.Toolkit.Output;

/// <summary>The chosen parts of the catalogues, for <c>list</c>.</summary>
internal sealed class CatalogueOutput(Listing listing)
{
    private IEnumerable<Entry> Families => listing.HasFamilies
        ? Family.All.Select(family => new Entry("family", family.Name, family.Definition.Description)
        {
            Parameters = family.ParameterNames,
            Estimators = [.. family.Definition.Estimators.Select(EstimatorNames.Name)],
        })
        : [];

    private IEnumerable<Entry> Laws => listing.HasLaws
        ? LawCatalogue.Entries.Select(law => new Entry("law", law.Name, law.Description) { Parameters = law.Parameters })
        : [];

    private IEnumerable<Entry> Tests => listing.HasTests
        ? Statistic.All.Select(test => new Entry("test", test.Id, test.Description)
        {
            Families = [.. Family.All.Where(test.Suits).Select(family => family.Name)],
        })
        : [];

    private IEnumerable<Entry> Entries => Families.Concat(Laws).Concat(Tests);

    public void Write(OutputFormat format, TextWriter output)
    {
        if (format == OutputFormat.Json)
            WriteJson(output);
        else if (format == OutputFormat.Csv)
            WriteCsv(output);
        else
            WriteText(new Page(output));
    }

    private void WriteJson(TextWriter output) => JsonOutput.Write(output, "list", seed: null, "entries", Entries, (json, entry) =>
    {
        json.WriteString("kind", entry.Kind);
        json.WriteString("name", entry.Name);
        json.WriteString("description", entry.Description);
        json.WriteStrings("parameters", entry.Parameters);
        json.WriteStrings("estimators", entry.Estimators);
        json.WriteStrings("families", entry.Families);
    });

    private void WriteCsv(TextWriter output)
    {
        var table = new Table("kind", "name", "description", "parameters", "estimators", "families");
        foreach (var entry in Entries)
        {
            table.Add(
                entry.Kind, entry.Name, entry.Description, Join(entry.Parameters), Join(entry.Estimators), Join(entry.Families));
        }
        table.WriteCsv(output);
    }

    private void WriteText(Page page)
    {
        Section("Families, to fit and test", Families, "parameters", entry => Join(entry.Parameters),
            "Fix any parameter by name: pareto(minimum=1).");

        // Every family is a law too, and one list of them is enough.
        Section(listing.HasFamilies ? "Further laws, to sample and evaluate" : "Laws, to sample and evaluate",
            Laws.ExceptBy(Families.Select(family => family.Name), law => law.Name), "parameters", entry => Join(entry.Parameters),
            "Give every parameter: normal(0,1). Laws mix: 0.7*normal(3,2)+0.3*normal(-3,1).");
        Section("Tests", Tests, "for", entry => Scope(entry.Families),
            listing.Spell("Choose them with " + Phrase.Option("tests", "a,b") + " or " + Phrase.Option("tests", "all") + "."));

        void Section(string title, IEnumerable<Entry> entries, string heading, Func<Entry, string> detail, string hint)
        {
            var table = new Table("name", heading, "description");
            foreach (var entry in entries)
                table.Add(entry.Name, detail(entry), Describe(entry));
            if (table.Rows.Count == 0)
                return;
            page.Title(title);
            page.Table(table);
            page.Heading(hint);
        }
    }

    private static string Describe(Entry entry) =>
        entry.Description + (entry.Estimators.Count > 1 ? $" (estimators {Join(entry.Estimators)})" : "");

    private static string Scope(IReadOnlyList<string> suited)
    {
        List<string> names = [.. suited];
        foreach (var (kind, words) in new[] { (DataKind.Counts, "counts"), (DataKind.Continuous, "any continuous") })
        {
            var all = Family.OfKind(kind).Select(family => family.Name).ToList();
            if (all.TrueForAll(names.Contains))
                names = [words, .. names.Except(all)];
        }
        return Join(names);
    }

    private static string Join(IReadOnlyList<string> names) => string.Join(", ", names);

    private sealed record Entry(string Kind, string Name, string Description)
    {
        public IReadOnlyList<string> Parameters { get; init; } = [];

        public IReadOnlyList<string> Estimators { get; init; } = [];

        public IReadOnlyList<string> Families { get; init; } = [];
    }
}
