namespace Goodfit;

/// <summary>A change of units: x = Centre + Spread · z, where z is in standard units.</summary>
internal readonly record struct Units(double Centre, double Spread)
{
    public static Units Identity => new(0, 1);

    public double ToStandard(double value, Role role = Role.Location) => role switch
    {
        Role.Location => (value - Centre) / Spread,
        Role.Scale => value / Spread,
        Role.LogScale => value - Math.Log(Spread),
        _ => value,
    };

    public double FromStandard(double value, Role role = Role.Location) => role switch
    {
        Role.Location => Centre + Spread * value,
        Role.Scale => Spread * value,
        Role.LogScale => value + Math.Log(Spread),
        _ => value,
    };

    /// <summary>These units followed by a further standardisation.</summary>
    public Units Then(Units inner) => new(FromStandard(inner.Centre), Spread * inner.Spread);
}
