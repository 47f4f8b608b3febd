namespace Goodfit;

/// <summary>Why a family cannot be fitted to some data, and the way out.</summary>
internal static class Refusals
{
    public static InvalidInputException TooFew(Family family, int least, DataSample data)
    {
        string wanted = $"at least {Text.Count(least, family.IsMultivariate ? "row" : "value")}";
        string missing = data.Missing > 0 ? $" ({Text.Whole(data.Missing)} more are missing)" : "";
        return Needs(family, wanted, $"the data have {data.Count}{missing}. Give more data, or a family with fewer parameters.");
    }

    /// <param name="family">The family.</param>
    /// <param name="admitted">The values that it can take.</param>
    /// <param name="outside">A row that lies beyond them.</param>
    /// <param name="isRounded">Whether the data are already treated as rounded.</param>
    public static InvalidInputException Outside(Family family, Interval admitted, Observation outside, bool isRounded)
    {
        bool isOnEdge = outside.IsExact && !isRounded && (outside.Lower == admitted.Lower || outside.Lower == admitted.Upper);
        var advice = isOnEdge
            ? "If that is a rounded value, use " + Remedies.Resolution() + "; otherwise choose another family."
            : "Choose another family.";
        return Needs(family, $"every value to be {admitted}", $"the data hold {outside.Range()}. " + advice);
    }

    public static InvalidInputException NoSpread(DataSample data) => new(
        $"All {Text.Whole(data.Count)} values are {Text.Exact(data.Sorted[0])}, so there is no spread to fit. "
        + "Choose data that vary.");

    public static InvalidInputException TooWide() =>
        new("The values span more than a double can hold. Divide them by a power of ten.");

    public static InvalidInputException NoMaximum(Family family)
    {
        var causes = "found no maximum for these data. Heavy ties, a vast outlier or a fixed value far from the data can cause "
            + "this; try " + Remedies.Resolution() + ", another fixed value or another family.";
        return new InvalidInputException($"The fit of {family} " + causes) { Cause = "The fit " + causes };
    }

    private static InvalidInputException Needs(Family family, string what, Phrase but) =>
        new($"{family} needs {what}, but " + but) { Cause = $"The fit needs {what}, but " + but };
}
