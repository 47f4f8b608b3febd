namespace Goodfit;

/// <summary>A numbered series of samples, any stretch of which can be run alone and tallied.</summary>
internal abstract class Simulation(Sampler sampler, long samples)
{
    public const int MostUnits = 200;

    // A unit takes about a second of the cheapest tests, and minutes of the dearest.
    private const double ValuesPerUnit = 1e7;

    public Sampler Sampler => sampler;

    public long Samples => samples;

    /// <summary>The number of values drawn, as a measure of the cost.</summary>
    public double Work => (double)samples * sampler.Model.Count * sampler.Model.Dimension * FitsPerSample;

    public int Units => (int)Math.Clamp(Math.Ceiling(Work / ValuesPerUnit), 1, Math.Clamp(samples / LeastUnit, 1, MostUnits));

    /// <summary>The null samples on which the tally's bins depend, if any.</summary>
    public virtual NullSource? Source => null;

    public abstract int Columns { get; }

    protected virtual int FitsPerSample => 1;

    protected virtual long LeastUnit => 1;

    /// <summary>Tallies the samples from <paramref name="first"/> up to, but without, <paramref name="end"/>.</summary>
    public abstract Tally Run(long first, long end, PilotCache pilots, ReplicateLoop loop);
}
