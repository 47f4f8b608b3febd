using System.Runtime.InteropServices;
using Goodfit.Cli.Commands;

namespace Goodfit.Cli.Worker;

/// <summary><c>goodfit worker</c>: a session on the standard streams, which lasts no longer than the parent process.</summary>
internal static class WorkerProcess
{
    public const string Command = "worker";

    private static readonly TimeSpan ParentCheck = TimeSpan.FromMilliseconds(250);

    public static ExitCode Run(IReadOnlyList<string> arguments)
    {
        if (arguments.Count > 0 || !Console.IsInputRedirected)
        {
            Console.Error.WriteLine("'goodfit worker' serves the Python and R packages over its standard input and output, "
                + "and takes no options. The manual's page docs/worker.md has the protocol.");
            return arguments is ["--help" or "-h"] ? ExitCode.Done : ExitCode.BadInput;
        }

        // A terminal sends Ctrl-C to the parent and its children alike. What it means is for the parent to say.
        using var interruption = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        if (!OperatingSystem.IsWindows())
            EndWithParent();
        try
        {
            return new Session(OutputStream.OpenStandard().Output).Serve(Console.OpenStandardInput());
        }
        catch (IOException failure)
        {
            Console.Error.WriteLine(Failure.Describe(failure));
            return ExitCode.InternalError;
        }
    }

    // The input usually ends with the parent, but a fork of the parent may hold it open.
    private static void EndWithParent()
    {
        int parent = ParentId();
        var watch = new Thread(() =>
        {
            while (ParentId() == parent)
                Thread.Sleep(ParentCheck);
            Environment.Exit((int)ExitCode.Done);
        });
        watch.IsBackground = true;
        watch.Start();
    }

    [DllImport("libc", EntryPoint = "getppid")]
    private static extern int ParentId();
}
