namespace Goodfit;

/// <summary>
/// A set of distributions to fit and test, with any of its parameters fixed, and the estimator for the rest. Immutable.
/// Two are equal when they have the same definition, fixed values and estimator.
/// </summary>
public sealed partial class Family : IEquatable<Family>
{
    private readonly double[] fixedValues;

    internal Family(FamilyDefinition definition)
        : this(
            definition,
            ParameterSet.All(definition.ParameterNames.Count),
            new double[definition.ParameterNames.Count],
            definition.Estimators[0])
    {
    }

    private Family(FamilyDefinition definition, ParameterSet free, double[] fixedValues, Estimator estimator)
    {
        Definition = definition;
        Free = free;
        this.fixedValues = fixedValues;
        Estimator = estimator;
    }

    /// <summary>The name in the notation, such as <c>sgn</c>.</summary>
    public string Name => Definition.Name;

    /// <summary>The parameters, in the notation's order.</summary>
    public IReadOnlyList<string> ParameterNames => Definition.ParameterNames;

    /// <summary>How the free parameters are estimated.</summary>
    public Estimator Estimator { get; }

    /// <summary>What the family describes: measurements, counts, or several columns together.</summary>
    public DataKind Kind => Definition.Kind;

    /// <summary>Whether the family describes several columns together.</summary>
    public bool IsMultivariate => Kind == DataKind.Vectors;

    internal FamilyDefinition Definition { get; }

    /// <summary>The definition, for code that only a continuous family reaches.</summary>
    internal Fitter Fitter => DefinitionAs<Fitter>();

    /// <summary>The definition, for code that only a family of counts reaches.</summary>
    internal CountFitter Counts => DefinitionAs<CountFitter>();

    /// <summary>The definition, for code that only a family of several columns reaches.</summary>
    internal MultivariateFamily Vectors => DefinitionAs<MultivariateFamily>();

    /// <summary>The definition, for code that only a family of one column reaches.</summary>
    internal UnivariateFamily Univariate => DefinitionAs<UnivariateFamily>();

    /// <summary>The formulas of a continuous family, or null. A user's family has its own, whatever name it bears.</summary>
    internal DistributionKernel? Kernel => Kind == DataKind.Continuous ? Fitter.Kernel : null;

    /// <summary>False for a user's own family or law.</summary>
    internal bool IsBuiltIn => Registered.Exists(family => family.Definition == Definition);

    internal ParameterSet Free { get; }

    /// <summary>The position of the number of trials, in a family that has one.</summary>
    internal int? TrialsIndex => Kind == DataKind.Counts ? Counts.Kernel.Trials : null;

    /// <summary>Whether the family has a number of trials that is yet to be fixed.</summary>
    internal bool LacksTrials => TrialsIndex is { } trials && Free.Contains(trials);

    /// <summary>The same by maximum likelihood, if its estimator is Lian's algorithm, which is one way to a maximum.</summary>
    internal Family ByLikelihood => Estimator == Estimator.Lian ? WithEstimator(Estimator.MaximumLikelihood) : this;

    internal bool HasFixed => Free.Count < ParameterNames.Count;

    /// <summary>One value per parameter, or per entry of a vector or matrix. A free one has no meaning.</summary>
    internal ReadOnlySpan<double> FixedValues => fixedValues;

    /// <summary>Whether two families are equal.</summary>
    public static bool operator ==(Family? left, Family? right) => Equals(left, right);

    /// <summary>Whether two families differ.</summary>
    public static bool operator !=(Family? left, Family? right) => !Equals(left, right);

    /// <summary>
    /// The family whose only member is <paramref name="law"/>, to test data against a fully known distribution.
    /// </summary>
    public static Family Of(Distribution law)
    {
        ArgumentNullException.ThrowIfNull(law);
        if (law is IFamilyMember known && All.Any(family => family.Name == known.Kernel.Name))
            return Parse(law.ToString()!);
        return law is CountDistribution counts
            ? new Family(new KnownCountFitter(counts))
            : new Family(new CustomFitter(law.ToString() ?? "law", [], _ => [], _ => law));
    }

    /// <summary>
    /// A continuous family of your own, which works wherever a built-in one does. Both functions are called from several threads.
    /// </summary>
    /// <param name="name">The name to show in results.</param>
    /// <param name="parameterNames">The parameters, all of which are estimated.</param>
    /// <param name="estimate">The estimates for an ascending sample, in the data's own units. A NaN marks a failed fit.</param>
    /// <param name="create">The member with the given parameters.</param>
    public static Family Define(
        string name,
        IReadOnlyList<string> parameterNames,
        Func<ReadOnlySpan<double>, double[]> estimate,
        Func<ReadOnlySpan<double>, Distribution> create)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(parameterNames);
        ArgumentNullException.ThrowIfNull(estimate);
        ArgumentNullException.ThrowIfNull(create);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(parameterNames.Count, ParameterSet.Capacity);
        return new Family(new CustomFitter(name, parameterNames, estimate, create));
    }

    /// <summary>
    /// A family of your own that needs no estimator. It is fitted by maximum likelihood, has standard errors, and any of its
    /// parameters can be fixed. The function is called from several threads.
    /// </summary>
    /// <param name="name">The name to show in results.</param>
    /// <param name="parameters">Each parameter's name, range and starting value.</param>
    /// <param name="create">The member with the given parameters, or an <see cref="ArgumentException"/> if none.</param>
    /// <exception cref="InvalidInputException">A name is repeated, or a starting value is outside its range.</exception>
    public static Family Define(
        string name, IReadOnlyList<ParameterDefinition> parameters, Func<ReadOnlySpan<double>, Distribution> create)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(parameters);
        ArgumentNullException.ThrowIfNull(create);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(parameters.Count, ParameterSet.Capacity);
        return new Family(new SearchedFitter(new CustomKernel(name, ParameterDefinition.Declare(parameters, name), create)));
    }

    /// <summary>The member with these values of the free parameters, in order: <c>Family.Weibull.With(2.5, 1)</c>.</summary>
    /// <exception cref="InvalidInputException">The values are too few, too many or impossible.</exception>
    public Distribution With(params ReadOnlySpan<double> values)
    {
        if (IsMultivariate)
        {
            throw new InvalidInputException(
                $"The parameters of {Name} are vectors and matrices. Use a method of {nameof(MultivariateDistribution)}.");
        }
        int[] free = [.. Free.Indices()];
        if (values.Length != free.Length)
        {
            string names = free.Length == 0 ? "" : $" ({string.Join(", ", free.Select(index => ParameterNames[index]))})";
            throw new InvalidInputException($"{this} takes {Text.Count(free.Length, "value")}{names}, not {values.Length}.");
        }

        double[] all = [.. fixedValues];
        for (int i = 0; i < free.Length; i++)
            all[free[i]] = values[i];
        return Univariate.Kernel.With(all);
    }

    /// <summary>This family with one more parameter fixed.</summary>
    /// <exception cref="InvalidInputException">There is no such parameter, or the value is impossible.</exception>
    public Family Fix(string parameter, double value) => Fix([(parameter, value)]);

    /// <summary>This family with another estimator.</summary>
    /// <exception cref="InvalidInputException">The family does not have that estimator.</exception>
    public Family WithEstimator(Estimator estimator) => Definition.Estimators.Contains(estimator)
        ? new Family(Definition, Free, fixedValues, estimator)
        : throw new InvalidInputException(
            $"{Name} has no estimator '{estimator.Name()}'. "
            + $"Use {Text.List(Definition.Estimators.Select(EstimatorNames.Name), "or")}.");

    /// <inheritdoc/>
    public bool Equals(Family? other)
    {
        if (other is null || other.Estimator != Estimator || other.ToString() != ToString())
            return false;

        // A law that belongs to no family gets a definition of its own each time.
        bool areSingleLaws = ParameterNames.Count == 0 && other.ParameterNames.Count == 0;
        return other.Definition == Definition || (areSingleLaws && other.With() == With());
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Family);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, Free, Estimator);

    /// <summary>The family in the notation, such as <c>pareto(minimum=1)</c>.</summary>
    public override string ToString()
    {
        var settings = ParameterSet.All(ParameterNames.Count).Without(Free).Indices()
            .Select(index => (Free.IsEmpty ? "" : ParameterNames[index] + "=") + Definition.WriteFixed(fixedValues, index))
            .ToList();
        return settings.Count == 0 ? Name : $"{Name}({string.Join(",", settings)})";
    }

    /// <summary>Fixes several parameters at once, so that only their final combination is checked.</summary>
    internal Family Fix(IReadOnlyList<(string Name, double Value)> settings)
    {
        if (IsMultivariate)
        {
            throw new InvalidInputException(
                $"The parameters of {Name} are not single numbers. Fix each with a vector or a matrix.");
        }

        double[] values = [.. fixedValues];
        var free = Free;
        foreach (var (name, value) in settings)
        {
            int index = ParameterNames.ToList().IndexOf(name);
            if (index < 0)
                throw new InvalidInputException(Names.Unknown($"{Name} parameter", name, ParameterNames));
            values[index] = Univariate.Kernel.Parameters[index].Check(value, Name);
            free = free.Without(index);
        }
        return Univariate.Objection(values, free) is { } objection
            ? throw new InvalidInputException(objection)
            : new Family(Definition, free, values, Estimator);
    }

    internal Family WithFixedValues(double[] values, ParameterSet? free = null) =>
        new(Definition, free ?? Free, values, Estimator);

    private TDefinition DefinitionAs<TDefinition>()
        where TDefinition : FamilyDefinition =>
        Definition as TDefinition ?? throw new InvalidOperationException($"{Name} is a family of the kind {Kind}.");
}
