using System.Text;
using Goodfit.Toolkit;

namespace Goodfit.Cli;

/// <summary>The page and the folder of figures that the user asked for, known to be writable.</summary>
internal sealed class ReportFiles
{
    private const string PageOpening = "<!DOCTYPE html>";

    private readonly string? page, folder, input;
    private readonly StudyFolder? study;

    /// <param name="page">The page's path, if one is wanted.</param>
    /// <param name="folder">The figures' folder, if they are wanted.</param>
    /// <param name="input">The file that the command reads.</param>
    /// <param name="study">The study's folder, which may be yet to be made.</param>
    public ReportFiles(string? page, string? folder, string? input, StudyFolder? study)
    {
        this.page = page;
        this.folder = folder;
        this.input = input;
        this.study = study;
        if (folder is not null)
            AtomicFile.Guard(folder, () => CheckFolder(folder));
        if (page is not null)
            AtomicFile.Guard(page, () => CheckPage(page));
    }

    public void Write(Terminal terminal, Func<Report> create)
    {
        // The results need not wait for the figures.
        terminal.Output.Flush();
        var report = create();
        if (folder is not null)
            WritePlots(report, folder, terminal);
        if (page is not null)
        {
            // The run may have been long, and may itself have made a file there.
            AtomicFile.Guard(page, () => CheckPage(page));
            AtomicFile.Write(page, report.ToHtml());
            terminal.Tell($"Wrote the report to {page}.");
        }
        if (report.LeftOut is { } leftOut)
            terminal.Tell($"note: {leftOut}");
    }

    // A slip such as "--report data.csv" must cost no data, even if those came on standard input or are not this run's.
    // What counts is the file that would be replaced, not the name of a link to it.
    private static bool HoldsSomethingElse(string link, params string[] extensions)
    {
        string path = RealPath.Of(link);
        bool isOfKind = extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);
        if (isOfKind || new FileInfo(path) is not { Exists: true, Length: > 0 })
            return false;
        try
        {
            using var file = File.OpenRead(path);
            byte[] start = new byte[PageOpening.Length];
            file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            return Encoding.UTF8.GetString(start) != PageOpening;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return true;
        }
    }

    private static bool IsInNewFolder(string path, string? folder) => !string.IsNullOrWhiteSpace(folder)
        && !Directory.Exists(RealPath.Of(folder))
        && Path.GetDirectoryName(RealPath.Of(path)) is { } parent && RealPath.AreSame(parent, folder);

    private void CheckFolder(string path)
    {
        if (File.Exists(RealPath.Of(path)))
            throw new InvalidInputException($"--plots takes a folder, but '{path}' is a file. Choose another name.");
        RefuseStudyFile(path);
        if (Directory.Exists(RealPath.Of(path)))
            AtomicFile.Check(Path.Join(path, "figure.svg"), input);
        else if (!IsInNewFolder(path, study?.Name))
            AtomicFile.Check(Path.TrimEndingDirectorySeparator(path), input);
    }

    private void CheckPage(string path)
    {
        if (path == "-")
            throw new InvalidInputException("Standard output holds the results. Give --report a file name, such as report.html.");
        foreach (var (flag, other) in new[] { ("--plots", folder), ("--out", study?.Name) })
        {
            if (!string.IsNullOrWhiteSpace(other) && !Directory.Exists(other) && RealPath.AreSame(path, other))
                throw new InvalidInputException($"--report and {flag} both name '{path}'. Give the report a name of its own.");
        }
        RefuseStudyFile(path);

        // The page may go into a folder that is about to be made.
        if (IsInNewFolder(path, folder) || IsInNewFolder(path, study?.Name))
            return;
        AtomicFile.Check(path, input);
        if (HoldsSomethingElse(path, ".html", ".htm"))
        {
            throw new InvalidInputException(new FileInfo(path).LinkTarget is { } target
                ? $"'{path}' is a link to '{target}', which is not a report, so it is kept. Choose another name."
                : $"'{path}' exists and is not a report, so it is kept. Choose a name that ends in .html.");
        }
    }

    private void CheckFigure(string path)
    {
        AtomicFile.Check(path, input);
        if (HoldsSomethingElse(path, ".svg"))
            throw new InvalidInputException($"'{path}' is a link to another kind of file, which is kept. Remove the link.");
    }

    private void RefuseStudyFile(string path)
    {
        if (study?.Owns(path) == true)
            throw new InvalidInputException($"'{path}' is where the study keeps its results. Choose another name.");
    }

    private void WritePlots(Report report, string path, Terminal terminal)
    {
        try
        {
            Directory.CreateDirectory(RealPath.Of(path));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"Cannot create the folder '{path}': {failure.Message}", failure);
        }

        var files = report.ToSvg().Select(figure => (Path: Path.Join(path, figure.Key + ".svg"), Svg: figure.Value)).ToList();
        files.ForEach(file => CheckFigure(file.Path));
        files.ForEach(file => AtomicFile.Write(file.Path, file.Svg));
        terminal.Tell($"Wrote {files.Count} {(files.Count == 1 ? "figure" : "figures")} to {path}.");
    }
}
