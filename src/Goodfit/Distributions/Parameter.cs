namespace Goodfit;

/// <summary>How a parameter changes with the data's units.</summary>
internal enum Role
{
    /// <summary>Not at all.</summary>
    Shape,

    /// <summary>Like the data. The family is then fitted to centred data.</summary>
    Location,

    /// <summary>Like a distance.</summary>
    Scale,

    /// <summary>Like the logarithm of a distance.</summary>
    LogScale,
}

/// <summary>One parameter of a distribution.</summary>
/// <param name="Name">Its name in the notation.</param>
/// <param name="Role">How it changes with the units.</param>
/// <param name="Range">The values it may take.</param>
/// <param name="Standard">Its value in the family's standard member.</param>
internal sealed record Parameter(string Name, Role Role, Interval Range, double Standard)
{
    public static Parameter Location(string name = "location") => new(name, Role.Location, Interval.Real, 0);

    public static Parameter Scale(string name = "scale") => new(name, Role.Scale, Interval.Positive, 1);

    public static Parameter Shape(string name = "shape") => new(name, Role.Shape, Interval.Positive, 1);

    /// <summary>A shape that may take either sign.</summary>
    public static Parameter SignedShape(string name = "shape") => new(name, Role.Shape, Interval.Real, 0);

    /// <summary>The objection to bounds that are out of order, or null.</summary>
    public static string? Disorder(string owner, double lower, double upper) => lower < upper
        ? null
        : $"The lower bound of {owner} must be below the upper, but they are {Text.Exact(lower)} and {Text.Exact(upper)}.";

    /// <summary>Gives back the value, or refuses it.</summary>
    public double Check(double value, string owner)
    {
        if (!Range.Contains(value))
            throw new InvalidInputException($"The {Name} of {owner} must be {Range}, but is {Text.Exact(value)}.");

        // The formulas divide by a positive shape.
        return Role == Role.Shape && Range == Interval.Positive && double.IsInfinity(1 / value)
            ? throw new InvalidInputException($"The {Name} of {owner} is too close to 0 to compute with. Use at least 1e-308.")
            : value;
    }
}
