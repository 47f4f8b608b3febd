using System.Text;

namespace Goodfit.Cli;

/// <summary>Writes a file whole or not at all, and never over the input.</summary>
internal static class AtomicFile
{
    /// <summary>
    /// Refuses a path that cannot be written, or that leads to <paramref name="input"/>. Call it before the long work.
    /// </summary>
    public static void Check(string path, string? input = null) => Guard(path, () =>
    {
        string target = RealPath.Of(path);
        if (Directory.Exists(target) || Path.EndsInDirectorySeparator(path))
            throw new InvalidInputException($"'{path}' is a folder. Name a file in it.");
        if (!Directory.Exists(Path.GetDirectoryName(target)))
            throw new InvalidInputException($"Cannot write '{path}': its folder does not exist. Create it first.");

        string? source = input == "-" && OperatingSystem.IsLinux() ? "/dev/stdin" : input;
        if (source is not (null or "" or "-") && RealPath.AreSame(target, source))
            throw new InvalidInputException($"'{path}' is the input file. Choose another name for the output.");
        if (IsSpecial(target))
            throw new InvalidInputException($"'{path}' is a device or a pipe. Name an ordinary file.");
        File.Create(TemporaryBeside(target), 1, FileOptions.DeleteOnClose).Dispose();
    });

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>A reader sees the old file or the new one, even after a crash.</summary>
    public static void Write(string path, byte[] content) => Guard(path, () =>
    {
        string target = RealPath.Of(path);
        string temporary = TemporaryBeside(target);
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(target));
                new OutputStream(file).Write(content);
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

    // A pipe or a socket has no length. Opened for both reading and writing, a pipe does not wait for its other end.
    private static bool IsSpecial(string target)
    {
        if (target.StartsWith(@"\\.\", StringComparison.Ordinal) || Path.GetDirectoryName(target) == "/dev")
            return true;
        if (new FileInfo(target) is not { Exists: true, Length: 0 })
            return false;
        using var file = new FileStream(target, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        return !file.CanSeek;
    }

    /// <summary>Names the path when the work on it fails.</summary>
    public static void Guard(string path, Action work)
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
