using System.Globalization;
using System.Text.Json;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Worker;

/// <summary>A call of one of the toolkit's jobs.</summary>
internal sealed class JobCall
{
    private readonly Call call;
    private readonly Job job;
    private readonly Arguments arguments;
    private readonly string? file;
    private Report? report;

    public JobCall(Call call)
    {
        this.call = call;
        job = Job.Parse(call.Name);
        arguments = new Arguments(job, call);
        file = call.Locate(call.Frame.Header.Text("file"));
    }

    /// <summary>The keywords of a job, each with its help.</summary>
    public static Answer ListOptions(Call call)
    {
        var job = Job.Parse(call.Frame.Header.RequiredText("job"));
        var options = job.Options
            .Select(option => KeyValuePair.Create(Language.Keyword(option.Name), option.Help(call.Language.Spell)))
            .Concat(FileOptions.Of(job));
        return new Answer(json => WriteTexts(json, "options", options));
    }

    /// <summary>Does the job, and writes the files that its options ask for.</summary>
    public Findings Run()
    {
        var store = PathOf(FileOptions.Out) is { } folder ? new StudyFolder(folder) : null;
        string? page = PathOf(FileOptions.Report), plots = PathOf(FileOptions.Plots);
        var reportFiles = call.IsRepeat || (page ?? plots) is null ? null : new ReportFiles(page, plots, file, store);

        var runner = new Runner { Spelling = call.Language.Spell, Progress = call.Progress, Store = store };
        var findings = Read(source => runner.Run(arguments.Request, source, call.Cancellation));
        reportFiles?.Write(new Terminal(() => Stream.Null, TextWriter.Null, TextWriter.Null), () => ReportOf(findings));
        return findings;
    }

    public Answer Present(Findings findings) => new(json =>
    {
        foreach (var output in call.Frame.Header.Items("outputs"))
            WriteOutput(json, output.AsText("outputs"), findings);
        json.WriteStartArray("messages");
        foreach (string message in findings.Messages)
            json.WriteStringValue(UserText.Escape(message));
        if (report?.LeftOut is { } leftOut)
            json.WriteStringValue($"note: {leftOut}");
        json.WriteEndArray();
    });

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<KeyValuePair<string, string>> texts)
    {
        json.WriteStartObject(name);
        foreach (var (key, text) in texts)
            json.WriteString(key, text);
        json.WriteEndObject();
    }

    private string? PathOf(string option) => call.Locate(call.Option(option)?.Text);

    private Findings Read(Func<Source?, Findings> run)
    {
        if (file is null)
            return run(arguments.Columns.Count == 0 ? null : Source.FromColumns(arguments.Columns));
        if (arguments.Columns is [var (name, _), ..])
        {
            throw new InvalidInputException(
                $"The data are in a file, so '{UserText.Shorten(name)}' cannot be given as values. Name a column of the file.");
        }
        return FileOptions.IsStudy(job)
            ? InputFile.ReadStudy(file, run)
            : InputFile.ReadData(file, () => Stream.Null, run, call.Cancellation);
    }

    private void WriteOutput(Utf8JsonWriter json, string? output, Findings findings)
    {
        if (output == "svg")
        {
            WriteTexts(json, output, ReportOf(findings).ToSvg());
            return;
        }
        string text = output switch
        {
            "json" => findings.ToJson(),
            "csv" => findings.ToCsv(),
            "text" => AsPrinted(findings),
            "html" => ReportOf(findings).ToHtml(),
            _ => throw Protocol.Refusal("outputs", "among json, text, csv, html and svg"),
        };
        json.WriteString(output, text);
    }

    private string AsPrinted(Findings findings)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        findings.Write(text, call.Cancellation);
        return text.ToString();
    }

    private Report ReportOf(Findings findings)
    {
        string? needs = arguments.Columns.Count > 0 ? "Give it the same data." : null;
        string command = call.Language.CallOf(job.Name, [.. WrittenInput(), .. arguments.Written]);
        report ??= findings.ToReport(command, needs, call.Progress, call.Cancellation);
        return report;
    }

    private string[] WrittenInput()
    {
        if (job == Job.Merge && call.Option(FileOptions.Out) is { } folder)
            return [call.Language.Argument(folder)];
        if (call.Frame.Header.Text("file") is not { } path)
            return call.Data.Count > 0 ? ["data"] : [];
        string keyword = FileOptions.IsStudy(job) ? "study" + call.Language.Assignment : "";
        return [keyword + Language.Quote(path)];
    }
}
