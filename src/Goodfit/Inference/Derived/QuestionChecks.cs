namespace Goodfit;

/// <summary>
/// What is refused among the options that ask <see cref="Question"/>s, and what a reader of the answers should know.
/// </summary>
internal static class QuestionChecks
{
    public static void Validate(AnalysisOptions options)
    {
        foreach (double probability in options.Quantiles ?? [])
        {
            if (!Interval.Unit.Contains(probability))
                throw Refusal("The probability of a quantile must be above 0 and below 1, such as 0.1 for 10%", probability);
        }
        ValidatePeriods(options);
        foreach (double? limit in new[] { options.Below, options.Above })
        {
            if (limit is { } value && !double.IsFinite(value))
                throw Refusal("A limit must be a finite number, or else left out", value);
        }
        if (options is { Below: { } lower, Above: { } upper } && lower >= upper)
        {
            throw new InvalidInputException("The lower limit, " + Phrase.Option("below", Text.Exact(lower))
                + ", must be less than the upper limit, " + Phrase.Option("above", Text.Exact(upper)) + ".");
        }
    }

    public static void RequireOneColumn(Family family, AnalysisOptions options)
    {
        if (family.IsMultivariate && Question.In(options).Any())
        {
            throw new InvalidInputException($"Quantiles, return levels and limits concern one column, and {family.Name} "
                + "describes several. Choose a univariate family, or leave them out.");
        }
    }

    public static IEnumerable<Phrase> Notes(FitResult fit, AnalysisOptions options)
    {
        var data = fit.Data;
        double record = data.Total / (options.PerYear ?? 1);
        var far = (options.ReturnPeriods ?? []).Distinct().Where(period => period > 2 * record).ToList();
        if (far.Count > 0)
        {
            string periods = Text.List(far.Select(Text.Exact));
            yield return $"The record covers {Text.Rounded(record, 4)} years, so the level for {periods} years lies beyond twice "
                + "its length. It rests on the family's tail more than on the data, and its interval takes the family as right.";
        }
        if (CustomaryFigures.Suit(fit))
            yield return "The quantiles, shares and indices take the sd with the divisor n - 1, as is customary.";
        if (data.Zeros > 0)
            yield return "The quantiles, levels and shares are those of all the values, the zeros among them.";
        if (data.Window == Interval.Real)
            yield break;
        if (Question.In(options).Any(question => question.Kind != DerivedKind.ReturnLevel))
        {
            yield return fit.DescribesRecorded
                ? "The quantiles, shares and indices concern only the values that truncation lets in."
                : "The quantiles, shares and indices describe the whole law, with the values that truncation kept out.";
        }
        if (options.ReturnPeriods is [_, ..])
            yield return "The return levels, like the number of values a year, concern only the values that truncation lets in.";
    }

    private static void ValidatePeriods(AnalysisOptions options)
    {
        double rate = options.PerYear ?? 1;
        if (!Interval.Positive.Contains(rate))
            throw Refusal("The number of values a year must be above 0", rate);
        if (options is { ReturnPeriods: null or [] } and ({ PerYear: not null } or { Minima: true }))
        {
            var idle = options.Minima ? Remedies.Minima : Phrase.Option("per-year");
            throw new InvalidInputException(
                idle + " serves only return periods. Add " + Remedies.ReturnPeriod + ", or leave it out.");
        }
        foreach (double period in options.ReturnPeriods ?? [])
        {
            if (!(period > 1 && double.IsFinite(period * rate)))
                throw Refusal("A return period must be a number of years above 1, such as 100", period);
            if (period * rate <= 1)
                throw Refusal($"At {Text.Exact(rate)} a year, a return period must be above {Text.Rounded(1 / rate)}", period);
        }
    }

    private static InvalidInputException Refusal(string rule, double value) => new($"{rule}, but is {Text.Exact(value)}.");
}
