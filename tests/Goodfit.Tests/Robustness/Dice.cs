namespace Goodfit.Tests.Robustness;

/// <summary>Seeded choices. Neighbouring seeds give unrelated ones, which those of <see cref="Random"/> do not.</summary>
internal sealed class Dice(int seed, string purpose = "case")
{
    private RandomStream stream = new(RandomStream.Key(seed, purpose), 0);

    public double Uniform() => stream.NextUniform();

    public bool Chance(double probability) => Uniform() < probability;

    /// <summary>Both ends are included.</summary>
    public int Between(int least, int most) => least + stream.NextIndex(most - least + 1);

    public int Seed() => Between(0, 1 << 30);

    public T OneOf<T>(T[] choices) => choices[stream.NextIndex(choices.Length)];
}
