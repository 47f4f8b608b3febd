using System.Text.Json;

namespace Goodfit.Cli.Worker;

/// <summary>One request, with its vectors taken out of the frame.</summary>
internal sealed class Call
{
    private int numbersTaken;

    public Call(Frame frame, IProgress<double> progress, CancellationToken cancellation)
    {
        Frame = frame;
        Progress = progress;
        Cancellation = cancellation;
        Name = frame.Header.RequiredText("call");
        Language = Language.Parse(frame.Header.Text("language"));
        Data = [.. frame.Header.Items("data").Select(ReadVector)];
        Options = [.. frame.Header.Items("options").Select(ReadVector)];
        if (numbersTaken < frame.Numbers.Length)
            throw Miscounted();
    }

    public Frame Frame { get; }

    public IProgress<double> Progress { get; }

    public CancellationToken Cancellation { get; }

    public string Name { get; }

    public Language Language { get; }

    public IReadOnlyList<NamedVector> Data { get; }

    public IReadOnlyList<NamedVector> Options { get; }

    /// <summary>Whether it was sent before, and is sent again for another output.</summary>
    public bool IsRepeat => Frame.Header.IsOn("again");

    public NamedVector? Option(string name) => Options.FirstOrDefault(option => option.Name == name);

    /// <summary>A path as the caller meant it, whose working directory may have changed since the worker began.</summary>
    public string? Locate(string? path) => path is null or "" ? path : Path.Combine(Frame.Header.Text("directory") ?? ".", path);

    private static InvalidInputException Miscounted() =>
        Protocol.Refusal("numbers", "the sum of its vectors' numbers and truths");

    private NamedVector ReadVector(JsonElement vector)
    {
        Array values;
        if (vector.Whole("numbers") is { } numbers)
            values = Take(numbers);
        else if (vector.Whole("truths") is { } truths)
            values = Array.ConvertAll(Take(truths), bool? (value) => double.IsNaN(value) ? null : value != 0);
        else
            values = vector.Items("texts").Select(text => text.AsText("texts")).ToArray();
        return new NamedVector(vector.RequiredText("name"), values, vector.Text("label"), vector.Text("misaligned"));
    }

    private double[] Take(long count)
    {
        if (count < 0 || count > Frame.Numbers.Length - numbersTaken)
            throw Miscounted();
        double[] taken = Frame.Numbers[numbersTaken..(numbersTaken + (int)count)];
        numbersTaken += taken.Length;
        return taken;
    }
}
