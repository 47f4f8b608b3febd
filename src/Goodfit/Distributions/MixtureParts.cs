namespace Goodfit;

/// <summary>A law that is a mixture.</summary>
internal interface IMixture
{
    MixtureParts Parts { get; }
}

/// <summary>Weighted laws of one dimension, and drawing from their mixture.</summary>
internal sealed class MixtureParts
{
    // Lets thirds be typed as 0.333.
    private const double WeightTolerance = 2e-3;

    public MixtureParts(IReadOnlyList<(double Weight, Law Law)> terms)
    {
        double total = terms.Sum(term => term.Weight);
        if (terms.Any(term => !(term.Weight > 0)) || !(Math.Abs(total - 1) <= WeightTolerance))
        {
            string weights = Names.Shorten(string.Join(", ", terms.Select(term => Text.Exact(term.Weight))));
            throw new InvalidInputException($"The weights of a mixture must be above 0 and add up to 1, but are {weights}.");
        }
        if (terms.Any(term => term.Law.Dimension != terms[0].Law.Dimension))
        {
            throw new InvalidInputException(
                "The parts of this mixture differ in their number of columns. Mix laws of one dimension.");
        }

        // Dividing by a total that is 1 but for rounding would change the weights each time they are written and read.
        double divisor = Math.Abs(total - 1) < 1e-13 ? 1 : total;
        Weights = [.. terms.Select(term => term.Weight / divisor)];
        Laws = [.. terms.Select(term => term.Law)];
    }

    public IReadOnlyList<double> Weights { get; }

    public IReadOnlyList<Law> Laws { get; }

    public IEnumerable<(double Weight, Law Law)> Terms => Weights.Zip(Laws);

    public IEnumerable<(string Name, double Value)> NamedValues => Laws.SelectMany((law, k) =>
        law.NamedValues.Select(each => ($"law[{k}].{each.Name}", each.Value)).Prepend(($"weight[{k}]", Weights[k])));

    /// <summary>A caller's parts. One that is itself a mixture gives way to its own, as the notation cannot nest them.</summary>
    public static MixtureParts Of<TLaw>(IReadOnlyList<(double Weight, TLaw Law)> parts)
        where TLaw : Law
    {
        ArgumentNullException.ThrowIfNull(parts);
        if (parts.Count == 0 || parts.Any(part => part.Law is null))
            throw new InvalidInputException("A mixture needs at least one part, and a law for each weight.");

        var given = new MixtureParts([.. parts.Select(part => (part.Weight, (Law)part.Law))]);
        return new MixtureParts([.. given.Terms.SelectMany(term => term.Law is IMixture inner
            ? inner.Parts.Terms.Select(each => (term.Weight * each.Weight, each.Law))
            : [term])]);
    }

    public override string ToString() => string.Join("+", Weights.Zip(Laws, (weight, law) => $"{Text.Exact(weight)}*{law}"));

    /// <summary>Draws a whole sample from every part, and picks between them with masks.</summary>
    public void Draw(ref RandomStream random, ReadOnlySpan<LaneArray> columns, Scratch scratch)
    {
        using var frame = scratch.Open();
        var choice = frame.Take();
        var part = frame.Take(columns.Length);
        Variates.Uniform(ref random, choice);
        Laws[0].Draw(ref random, columns, scratch);
        double start = 0;
        for (int k = 1; k < Laws.Count; k++)
        {
            start += Weights[k - 1];
            Laws[k].Draw(ref random, part, scratch);
            for (int column = 0; column < columns.Length; column++)
            {
                for (int i = 0; i < choice.Blocks; i++)
                    columns[column][i] = Select(choice[i] > start, part[column][i], columns[column][i]);
            }
        }
    }
}
