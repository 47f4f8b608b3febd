using System.IO.Pipelines;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Goodfit.Cli.Commands;
using Goodfit.Cli.Worker;

namespace Goodfit.Cli.Tests.Worker;

/// <summary>A host, with its worker on another thread of this process.</summary>
internal sealed class Client : IDisposable
{
    private static readonly TimeSpan Watchdog = TimeSpan.FromMinutes(2);

    private readonly Stream requests, replies;
    private readonly Task<ExitCode> served;

    public Client()
    {
        Pipe input = new(), output = new();
        requests = input.Writer.AsStream();
        replies = output.Reader.AsStream();
        var session = new Session(output.Writer.AsStream());
        served = Task.Factory.StartNew(() => session.Serve(input.Reader.AsStream()), TaskCreationOptions.LongRunning);
        Greeting = Read().Header;
    }

    public JsonElement Greeting { get; }

    public ExitCode ExitCode => served.WaitAsync(Watchdog).GetAwaiter().GetResult();

    public void Send(string header, params double[] numbers)
    {
        requests.Write(Encoding.UTF8.GetBytes(header.ReplaceLineEndings(" ") + "\n"));
        requests.Write(MemoryMarshal.AsBytes(numbers.AsSpan()));
    }

    public void Send(byte[] bytes) => requests.Write(bytes);

    /// <summary>The next frame of one of these types.</summary>
    public Frame Await(params string[] types)
    {
        var frame = Read();
        while (!types.Contains(frame.Header.Text("type")))
            frame = Read();
        return frame;
    }

    public Frame Ask(string header, params double[] numbers)
    {
        Send(header, numbers);
        return Await("result", "error");
    }

    public void Dispose() => requests.Dispose();

    private Frame Read() => Task.Factory.StartNew(() => Frame.Read(replies), TaskCreationOptions.LongRunning)
        .WaitAsync(Watchdog).GetAwaiter().GetResult();
}
