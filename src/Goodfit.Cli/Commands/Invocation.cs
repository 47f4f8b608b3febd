using System.CommandLine;
using Goodfit.Toolkit.Output;

namespace Goodfit.Cli.Commands;

/// <summary>One run of the tool.</summary>
/// <param name="Arguments">The command line as typed, without the program's name.</param>
/// <param name="Parsed">The same, parsed.</param>
/// <param name="Terminal">The standard streams.</param>
/// <param name="Cancellation">Set by Ctrl-C.</param>
internal sealed record Invocation(
    IReadOnlyList<string> Arguments, ParseResult Parsed, Terminal Terminal, CancellationToken Cancellation);
