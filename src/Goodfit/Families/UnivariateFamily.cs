namespace Goodfit;

/// <summary>A family of one column, whose parameters are single numbers: continuous, or of counts.</summary>
internal abstract class UnivariateFamily : FamilyDefinition
{
    public abstract ParametricKernel Kernel { get; }

    public override string Name => Kernel.Name;

    public override string Description => Kernel.Description;

    public override IReadOnlyList<string> ParameterNames => field ??= [.. Kernel.Parameters.Select(parameter => parameter.Name)];

    public override bool CanHoldParameters => true;

    /// <summary>The data that the family can take. Only the fixed parameters are meaningful.</summary>
    public virtual Interval Admits(ReadOnlySpan<double> parameters, ParameterSet free) => Interval.Real;

    /// <summary>Why no member has these fixed values, or why the rest cannot be fitted with them; otherwise null.</summary>
    public virtual string? Objection(ReadOnlySpan<double> parameters, ParameterSet free) =>
        free.IsEmpty ? Kernel.Objection(parameters) : null;

    /// <summary>The parameters that are estimated by the smallest and by the largest observation, where there are any.</summary>
    public virtual (int? Lowest, int? Highest) EndPoints(ParameterSet free) => (null, null);

    /// <summary>The parameters whose standard errors no longer hold after a fit on a bound.</summary>
    public virtual ParameterSet Irregular(ParameterSet onBound) => onBound;

    /// <summary>
    /// The parameters that would run to 0 or infinity if this fit could go on beyond the bounds that it rests on.
    /// </summary>
    public virtual ParameterSet Diverging(ReadOnlySpan<double> parameters, ParameterSet onBound) => ParameterSet.None;

    /// <summary>Whether the family goes on, beyond this bound of the search, to laws that the tests can tell from it.</summary>
    public virtual bool StopsShortAt(int index, double value) => false;

    /// <summary>What a fit on the bound of parameter <paramref name="index"/> means, in plain words.</summary>
    public virtual string ExplainBound(int index, double value) =>
        $"The {ParameterNames[index]} ended on a bound of its search, at {Text.Rounded(value)}.";

    public override Family Bind(Notation.Call call)
    {
        // Values without names could be taken for the wrong parameters unless all are there.
        Notation?[] arguments = call.Bind(ParameterNames);
        if (call.Arguments.Count < arguments.Length && call.Arguments.Any(argument => argument.Name is null))
        {
            throw new InvalidInputException($"{Name} has the parameters {Text.List(ParameterNames)}. Give all of them, or name "
                + $"those to fix, as in {Name}({ParameterNames[^1]}={Text.Exact(Kernel.Parameters[^1].Standard)}).");
        }
        return new Family(this).Fix(
            [.. arguments.Zip(ParameterNames).Where(pair => pair.First is not null)
                .Select(pair => (pair.Second, call.NumberIn(pair.First!, pair.Second)))]);
    }
}
