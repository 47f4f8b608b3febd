namespace Goodfit;

/// <summary>
/// A set of distributions to fit and test, with any of its parameters fixed, and the estimator for the rest. Immutable.
/// </summary>
public sealed partial class Family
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

    /// <summary>Whether the family describes several columns together.</summary>
    public bool IsMultivariate => Definition is not Fitter;

    internal FamilyDefinition Definition { get; }

    /// <summary>The formulas of a univariate family. A user's family has its own, whatever name it bears.</summary>
    internal DistributionKernel? Kernel => (Definition as Fitter)?.Kernel;

    /// <summary>False for a user's own family or law.</summary>
    internal bool IsBuiltIn => Registered.Exists(family => family.Definition == Definition);

    internal ParameterSet Free { get; }

    /// <summary>One value per parameter, meaningful for those that are not <see cref="Free"/>.</summary>
    internal ReadOnlySpan<double> FixedValues => fixedValues;

    /// <summary>Reads a family such as <c>sgn</c>, <c>pareto(minimum=1)</c> or <c>normal(0,1)</c>.</summary>
    /// <exception cref="InvalidInputException">The text is not a family, or a parameter is impossible.</exception>
    public static Family Parse(string notation)
    {
        var parsed = NotationParser.Parse(notation);
        if (parsed is Notation.Call call && All.FirstOrDefault(family => family.Name == call.Name) is { } found)
            return found.Definition.Bind(call);
        if (parsed is Notation.Call unknown && LawCatalogue.Entries.All(entry => entry.Name != unknown.Name))
            throw new InvalidInputException(Names.Unknown("family", unknown.Name, All.Select(family => family.Name)));

        // Any other law has nothing to fit, but can be tested as it stands.
        return Of(LawCatalogue.Create(parsed) as Distribution ?? throw new InvalidInputException(
            $"Data cannot be tested against one multivariate law. Fit {MultivariateNormal} or {MultivariateSkewNormal}."));
    }

    /// <summary>
    /// The family whose only member is <paramref name="law"/>, to test data against a fully known distribution.
    /// </summary>
    public static Family Of(Distribution law)
    {
        ArgumentNullException.ThrowIfNull(law);
        return law is ParametricDistribution known && All.Any(family => family.Name == known.Kernel.Name)
            ? Parse(known.ToString())
            : new Family(new CustomFitter(law.ToString() ?? "law", [], _ => [], _ => law));
    }

    /// <summary>
    /// A family of your own, which then works wherever a built-in one does. Both functions are called from several threads.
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

    /// <summary>The family in the notation, such as <c>pareto(minimum=1)</c>.</summary>
    public override string ToString()
    {
        var settings = ParameterSet.All(fixedValues.Length).Without(Free).Indices()
            .Select(index => (Free.IsEmpty ? "" : ParameterNames[index] + "=") + Text.Exact(fixedValues[index]))
            .ToList();
        return settings.Count == 0 ? Name : $"{Name}({string.Join(",", settings)})";
    }

    /// <summary>Fixes several parameters at once, so that only their final combination is checked.</summary>
    internal Family Fix(IReadOnlyList<(string Name, double Value)> settings)
    {
        if (Definition is not Fitter fitter)
        {
            throw new InvalidInputException(
                $"The parameters of {Name} are not single numbers and cannot be fixed one by one. Fit them all.");
        }

        double[] values = [.. fixedValues];
        var free = Free;
        foreach (var (name, value) in settings)
        {
            int index = ParameterNames.ToList().IndexOf(name);
            if (index < 0)
                throw new InvalidInputException(Names.Unknown($"{Name} parameter", name, ParameterNames));
            values[index] = fitter.Kernel.Parameters[index].Check(value, Name);
            free = free.Without(index);
        }
        return fitter.Objection(values, free) is { } objection
            ? throw new InvalidInputException(objection)
            : new Family(Definition, free, values, Estimator);
    }

    internal Family WithFixedValues(double[] values) => new(Definition, Free, values, Estimator);
}
