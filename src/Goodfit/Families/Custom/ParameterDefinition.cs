namespace Goodfit;

/// <summary>One parameter of a family of your own that is fitted by maximum likelihood.</summary>
/// <param name="Name">The name to show in results, and to fix it by.</param>
/// <param name="Start">Where the search starts, in the data's own units.</param>
public sealed record ParameterDefinition(string Name, double Start)
{
    /// <summary>Every value of the parameter is greater than this: 0 for a scale. By default there is no such limit.</summary>
    public double Above { get; init; } = double.NegativeInfinity;

    /// <summary>Every value of the parameter is less than this. By default there is no such limit.</summary>
    public double Below { get; init; } = double.PositiveInfinity;

    /// <summary>Checks a family's parameters, whose roles are unknown and whose standard member is the start.</summary>
    internal static Parameter[] Declare(IReadOnlyList<ParameterDefinition> parameters, string family)
    {
        var names = new HashSet<string>();
        foreach (var parameter in parameters)
        {
            ArgumentNullException.ThrowIfNull(parameter, nameof(parameters));
            ArgumentException.ThrowIfNullOrWhiteSpace(parameter.Name, nameof(parameters));
            if (!names.Add(parameter.Name))
                throw new InvalidInputException($"{family} has two parameters called {parameter.Name}. Rename one.");
            if (!parameter.Range.Contains(parameter.Start))
            {
                throw new InvalidInputException(
                    $"The {parameter.Name} of {family} must be {parameter.Range}, but starts at {Text.Exact(parameter.Start)}.");
            }
        }
        return [.. parameters.Select(parameter => new Parameter(parameter.Name, Role.Shape, parameter.Range, parameter.Start))];
    }

    private Interval Range => new(Above, Below);
}
