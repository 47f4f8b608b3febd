using System.Text.Json;
using Goodfit.Toolkit;

namespace Goodfit.Web;

/// <summary>The page's form as a request to the toolkit, with the data that it is about.</summary>
internal sealed class Call
{
    private readonly Request request;
    private readonly byte[] data;
    private readonly string file;
    private readonly string? needs;
    private readonly Dictionary<string, string> labels;

    /// <param name="question">A <c>Question</c> of site/protocol.d.ts.</param>
    /// <param name="data">The bytes of the file.</param>
    public Call(string question, byte[] data)
    {
        using var document = JsonDocument.Parse(question);
        var root = document.RootElement;

        // Job.Parse would bring the code of every job into the download.
        request = new Request(TextOf(root.GetProperty("job")) == Job.Test.Name ? Job.Test : Job.Compare);
        foreach (var option in root.GetProperty("options").EnumerateObject())
            request = request.With(option.Name, option.Value.EnumerateArray().Select(TextOf));
        this.data = data;
        file = TextOf(root.GetProperty("file"));
        needs = root.GetProperty("needs").GetString();
        labels = root.GetProperty("labels").EnumerateObject().ToDictionary(label => label.Name, label => TextOf(label.Value));
    }

    public Task<string> PreviewAsync() =>
        AnswerAsync(source => Replies.Of(new Runner { Spelling = Spell }.Preview(request, source)));

    /// <param name="showProgress">Receives the name of a stage, and the share of it that is done.</param>
    /// <param name="showVerdict">Receives the verdict on a lone sample, before the report is drawn.</param>
    public Task<string> AnalyseAsync(Action<string, double> showProgress, Action<string> showVerdict) => AnswerAsync(source =>
    {
        var findings = Find(source, new Stage("analysis", showProgress));
        if (findings.Verdict is { } verdict)
            showVerdict(UserText.Escape(verdict));
        string command = Shell.CommandLine(request, source.Name);
        var report = findings.ToReport(command, needs, new Stage("plots", showProgress));
        return Replies.Of(findings, report, command);
    });

    // A browser lets .NET start no thread. Their number never changes a result, so the command line leaves it out.
    public Findings Find(Source source, IProgress<double>? progress) =>
        new Runner { Spelling = Spell, Progress = progress }.Run(request.With("threads", "1"), source);

    private static string TextOf(JsonElement element) => element.GetString() ?? "";

    private async Task<string> AnswerAsync(Func<Source, string> work)
    {
        try
        {
            return work(await Source.FromBytesAsync(data, file));
        }
        catch (InvalidInputException refusal)
        {
            return Replies.Of(refusal);
        }
    }

    // An option is called by the label of its field, and a job by its question. What has neither is for the command alone.
    private string Spell(Remedy remedy)
    {
        if (labels.TryGetValue($"{remedy.Option} {remedy.Value}", out string? choice))
            return remedy.Option == Job.RemedyOption ? choice : $"“{choice}”";
        if (!labels.TryGetValue(remedy.Option, out string? label))
            return Shell.Spell(remedy);
        return remedy.Value is null ? $"“{label}”" : $"“{label}: {remedy.Value}”";
    }

    // Progress<T> would wait for the worker's event loop, which does not turn during a call.
    private sealed class Stage(string name, Action<string, double> show) : IProgress<double>
    {
        public void Report(double value) => show(name, value);
    }
}
