using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

internal sealed class SampleCommand(params string[] examples) : ToolCommand(Job.Sample, examples)
{
    // EPIPE, which has this number on Linux, macOS and the BSDs.
    private const int BrokenPipe = 32;

    public override ExitCode Run(Invocation invocation)
    {
        try
        {
            Find(invocation).Write(invocation.Terminal.OpenPipe(), invocation.Cancellation);
        }
        catch (IOException failure) when (failure.HResult == BrokenPipe)
        {
            // The reader, such as head, has all that it wants.
        }
        return ExitCode.Done;
    }
}
