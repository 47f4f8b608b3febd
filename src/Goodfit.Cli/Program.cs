using System.Runtime.InteropServices;
using Goodfit.Cli.Commands;
using Goodfit.Cli.Worker;

namespace Goodfit.Cli;

internal static class Program
{
    // How long work that cannot look at its token, such as a read from the keyboard, may hold up Ctrl-C.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(400);

    private static int Main(string[] arguments)
    {
        if (arguments is [WorkerProcess.Command, .. var rest])
            return (int)WorkerProcess.Run(rest);

        var terminal = Terminal.OfProcess();
        using var interruption = new CancellationTokenSource();
        using var registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            interruption.Cancel();
            Thread.Sleep(Grace);
            terminal.ShowStatus("");
            Environment.Exit((int)ExitCode.Interrupted);
        });
        return (int)Application.Run(arguments, terminal, interruption.Token);
    }
}
