namespace Goodfit;

/// <summary>Why a family cannot be fitted to some data, and the way out.</summary>
internal static class Refusals
{
    public static InvalidInputException TooFew(Family family, int least, DataSample data)
    {
        string wanted = $"at least {Text.Count(least, family.IsMultivariate ? "row" : "value")}";
        string missing = data.Missing > 0 ? $" ({Text.Whole(data.Missing)} more are missing)" : "";
        string zeros = data.Zeros > 0 ? " besides their zeros" : "";
        string found = $"the data have {data.Count}{zeros}{missing}";
        return Needs(family, wanted, $"{found}. Give more data, or a family with fewer parameters.");
    }

    /// <summary>For data with a row that no member of the family can produce.</summary>
    public static InvalidInputException Outside(Family family, DataSample data, Scheme scheme)
    {
        var admitted = family.Fitter.Admits(family.FixedValues, family.Free);
        var outside = FirstOutside(data, scheme, admitted);
        bool isExact = outside.IsExact && scheme.Grid is null;
        bool isOnEdge = isExact && (outside.Lower == admitted.Lower || outside.Lower == admitted.Upper);
        var advice = (isOnEdge, outside.Lower == 0) switch
        {
            (true, true) => "If zeros are a share of their own, as dry days are, use " + Remedies.SeparateZeros
                + ". If they are rounded values, give the step with " + Remedies.Resolution()
                + "; otherwise choose another family.",
            (true, false) => "If that is a rounded value, give the step with " + Remedies.Resolution()
                + "; otherwise choose another family.",
            _ => "Choose another family.",
        };
        return Needs(family, $"every value to be {admitted}", $"the data hold {outside.Range()}. " + advice);
    }

    /// <summary>The lowest row that cannot lie within the range, or else the highest.</summary>
    public static Observation FirstOutside(DataSample data, Scheme scheme, Interval range)
    {
        var held = data.Incomplete is null
            ? [Observation.Exact(data.Sorted[0]), Observation.Exact(data.Sorted[^1])]
            : Array.FindAll(data.Rows, row => row.Count > 0);
        return held.FirstOrDefault(row => !Within(scheme.AsRecorded(row)), held[^1]);

        bool Within(Observation row) => row.IsExact ? range.Contains(row.Lower) : row.Meets(range);
    }

    public static InvalidInputException NoSpread(DataSample data) => new(
        $"All {Text.Whole(data.Count)} values are {Text.Exact(data.Sorted[0])}, so there is no spread to fit. "
        + "Choose data that vary.");

    public static InvalidInputException OutsideWindow(Distribution law, Interval window) => new(
        $"Only values {Interval.Closed(window.Lower, window.Upper)} enter the data, and {Names.Shorten(law.ToString()!)} gives "
        + "those no probability, or too little to compute. Check the bounds, or choose another law.");

    public static InvalidInputException Spike(Family family)
    {
        var cause = "keeps rising as it closes in on one tied value, so no estimate exists. If the values are rounded, use "
            + Remedies.Resolution() + "; otherwise choose another family.";
        return new InvalidInputException($"The likelihood of {family} " + cause) { Cause = "The likelihood " + cause };
    }

    public static InvalidInputException TooWide() =>
        new("The values span more than a double can hold. Divide them by a power of ten.");

    public static InvalidInputException NoMaximum(Family family, Scheme scheme)
    {
        var rounding = scheme.Grid is null ? Remedies.Resolution() + ", " : "";
        var causes = "found no maximum for these data. Heavy ties, a vast outlier or a fixed value far from the data can cause "
            + "this; try " + rounding + "another fixed value or another family.";
        return new InvalidInputException($"The fit of {family} " + causes) { Cause = "The fit " + causes };
    }

    private static InvalidInputException Needs(Family family, string what, Phrase but) =>
        new($"{family} needs {what}, but " + but) { Cause = $"The fit needs {what}, but " + but };
}
