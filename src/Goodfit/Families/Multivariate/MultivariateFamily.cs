namespace Goodfit;

/// <summary>
/// A family of several columns that is closed under affine maps. Its parameters are a location vector, a scale matrix and
/// perhaps a slant vector; flat lists of them, such as the fixed values, hold the entries in that order, row by row.
/// </summary>
internal abstract class MultivariateFamily(LawEntry entry) : FamilyDefinition
{
    public const int MostColumns = 20;

    /// <summary>The parameters' places.</summary>
    public const int Location = 0, Scale = 1, Slant = 2;

    public sealed override DataKind Kind => DataKind.Vectors;

    public sealed override string Name => entry.Name;

    public sealed override string Description => entry.Description;

    public sealed override IReadOnlyList<string> ParameterNames => entry.Parameters;

    /// <summary>Whether some parameters can be fixed while the others are fitted.</summary>
    protected abstract bool CanFitInPart { get; }

    /// <summary>Where a parameter's entries stand in a flat list.</summary>
    public static Range Entries(int parameter, int d) => parameter switch
    {
        Location => ..d,
        Scale => d..(d + d * d),
        _ => (d + d * d)..(2 * d + d * d),
    };

    public sealed override Family Bind(Notation.Call call)
    {
        var given = call.Bind(ParameterNames);
        if (given.FirstOrDefault(argument => argument is not null) is not { } first)
            return new Family(this);

        // Standard values stand in for the free parameters, so that the law's own checks cover the fixed ones.
        int dimension = first is Notation.Bracketed { Items.Count: var length } ? length : 2;
        if (dimension is < 2 or > MostColumns)
            throw new InvalidInputException($"{Name} takes parameters for 2 to {MostColumns} columns, not {dimension}.");
        var law = entry.Create(call with
        {
            Arguments = [.. given.Select((argument, index) => ((string?)null, argument ?? Standard(index, dimension)))],
        });

        var free = ParameterSet.None;
        for (int index = 0; index < given.Length; index++)
            free = free.With(index, when: given[index] is null);
        if (!free.IsEmpty && !CanFitInPart)
        {
            throw new InvalidInputException(
                $"Some parameters of {Name} cannot be fixed while others are fitted. Give {Text.List(ParameterNames)}, or none.");
        }
        return new Family(this).WithFixedValues(FlatValues(law), free);
    }

    public sealed override string WriteFixed(ReadOnlySpan<double> values, int parameter)
    {
        int dimension = DimensionOf(values);
        double[] entries = [.. values[Entries(parameter, dimension)]];
        return parameter == Scale ? VectorNotation.WriteMatrix(entries, dimension) : VectorNotation.Write(entries);
    }

    public override int LeastCount(Family family, int dimension)
    {
        if (dimension < 2)
        {
            throw new InvalidInputException($"{Name} describes 2 to {MostColumns} columns together, but there is only one. "
                + "Give more, or choose a univariate family.");
        }
        if (dimension > MostColumns)
        {
            throw new InvalidInputException(
                $"{Name} describes 2 to {MostColumns} columns together, but there are {Text.Whole(dimension)}. Choose fewer.");
        }
        if (family.HasFixed && DimensionOf(family.FixedValues) != dimension)
        {
            throw new InvalidInputException($"The fixed parameters of {Name} are for {DimensionOf(family.FixedValues)} columns, "
                + $"but there are {dimension}. Give as many columns as the parameters have entries.");
        }

        // Any d + 1 points are an affine image of any others, so they leave nothing to test.
        return dimension + 2;
    }

    /// <summary>The law with the family's fixed values, and standard ones for the rest.</summary>
    public MultivariateDistribution FixedMember(Family family) =>
        Member(FixedFrame(family), family.FixedValues[Entries(Scale, DimensionOf(family.FixedValues)).End..]);

    /// <summary>The fixed location and scale, with standard ones where they are free.</summary>
    public static LocationAndScale FixedFrame(Family family)
    {
        var values = family.FixedValues;
        int dimension = DimensionOf(values);
        return LocationAndScale.From([.. values[Entries(Location, dimension)]], [.. values[Entries(Scale, dimension)]])!;
    }

    /// <summary>One thread's means to fit the slant of a whitened sample; null where whitening is the whole fit.</summary>
    public virtual SlantFitter? CreateSlantFitter(int count, int dimension, Estimator estimator) => null;

    public abstract MultivariateDistribution Member(LocationAndScale frame, ReadOnlySpan<double> slant);

    /// <summary>One per entry, from the expected information; null where it is singular.</summary>
    public abstract double[]? StandardErrors(CanonicalFit fit, int count);

    protected static double[] FlatValues(Law law) => [.. law.NamedValues.Select(each => each.Value)];

    private static Notation Standard(int parameter, int dimension)
    {
        if (parameter != Scale)
            return VectorNotation.Of(new double[dimension]);
        var identity = new double[dimension, dimension];
        for (int i = 0; i < dimension; i++)
            identity[i, i] = 1;
        return VectorNotation.Of(identity);
    }

    // There are d² + d or d² + 2d values, which is below (d + 1)².
    private static int DimensionOf(ReadOnlySpan<double> values) => (int)Math.Sqrt(values.Length);
}
