using System.Diagnostics;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

/// <summary>The message for a failure that is not the fault of the user's input.</summary>
internal static class Failure
{
    public static string Describe(Exception failure) => failure switch
    {
        IOException => $"error: Cannot write the results: {failure.Message}",
        OutOfMemoryException => "error: There is not enough memory. Use fewer rows, columns or replicates.",
        _ => $"internal error: {failure.Message} ({failure.GetType().Name}{Origin(failure)}). "
            + $"This is a bug in goodfit {Runner.Version}; please report it.",
    };

    // Unlike Exception.TargetSite, this needs no reflection, so the native build has it too.
    private static string Origin(Exception failure)
    {
        var frame = new StackTrace(failure).GetFrame(0);
        var method = frame is null ? null : DiagnosticMethodInfo.Create(frame);
        return method is null ? "" : $" in {method.DeclaringTypeName}.{method.Name}";
    }
}
