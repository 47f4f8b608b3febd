using System.Text;
using Goodfit.Toolkit;
using Microsoft.Win32.SafeHandles;

namespace Goodfit.Cli;

/// <summary>The standard streams. Results go to <see cref="Output"/>; messages and progress go to standard error.</summary>
/// <param name="openInput">Opens standard input.</param>
/// <param name="output">Standard output.</param>
/// <param name="error">Standard error.</param>
/// <param name="isWatched">Whether standard error is a terminal.</param>
internal sealed class Terminal(Func<Stream> openInput, TextWriter output, TextWriter error, bool isWatched = false)
{
    private const int BufferSize = 1 << 16;

    private readonly Lock gate = new();
    private int statusLength;

    public Func<Stream> OpenInput => openInput;

    public TextWriter Output => output;

    /// <summary>
    /// Opens standard output for a long stream of text. Unlike <see cref="Output"/>, it throws once its reader has gone.
    /// </summary>
    public Func<TextWriter> OpenPipe { get; init; } = () => output;

    public bool IsWatched => isWatched;

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
            UseUtf8UntilExit();
        var streams = OutputStream.OpenStandard();
        var (output, error) = (Utf8(streams.Output), Utf8(streams.Error));
        return new Terminal(Console.OpenStandardInput, output, error, !Console.IsErrorRedirected)
        {
            OpenPipe = () => OperatingSystem.IsWindows() || !Console.IsOutputRedirected ? output : UnixPipe() ?? output,
        };
    }

    /// <summary>Writes one line to standard error. It may quote the user's text.</summary>
    public void Tell(string message)
    {
        lock (gate)
        {
            ShowStatus("");
            WriteError(UserText.Escape(message) + "\n");
        }
    }

    /// <summary>Replaces the passing line at the foot of a terminal. An empty one erases it.</summary>
    public void ShowStatus(string status)
    {
        lock (gate)
        {
            if (isWatched && status.Length + statusLength > 0)
            {
                // Two more places cover the ^C that the terminal echoes.
                WriteError($"\r{status.PadRight(statusLength + 2)}\r");
                statusLength = status.Length;
            }
        }
    }

    // The code page belongs to the console, and would outlast this process. Environment.Exit raises the event too.
    private static void UseUtf8UntilExit()
    {
        var before = Console.OutputEncoding;
        Console.OutputEncoding = Encoding.UTF8;
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = before;
    }

    private static StreamWriter Utf8(Stream stream) => new(stream, new UTF8Encoding(false), BufferSize) { NewLine = "\n" };

    // The console's own stream ignores a broken pipe. A file keeps to that stream, which shares its position with the shell.
    private static StreamWriter? UnixPipe()
    {
        var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return stream.CanSeek ? null : Utf8(new OutputStream(stream));
    }

    private void WriteError(string text)
    {
        try
        {
            error.Write(text);
            error.Flush();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so, and the results and the exit code still count.
        }
    }
}
