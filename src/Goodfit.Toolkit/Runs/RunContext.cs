using Goodfit.Toolkit.Input;

namespace Goodfit.Toolkit;

/// <summary>One run as its job sees it: what was asked, and the ways to reach the host.</summary>
internal sealed class RunContext
{
    /// <summary>The most warnings of one kind that a run gives.</summary>
    public const int MostWarnings = 10;

    private readonly Runner runner;
    private readonly List<string> messages = [];
    private readonly List<Notice> notices = [];

    /// <exception cref="InvalidInputException">An option is unknown, or lacks its value.</exception>
    public RunContext(Runner runner, Request request, Source? source, CancellationToken cancellation)
    {
        this.runner = runner;
        Request = request;
        Source = source;
        Cancellation = cancellation;
        Given = request.Given.ToDictionary(each => each.Key, each => SettingOf(request.Job.OptionNamed(each.Key), each.Value));
        foreach (var argument in request.Job.Options.Where(option => option.Kind == OptionKind.Argument))
        {
            if (!Given.ContainsKey(argument.Name))
                throw new InvalidInputException($"{request.Job} needs " + Phrase.Option(argument.Name, argument.ValueName) + ".");
        }
        Presentation = Read(new Presentation(request.Job.Name, runner.Spelling, messages) { Notices = notices });
    }

    public Request Request { get; }

    public Source? Source { get; }

    public IStudyStore? Store => runner.Store;

    public CancellationToken Cancellation { get; }

    /// <summary>The options that were given, by name.</summary>
    public IReadOnlyDictionary<string, Setting> Given { get; }

    public Presentation Presentation { get; }

    /// <summary>The defaults, changed by those of the given options that are declared for their type.</summary>
    public TSettings Read<TSettings>(TSettings defaults) => Option<TSettings>.ReadAll(Request.Job.Options, Given, defaults);

    public void Tell(Phrase message)
    {
        string spelled = message.Spell(runner.Spelling);
        messages.Add(spelled);
        runner.Tell?.Invoke(spelled);
    }

    public void Warn(Phrase words) => Notify(words, isWarning: true);

    /// <summary>Reads the data, and tells the host what the reader left out or assumed.</summary>
    public NumericTable ReadTable(InputOptions options)
    {
        var source = Source ?? throw new InvalidInputException($"{Request.Job} needs data.");
        var table = source.ReadTable(options, Cancellation);
        foreach (var note in table.Notes)
            Notify(note, isWarning: false);
        return table;
    }

    /// <summary>The loop for the simulations, which begin now.</summary>
    public ReplicateLoop StartLoop(int? threads)
    {
        runner.Progress?.Report(0);
        return new ReplicateLoop(threads, runner.Progress, Cancellation);
    }

    private void Notify(Phrase words, bool isWarning)
    {
        notices.Add(new Notice(words, runner.Spelling, isWarning));
        Tell((isWarning ? "warning: " : "note: ") + words);
    }

    private Setting SettingOf(OptionInfo option, string[] values)
    {
        if (values.Length == 0 && option.Kind != OptionKind.Switch)
            throw option.MissingValue();
        var texts = option.TakesNotation ? values.Select(Unquote) : values.DefaultIfEmpty("true");
        return Setting.Of(runner.Spelling(new Remedy(option.Name)), texts);
    }

    // cmd.exe passes on the single quotes of a command that was written for another shell.
    private static string Unquote(string notation) => notation is ['\'', .. var inner, '\''] ? inner : notation;
}
