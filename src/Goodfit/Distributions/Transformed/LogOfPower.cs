namespace Goodfit;

/// <summary>The logarithm of ((x − threshold)/scale)^power.</summary>
internal readonly struct LogOfPower(double power, double scale, double threshold = 0) : ITransform
{
    private readonly LogUnit unit = new(scale);
    private readonly double logFactor = Math.Log(power) - Math.Log(scale);

    [MethodImpl(Inline)]
    public Lanes Apply(Lanes x) => power * unit.ToLog(x - threshold);

    [MethodImpl(Inline)]
    public Lanes LogSlope(Lanes x, Lanes image) => logFactor - image * (1 / power);

    [MethodImpl(Inline)]
    public Lanes Invert(Lanes image) => threshold + unit.FromLog(image * (1 / power));
}
