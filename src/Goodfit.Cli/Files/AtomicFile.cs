using System.Text;

namespace Goodfit.Cli;

/// <summary>Writes a file whole or not at all, and never over the input.</summary>
internal static class AtomicFile
{
    private const int MostLinks = 40;

    /// <summary>
    /// Refuses a path that cannot be written, or that leads to <paramref name="input"/>. Call it before the long work.
    /// </summary>
    public static void Check(string path, string? input = null) => Guard(path, () =>
    {
        string target = Resolve(path);
        if (Directory.Exists(target) || Path.EndsInDirectorySeparator(path))
            throw new InvalidInputException($"'{path}' is a folder. Name a file in it.");
        if (!Directory.Exists(Path.GetDirectoryName(target)))
            throw new InvalidInputException($"Cannot write '{path}': its folder does not exist. Create it first.");

        var letterCase = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        string? source = input is not "-" ? input : OperatingSystem.IsLinux() ? "/dev/stdin" : null;
        if (source is [_, ..] && target.Equals(Resolve(source), letterCase))
            throw new InvalidInputException($"'{path}' is the input file. Choose another name for the output.");
        if (target.StartsWith(@"\\.\", StringComparison.Ordinal) || Path.GetDirectoryName(target) == "/dev")
            throw new InvalidInputException($"'{path}' is a device. Name an ordinary file.");
        File.Create(TemporaryBeside(target), 1, FileOptions.DeleteOnClose).Dispose();
    });

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>A reader sees the old file or the new one, even after a crash.</summary>
    public static void Write(string path, byte[] content) => Guard(path, () =>
    {
        string target = Resolve(path), temporary = TemporaryBeside(target);
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(target));
                file.Write(content);
                file.Flush(flushToDisk: true);
            }
            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    });

    private static string TemporaryBeside(string target) =>
        Path.Join(Path.GetDirectoryName(target), $".goodfit-{Guid.NewGuid():N}.tmp");

    // The path with every symbolic link in it followed.
    private static string Resolve(string path, int links = 0)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;
        string folder = Resolve(parent, links), entry = Path.Join(folder, Path.GetFileName(full));
        if (new FileInfo(entry).LinkTarget is not { } target)
            return entry;
        return links < MostLinks
            ? Resolve(Path.Combine(folder, target), links + 1)
            : throw new IOException("Its links form a loop.");
    }

    private static void Guard(string path, Action work)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
            throw new InvalidInputException("The name of the output file is empty or invalid. Give a file name.");
        try
        {
            work();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            string reason = failure is UnauthorizedAccessException ? "permission is denied." : failure.Message;
            throw new InvalidInputException($"Cannot write '{path}': {reason}", failure);
        }
    }
}
