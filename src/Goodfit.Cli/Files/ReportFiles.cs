using System.Text;
using Goodfit.Toolkit;

namespace Goodfit.Cli;

/// <summary>The page and the folder of figures that the user asked for, known to be writable.</summary>
internal sealed class ReportFiles
{
    private const string PageOpening = "<!DOCTYPE html>";

    private readonly string? page, folder, input;

    public ReportFiles(string? page, string? folder, string? input)
    {
        (this.page, this.folder, this.input) = (page, folder, input);
        if (folder is not null)
            CheckFolder(folder);
        if (page is not null)
            CheckPage(page);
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
            AtomicFile.Write(page, report.ToHtml());
            terminal.Tell($"Wrote the report to {page}.");
        }
        if (report.LeftOut is { } leftOut)
            terminal.Tell($"note: {leftOut}");
    }

    private static string Whole(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    // A slip such as "--report data.csv" must cost no data, even if those came on standard input or are not this run's.
    private static bool HoldsSomethingElse(string path)
    {
        bool isPage = Path.GetExtension(path).ToUpperInvariant() is ".HTML" or ".HTM";
        if (isPage || new FileInfo(path) is not { Exists: true, Length: > 0 })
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

    private void CheckFolder(string path)
    {
        if (File.Exists(path))
            throw new InvalidInputException($"--plots takes a folder, but '{path}' is a file. Choose another name.");
        AtomicFile.Check(Directory.Exists(path) ? Path.Join(path, "figure.svg") : Path.TrimEndingDirectorySeparator(path), input);
    }

    private void CheckPage(string path)
    {
        if (path == "-")
            throw new InvalidInputException("Standard output holds the results. Give --report a file name, such as report.html.");
        if (folder is not null && !Directory.Exists(folder) && !string.IsNullOrWhiteSpace(path))
        {
            if (Whole(path) == Whole(folder))
                throw new InvalidInputException($"--report and --plots both name '{path}'. Give the report a name of its own.");

            // The page may go into the folder that is about to be made.
            if (Path.GetDirectoryName(Path.GetFullPath(path)) == Whole(folder))
                return;
        }
        AtomicFile.Check(path, input);
        if (HoldsSomethingElse(path))
        {
            throw new InvalidInputException(
                $"'{path}' exists and is not a report, so it is kept. Choose a name that ends in .html.");
        }
    }

    private void WritePlots(Report report, string path, Terminal terminal)
    {
        try
        {
            Directory.CreateDirectory(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"Cannot create the folder '{path}': {failure.Message}", failure);
        }

        var files = report.ToSvg().Select(figure => (Path: Path.Join(path, figure.Key + ".svg"), Svg: figure.Value)).ToList();
        files.ForEach(file => AtomicFile.Check(file.Path, input));
        files.ForEach(file => AtomicFile.Write(file.Path, file.Svg));
        terminal.Tell($"Wrote {files.Count} {(files.Count == 1 ? "figure" : "figures")} to {path}.");
    }
}
