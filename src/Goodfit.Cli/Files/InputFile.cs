using Goodfit.Toolkit;

namespace Goodfit.Cli;

/// <summary>Opens the file that a command reads, and names it when that fails.</summary>
internal static class InputFile
{
    /// <summary>Hands over the file at <paramref name="path"/>, or standard input when that is <c>-</c>.</summary>
    public static Findings ReadData(
        string path, Func<Stream> standardInput, Func<Source, Findings> read, CancellationToken cancellation)
    {
        Source From(Stream stream, string name) =>
            Source.FromStream(stream.CanSeek ? stream : new InterruptiblePipe(stream, cancellation), name);

        try
        {
            if (path == "-")
                return read(From(standardInput(), "standard input"));
            using var file = OpenData(path);
            return read(From(file, Path.GetFileName(path)));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"Cannot read '{path}': {failure.Message}", failure);
        }
    }

    public static Findings ReadStudy(string path, Func<Source, Findings> read)
    {
        try
        {
            using var file = path.Length > 0 ? File.OpenRead(RealPath.ToOpen(path)) : throw new FileNotFoundException();
            return read(Source.FromStream(file, path));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"Cannot read the study file '{path}': {StudyProblem(path, failure)}", failure);
        }
    }

    private static FileStream OpenData(string path)
    {
        string real = RealPath.ToOpen(path);
        if (Directory.Exists(real))
            throw new InvalidInputException($"'{path}' is a folder. Name a file in it.");
        if (!File.Exists(real))
            throw new InvalidInputException($"There is no file '{path}'.");

        // Excel keeps the file that it shows open for writing.
        return new FileStream(real, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
    }

    private static string StudyProblem(string path, Exception failure)
    {
        if (Directory.Exists(path))
            return "it is a folder. To read a study's results, use 'goodfit merge'.";
        return File.Exists(path) ? failure.Message : "there is no such file. Check the name; laws go after --against.";
    }
}
