namespace Goodfit;

/// <summary>What the kernels of continuous laws and of count laws share: a name, and parameters that make a law.</summary>
internal abstract class ParametricKernel(string name, string description, Parameter[] parameters)
{
    public string Name => name;

    /// <summary>One line for a list of laws.</summary>
    public string Description => description;

    public IReadOnlyList<Parameter> Parameters => parameters;

    /// <summary>Why values that are each in range cannot stand together, or null when they can.</summary>
    public virtual string? Objection(ReadOnlySpan<double> parameters) => null;

    /// <summary>The law with these parameters, which are checked.</summary>
    public abstract Distribution With(params ReadOnlySpan<double> values);

    /// <summary>The law with computed parameters, unchecked: they may lie on an end of a range, or overflow.</summary>
    public virtual Distribution Fitted(ReadOnlySpan<double> values) => With(values);

    /// <summary>The law with these parameters, in the notation.</summary>
    public string Write(IEnumerable<double> values) => $"{name}({string.Join(",", values.Select(Text.Exact))})";

    /// <summary>A copy of the values, unless they make no law.</summary>
    protected double[] Checked(ReadOnlySpan<double> values)
    {
        for (int i = 0; i < parameters.Length; i++)
            parameters[i].Check(values[i], name);
        return Objection(values) is { } objection ? throw new InvalidInputException(objection) : values.ToArray();
    }
}
