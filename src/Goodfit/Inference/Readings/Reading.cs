namespace Goodfit;

/// <summary>
/// Settles how the values are taken wherever the options leave that open: zeros, rounding, and limits within a step. All the
/// families of a comparison get one reading, or their likelihoods could not be ranked.
/// </summary>
internal static class Reading
{
    // A lone zero is no share of its own, but an outlier or the value that the others were measured from.
    private const int FewestSetAside = 2;

    /// <summary>The data as these families are fitted to them.</summary>
    /// <param name="data">The sample as it was given.</param>
    /// <param name="families">All that are fitted to it.</param>
    /// <param name="options">What they state is never varied.</param>
    /// <param name="isTest">A test must judge how its family fits at 0, and not be refused for a misfit there.</param>
    public static DataSample Of(DataSample data, IReadOnlyList<Family> families, AnalysisOptions options, bool isTest = false)
    {
        data = WithStatedZeros(data, options);
        if (data.Dimension > 1 || !AreMeasurements(families, options))
            return data;

        // The flexible families of a survey can fit any artefact of the recording, and so cannot reveal one.
        var judges = Family.Favoured(families).Where(family => family.Kind == DataKind.Continuous).ToList();
        data = data with { AssumedGrid = Rounding.Unasked(data, judges, options) };
        data = data with { HasZeroHeap = ZeroHeap.IsIn(data, isTest ? [] : judges, options) };
        return RoundedLimits.MovedToEdges(data, judges, options);
    }

    /// <summary>The data without their zeros, if the options ask for that.</summary>
    public static DataSample WithStatedZeros(DataSample data, AnalysisOptions options)
    {
        if (options.SeparateZeros is not true)
            return data;
        return data.Dimension == 1
            ? data.WithoutZeros()
            : throw new InvalidInputException(
                Remedies.SeparateZeros + " applies to one column at a time. Leave it out for a multivariate family.");
    }

    /// <summary>
    /// The readings that a comparison tries until a family fits, the likeliest first. The values alone cannot tell a true zero
    /// from a small amount, nor a count from a rounded measurement.
    /// </summary>
    /// <param name="data">Marked by a <see cref="KindChoice"/>, unless families are named.</param>
    /// <param name="named">Null for the default list of each reading's kind.</param>
    /// <param name="options">What they state is never varied.</param>
    public static IEnumerable<(DataSample Data, IReadOnlyList<Family> Families)> ForComparison(
        DataSample data, IReadOnlyList<Family>? named, AnalysisOptions options)
    {
        foreach (var (turn, ofKind) in (named is null ? KindChoice.InTurn(data, options) : [data]).Index())
        {
            var listed = named ?? Family.ComparedByDefault(ofKind.TakenAs.GetValueOrDefault(), options.Trials);

            // Some flexible family fits nearly anything, which would be no reason to overturn the guess.
            var families = FamilyKinds.Settle(turn == 0 ? listed : Family.Favoured(listed), options);
            var read = Of(ofKind, families, options);
            bool maySetAside = options.SeparateZeros is null && AreMeasurements(families, options)
                && ZeroHeap.CountIn(ofKind) >= FewestSetAside;
            if (!maySetAside || !read.HasZeroHeap)
                yield return (read, families);
            if (maySetAside)
                yield return (Of(WithoutZeros(ofKind, read.HasZeroHeap), families, options), families);
        }
    }

    /// <summary>The fit with the lowest AIC; null if there is none. The analysis itself says why a family has none.</summary>
    public static FitResult? BestFit(DataSample data, IReadOnlyList<Family> families, AnalysisOptions options)
    {
        return families.Select(TryFit).MinBy(fit => fit?.Aic);

        FitResult? TryFit(Family family)
        {
            try
            {
                return FittedData.Create(data, family, [], options).Result;
            }
            catch (Exception failure) when (failure is InvalidInputException || !family.IsBuiltIn)
            {
                return null;
            }
        }
    }

    /// <summary>The result of the first reading that fits, or else of the first that can be analysed.</summary>
    /// <exception cref="InvalidInputException">None can be analysed. The cause is that of the first.</exception>
    public static TResult FirstThatFits<TReading, TResult>(
        IEnumerable<TReading> readings, Func<TReading, TResult> analyse, Func<TResult, bool> fits)
        where TResult : class
    {
        TResult? first = null;
        InvalidInputException? refusal = null;
        foreach (var reading in readings)
        {
            try
            {
                var result = analyse(reading);
                if (fits(result))
                    return result;
                first ??= result;
            }
            catch (InvalidInputException reason)
            {
                refusal ??= reason;
            }
        }
        return first ?? throw refusal!;
    }

    private static bool AreMeasurements(IReadOnlyList<Family> families, AnalysisOptions options) =>
        options.StatedKind is null or DataKind.Continuous && families.Any(family => family.Kind == DataKind.Continuous);

    private static DataSample WithoutZeros(DataSample data, bool areHeap)
    {
        string reason = areHeap ? "there are more of them than rounding explains" : "no family fits with them";
        var words = $"The zeros were set aside, because {reason}. To take them as values like any other, use "
            + Remedies.KeepZeros + ".";
        var rest = data.WithoutZeros();
        string share = Text.Percent((double)rest.Zeros.GetValueOrDefault() / rest.Total);
        var note = new Note(NoteKind.Zeros, words) { Caveat = $"This concerns the values other than the {share} that are 0." };
        return rest with { TakenAs = data.TakenAs, Notes = [.. data.Notes, note] };
    }
}
