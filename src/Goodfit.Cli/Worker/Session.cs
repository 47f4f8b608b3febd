using System.Collections.Concurrent;
using System.Numerics;
using Goodfit.Cli.Commands;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Worker;

/// <summary>Answers requests one after another, while it listens for their cancellation and for the end of its input.</summary>
internal sealed class Session(Stream output)
{
    // That of a main thread on Linux. Other threads get far less on macOS.
    private const int StackSize = 8 << 20;

    private readonly Replies replies = new(output);
    private readonly ConcurrentDictionary<Frame, CancellationTokenSource> unanswered = new(ReferenceEqualityComparer.Instance);
    private (Frame Frame, Findings Findings)? latest;

    /// <summary>Returns when the input ends, and leaves any work unfinished.</summary>
    public ExitCode Serve(Stream input)
    {
        replies.Send("ready", id: null, json =>
        {
            json.WriteNumber("protocol", Protocol.Version);
            json.WriteString("version", Runner.Version);
            json.WriteNumber("vectorBits", 8 * Vector<byte>.Count);
        });
        var queue = new BlockingCollection<Frame>();
        new Thread(() => AnswerAll(queue), StackSize) { IsBackground = true }.Start();
        try
        {
            Listen(new BufferedStream(input), queue);
            return ExitCode.Done;
        }
        catch (Exception fault) when (fault is InvalidDataException or InvalidInputException)
        {
            replies.SendError(id: null, "protocol", fault.Message);
            return ExitCode.BadInput;
        }
        catch (IOException)
        {
            // A parent that is killed with replies unread can break the input rather than end it.
            return ExitCode.Done;
        }
        finally
        {
            queue.CompleteAdding();
            Cancel(_ => true);
        }
    }

    private void Listen(Stream input, BlockingCollection<Frame> queue)
    {
        while (Frame.Read(input) is { } frame)
        {
            if (frame.Header.Whole("cancel") is { } id)
            {
                Cancel(request => request.Header.Whole("id") == id);
                continue;
            }

            // A faulty id is refused here, because no reply could name it.
            _ = frame.Header.Whole("id");
            unanswered[frame] = new CancellationTokenSource();
            queue.Add(frame);
        }
    }

    private void Cancel(Func<Frame, bool> isMeant)
    {
        foreach (var (_, cancellation) in unanswered.Where(request => isMeant(request.Key)))
            cancellation.Cancel();
    }

    private void AnswerAll(BlockingCollection<Frame> queue)
    {
        try
        {
            foreach (var frame in queue.GetConsumingEnumerable())
            {
                Answer(frame, unanswered[frame].Token);
                unanswered.TryRemove(frame, out _);
            }
        }
        catch (IOException)
        {
            // Nobody reads the replies any more.
        }
    }

    private void Answer(Frame frame, CancellationToken cancellation)
    {
        long? id = frame.Header.Whole("id");
        replies.Send("started", id);
        try
        {
            cancellation.ThrowIfCancellationRequested();
            using var progress = new ProgressBar((share, bar) => SendProgress(id, share, bar));
            replies.SendResult(id, Perform(new Call(frame, progress, cancellation)), frame.Header.IsOn("base64"));
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            replies.SendError(id, "cancelled", "Interrupted.");
        }
        catch (InvalidInputException refusal)
        {
            replies.SendError(id, "input", UserText.Escape(refusal.Message));
        }
        catch (Exception failure)
        {
            replies.SendError(id, "internal", UserText.Escape(Failure.Describe(failure)));
        }
    }

    private Answer Perform(Call call) => call.Name switch
    {
        "law" => LawCall.Perform(call),
        "options" => JobCall.ListOptions(call),
        _ => PerformJob(call),
    };

    // A notebook asks for the report right after the results, and should not wait for the same simulation twice.
    private Answer PerformJob(Call call)
    {
        var job = new JobCall(call);
        if (!call.IsRepeat || latest?.Frame.AsksTheSameAs(call.Frame) != true)
        {
            latest = null;
            latest = (call.Frame, job.Run());
        }
        return job.Present(latest.Value.Findings);
    }

    private void SendProgress(long? id, double share, string bar)
    {
        if (bar.Length == 0)
            return;
        replies.Send("progress", id, json =>
        {
            json.WriteNumber("share", share);
            json.WriteString("text", bar);
        });
    }
}
