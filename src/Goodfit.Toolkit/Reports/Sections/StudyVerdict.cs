namespace Goodfit.Toolkit.Reports;

/// <summary>What a study found, in plain words.</summary>
internal static class StudyVerdict
{
    private const int MostParts = 4, MostNamed = 4;

    public static void Write(Html html, List<StudyPart> parts)
    {
        if (parts.Count == 0)
        {
            html.Verdict("This study has no powers to draw", ["Its results are in the tables below."], rejected: null);
            return;
        }

        var sizes = parts.SelectMany(part => part.Sizes).ToList();
        var outside = sizes.FindAll(SizeCheck.IsOutside);
        var powered = parts.FindAll(part => part.Powers.Count > 0);
        List<string> paragraphs =
            [.. powered.Take(MostParts).Select(part => (powered.Count > 1 ? $"For {part.Subject}: " : "") + Power(part))];
        if (powered.Count > MostParts)
            paragraphs.Add($"The figures and tables cover {Text.Count(powered.Count - MostParts, "more setting")}.");
        if (sizes.Count > 0)
            paragraphs.Add(Size(sizes, outside));
        html.Verdict(Headline(powered, sizes.Count, outside.Count), paragraphs, rejected: null);
    }

    private static string Headline(List<StudyPart> powered, int sizes, int outside)
    {
        if (powered.Count == 0 && outside == 0)
            return "Every test keeps its level";
        if (powered.Count == 0)
        {
            string verb = outside == 1 ? "strays" : "stray";
            return $"{Text.Whole(outside)} of {Text.Count(sizes, "rejection rate")} {verb} from the level";
        }
        if (powered[0].Example.Wanted is { } wanted)
        {
            var counts = powered.SelectMany(part => part.Powers).Select(cell => (long)cell.Count);
            return $"A power of {Text.Percent(wanted)} takes {MethodsSection.Range(counts)} observations";
        }
        if (powered.Exists(part => part.Ranking.Count == 0))
            return "No test ran in every setting, so none is named the best";
        if (powered.TrueForAll(part => part.Ranking.Count == 1))
        {
            return $"{Text.List(powered.Select(part => part.Ranking[0].Test).Distinct().Take(MostNamed))}: power of "
                + $"{Span(powered.SelectMany(part => part.Powers), powered[0])}";
        }
        return powered.SelectMany(Leaders).Distinct().ToList() is [var best]
            ? $"The most powerful test here is {best}"
            : "No single test is clearly the most powerful";
    }

    // The tests that simulation error cannot part from the best. Tests share their samples, so this errs towards a tie.
    private static List<string> Leaders(StudyPart part)
    {
        var best = part.Ranking[0];
        return [.. part.Ranking
            .Where(rank => rank.DeviationFromBest - best.DeviationFromBest <= 2 * double.Hypot(Error(best), Error(rank)))
            .Select(rank => rank.Test)];

        double Error(TestRank rank)
        {
            double[] errors =
                [.. part.Powers.Where(cell => cell.Test == rank.Test).Select(cell => cell.StandardError.GetValueOrDefault())];
            return Math.Sqrt(errors.Sum(error => error * error)) / errors.Length;
        }
    }

    private static string Power(StudyPart part)
    {
        if (part.Example.Wanted is not null)
        {
            var needs = part.Powers.GroupBy(cell => cell.Against)
                .Select(law => law.MinBy(cell => cell.Count)!)
                .Select(cell => $"n = {Text.Whole(cell.Count)} with {cell.Test} against {cell.Against}");
            return $"The smallest sample that will do is {Listed([.. needs])}.";
        }
        if (part.Ranking is not [var best, ..])
            return $"Powers run from {Span(part.Powers, part)}.";

        string scope = part.Powers.DistinctBy(cell => (cell.Against, cell.Count)).Count() > 1
            ? ", averaged over the laws and sample sizes"
            : "";
        return $"{best.Test} rejects {part.Percent(best.AveragePower)} of the samples that do not fit{scope}.{Rivals(part)}";
    }

    private static string Rivals(StudyPart part)
    {
        var close = Leaders(part)[1..];
        if (close.Count > 0)
            return $" Within simulation error, {Listed(close)} {(close.Count == 1 ? "does" : "do")} as well.";
        return part.Ranking is [_, var next, ..] ? $" Next is {next.Test}, with {part.Percent(next.AveragePower)}." : "";
    }

    private static string Size(List<PowerCell> sizes, List<PowerCell> outside)
    {
        const string Lead = "On samples that do follow the family, ";

        if (outside.Count == 0)
            return Lead + "every test rejects as often as its level says, within simulation error.";
        var worst = outside.OrderByDescending(cell => Math.Abs(cell.Power.GetValueOrDefault() / cell.Alpha - 1))
            .Select(cell => $"{cell.Test} at n = {Text.Whole(cell.Count)} ({Text.Percent(cell.Power.GetValueOrDefault())} for "
                + $"{Text.Percent(cell.Alpha)})");
        return Lead + $"{Text.Whole(outside.Count)} of {Text.Count(sizes.Count, "rejection rate")} "
            + $"{(outside.Count == 1 ? "lies" : "lie")} outside the 95% limits, where chance alone would put about "
            + $"{Text.Rounded(SizeCheck.Outside * sizes.Count, 2)}: {Listed([.. worst])}.";
    }

    private static string Span(IEnumerable<PowerCell> cells, StudyPart part)
    {
        double[] powers = [.. cells.Select(cell => cell.Power.GetValueOrDefault())];
        return string.Join(" to ", new[] { powers.Min(), powers.Max() }.Select(part.Percent).Distinct());
    }

    private static string Listed(List<string> items) =>
        Text.List(items.Count <= MostNamed + 1 ? items : [.. items[..MostNamed], $"{Text.Whole(items.Count - MostNamed)} more"]);
}
