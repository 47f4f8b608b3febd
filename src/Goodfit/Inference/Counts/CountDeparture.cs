namespace Goodfit;

/// <summary>Says in plain words how counts depart from a family that the tests have rejected.</summary>
internal static class CountDeparture
{
    // Zeros are named from this many standard errors on. Fitting narrows their scatter, so the bar is higher than it looks.
    private const double ClearScore = 2.5;

    public static IEnumerable<Note> Of(TestResult result, FittedCounts fitted)
    {
        if (!result.Rejected || double.IsNegativeInfinity(result.Fit.LogLikelihood))
            return [];
        Phrase?[] findings = [OnSpread(result, fitted), OnZeros(fitted)];
        Phrase? words = findings.Any(finding => finding is not null)
            ? Phrase.Join(findings)
            : PearsonChiSquared.LargestGap(fitted);
        return words is null ? [] : [new Note(NoteKind.Departure, words)];
    }

    private static Phrase? OnSpread(TestResult result, FittedCounts fitted)
    {
        var outcome = result.Ran.FirstOrDefault(each => each.Test == Statistic.Dispersion);
        if (!(outcome?.PValue <= result.Alpha))
            return null;
        string way = outcome.Statistic > 1
            ? "more than the fit allows (overdispersion)"
            : "less than the fit does (underdispersion)";
        var advice = outcome.Statistic < 1 && result.Fit.Family.TrialsIndex is null
            ? "If they count successes in a fixed number of trials, give it with " + Remedies.Trials + "."
            : null;
        return Phrase.Join($"The counts vary {way}: their variance is {DispersionRatio.Variances(fitted)}.", advice);
    }

    private static string? OnZeros(FittedCounts fitted)
    {
        double zeros = fitted.Sample.Zeros, expected = ExcessZeros.Expected(fitted);

        // The root of the Poisson deviance, which unlike the test's statistic is near normal where few zeros are expected.
        double deviance = 2 * ((zeros == 0 ? 0 : zeros * Math.Log(zeros / expected)) - zeros + expected);
        if (!(deviance / (1 - fitted.ZeroMass) > Square(ClearScore)))
            return null;
        return $"There are too {(zeros > expected ? "many" : "few")} zeros: {Text.Whole((long)zeros)}, "
            + $"where the fit expects {PearsonChiSquared.Expected(expected)}.";
    }
}
