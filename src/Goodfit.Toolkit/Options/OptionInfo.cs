namespace Goodfit.Toolkit;

/// <summary>How many values an option takes, and how a command line gives them.</summary>
public enum OptionKind
{
    /// <summary>One value.</summary>
    Value,

    /// <summary>On or off: no value, <c>true</c> or <c>false</c>.</summary>
    Switch,

    /// <summary>Any number of values. A command line repeats the option.</summary>
    List,

    /// <summary>Any number of values, which a command line may also write one after another.</summary>
    Sequence,

    /// <summary>One value that must be given, and that a command line gives without the option's name.</summary>
    Argument,

    /// <summary>The same, but it may be left out.</summary>
    OptionalArgument,
}

/// <summary>An option of a job, as a host offers it: a flag, a keyword argument or a field of a form.</summary>
public abstract class OptionInfo
{
    private readonly Phrase help;

    private protected OptionInfo(string name, string? valueName, Phrase help)
    {
        Name = name;
        ValueName = valueName;
        this.help = help;
    }

    /// <summary>In lower case with hyphens: <c>p-value</c>.</summary>
    public string Name { get; }

    /// <summary>A letter that a command line takes for the name; null for most options.</summary>
    public char? Letter { get; internal init; }

    /// <summary>What the help calls the value, such as <c>COLUMN</c>; null for a switch.</summary>
    public string? ValueName { get; }

    /// <summary>How many values it takes.</summary>
    public OptionKind Kind { get; internal init; }

    /// <summary>Whether its values are laws, families or tests, which a command line must quote for their brackets.</summary>
    internal bool TakesNotation { get; init; }

    /// <summary>One line of help, with the default if there is one.</summary>
    /// <param name="spelling">The host's way to write the options and jobs that the line mentions.</param>
    public string Help(Func<Remedy, string> spelling) => help.Spell(spelling);

    internal InvalidInputException MissingValue() =>
        new(Phrase.Option(Name) + " needs a value: " + Phrase.Option(Name, ValueName) + ".");
}
