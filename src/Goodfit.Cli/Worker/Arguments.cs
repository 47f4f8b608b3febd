using Goodfit.Toolkit;

namespace Goodfit.Cli.Worker;

/// <summary>
/// A call's keyword arguments as a request and a table. An option that names a column may hold the column itself, which then
/// joins the table.
/// </summary>
internal sealed class Arguments
{
    private readonly Language language;
    private readonly List<(string Name, Array Values)> columns;
    private readonly List<string> written = [];

    public Arguments(Job job, Call call)
    {
        language = call.Language;
        columns = [.. call.Data.Select(column => (column.Name, column.Values))];
        Request = new Request(job);
        foreach (var given in call.Options.Where(given => !FileOptions.Of(job).ContainsKey(given.Name)))
            Add(Find(job, given.Name), given);
    }

    public Request Request { get; private set; }

    public IReadOnlyList<(string Name, Array Values)> Columns => columns;

    /// <summary>The arguments in the caller's language. A column stands there by its name.</summary>
    public IReadOnlyList<string> Written => written;

    private static OptionInfo Find(Job job, string keyword)
    {
        if (job.Options.FirstOrDefault(option => Language.Keyword(option.Name) == keyword) is { } found)
            return found;
        var known = job.Options.Select(option => Language.Keyword(option.Name)).Concat(FileOptions.Of(job).Keys).ToList();
        string advice = UserText.Nearest(keyword, known) is { } nearest
            ? $"Did you mean '{nearest}'?"
            : $"It has {string.Join(", ", known)}.";
        throw new InvalidInputException($"{job} has no option '{UserText.Shorten(keyword)}'. {advice}");
    }

    // An option that takes several columns takes their positions too.
    private bool IsColumn(OptionInfo option, NamedVector given)
    {
        bool namesColumn = option.ValueName?.Contains("COLUMN", StringComparison.Ordinal) == true;
        bool takesCodes = option.ValueName?.Contains('=') == true;
        bool takesOne = option.Kind == OptionKind.Value || (takesCodes && !given.Texts.All(text => text.Contains('=')));
        bool areValues = given.Values is double[] numbers && !Array.TrueForAll(numbers, IsPosition);
        return namesColumn && given.Values.Length > 1 && (takesOne || areValues);
    }

    private bool IsPosition(double number) =>
        double.IsInteger(number) && number >= 0 && (columns.Count == 0 || number <= columns.Count);

    private void Add(OptionInfo option, NamedVector given)
    {
        if (!IsColumn(option, given))
        {
            // No values at all would turn a switch on.
            string[] texts = option.Kind == OptionKind.Switch ? [given.Text] : [.. given.Texts];
            Request = Request.With(option.Name, texts);
            written.Add(language.Argument(given));
            return;
        }

        if (given.Misaligned is { } reason)
            throw new InvalidInputException(reason);
        bool takesCodes = option.ValueName!.Contains('=');
        string name = UnusedName(takesCodes ? given.Name : given.Label ?? given.Name);
        columns.Add((name, takesCodes ? Marks(given) : given.Values));
        Request = Request.With(option.Name, takesCodes ? $"{name}=TRUE" : name);
        written.Add(given.Name + language.Assignment + given.Name);
    }

    private string UnusedName(string name) => columns.Exists(column => column.Name == name) ? UnusedName(name + "_") : name;

    // Programs disagree on what a status of 1 or 2 means, so nothing is guessed from other codes.
    private bool[] Marks(NamedVector given) => given.Values switch
    {
        bool?[] truths when !truths.Contains(null) => Array.ConvertAll(truths, truth => truth == true),
        double[] numbers when Array.TrueForAll(numbers, number => number is 0 or 1) =>
            Array.ConvertAll(numbers, number => number == 1),
        _ => throw new InvalidInputException(
            $"{given.Name} takes {language.True} for each censored value and {language.False} for each other, with none missing. "
            + $"Compare the status with its code, as in {given.Name}{language.Assignment}(status == 0)."),
    };
}
