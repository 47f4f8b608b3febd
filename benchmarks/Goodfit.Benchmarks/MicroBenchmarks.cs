using BenchmarkDotNet.Attributes;

namespace Goodfit.Benchmarks;

/// <summary>One replicate of each family at n = 100, with its default tests.</summary>
[MemoryDiagnoser]
public class ReplicateBenchmarks
{
    private Replicates.Worker? worker;
    private long index;

    public static IEnumerable<string> Families => Replicates.Families;

    [ParamsSource(nameof(Families))]
    public string Family { get; set; } = "";

    [GlobalSetup]
    public void Prepare() => worker = Replicates.Of(Family).CreateWorker();

    [Benchmark]
    public bool Replicate()
    {
        var random = new RandomStream(0, index++);
        return worker!.Replicate(ref random);
    }
}

/// <summary>The vector kernels on 100 values, beside the runtime's own.</summary>
[MemoryDiagnoser]
public class KernelBenchmarks
{
    private const int Count = 100;

    private readonly LaneArray input = LaneArray.OfRanks(Count, rank => rank / 10.0), output = new(Count);
    private readonly Scratch scratch = new(Count);
    private RandomStream random = new(0, 0);

    [Benchmark]
    public void ExpAndLog()
    {
        for (int i = 0; i < input.Blocks; i++)
            output[i] = VectorMath.Exp(input[i]) + VectorMath.Log(input[i]);
    }

    [Benchmark]
    public void RuntimeExpAndLog()
    {
        for (int i = 0; i < input.Blocks; i++)
            output[i] = System.Numerics.Vector.Exp(input[i]) + System.Numerics.Vector.Log(input[i]);
    }

    [Benchmark]
    public void DrawAndSort()
    {
        Variates.Uniform(ref random, output);
        scratch.Sort(output);
    }

    [Benchmark]
    public void RuntimeDrawAndSort()
    {
        Variates.Uniform(ref random, output);
        output.Values.Sort();
    }

    [Benchmark]
    public void IncompleteGammaTails()
    {
        var gamma = new IncompleteGamma(0.6);
        for (int i = 0; i < input.Blocks; i++)
            output[i] = gamma.TailsAt(input[i], VectorMath.Log(input[i])).Lower;
    }
}
