namespace Goodfit.Toolkit;

/// <summary>
/// The one declaration of an option: its name, its help, and how its text changes a record of settings. Once it stands in a
/// job's list, every host offers it.
/// </summary>
/// <typeparam name="TSettings">The record that it changes.</typeparam>
internal sealed class Option<TSettings> : OptionInfo
{
    private readonly Func<TSettings, Setting, TSettings> read;

    public Option(string name, string valueName, Phrase help, Func<TSettings, Setting, TSettings> read)
        : base(name, valueName, help) => this.read = read;

    /// <summary>A switch.</summary>
    public Option(string name, Phrase help, Func<TSettings, bool, TSettings> read)
        : base(name, valueName: null, help)
    {
        this.read = (settings, given) => read(settings, given.IsOn());
        Kind = OptionKind.Switch;
    }

    /// <summary>The defaults, changed by each of the options that was given, in the order of their declarations.</summary>
    public static TSettings ReadAll(
        IEnumerable<OptionInfo> options, IReadOnlyDictionary<string, Setting> given, TSettings defaults) =>
        options.OfType<Option<TSettings>>()
            .Where(option => given.ContainsKey(option.Name))
            .Aggregate(defaults, (settings, option) => option.read(settings, given[option.Name]));
}
