namespace Goodfit;

/// <summary>
/// Something whose interval is sought, as a function of the parameters in the standard units of the data's fit.
/// </summary>
internal abstract class Quantity(Axis axis, Interval searched)
{
    public Axis Axis => axis;

    /// <summary>How far a limit is looked for. An end that it includes is a bound of the search, not of the quantity.</summary>
    public Interval Searched => searched;

    /// <summary>A value that a whole range of laws gives the quantity, so that its profile jumps there; usually null.</summary>
    public virtual double? Atom => null;

    public abstract double ValueAt(ReadOnlySpan<double> parameters);

    /// <summary>Null if no law gives the quantity this value.</summary>
    /// <param name="value">The value to hold.</param>
    /// <param name="distance">How far it lies from the estimate, along the axis.</param>
    public abstract Hypothesis? Holding(double value, double distance);

    /// <summary>Whether only a bound on another parameter keeps the quantity from going further at this fit.</summary>
    public virtual bool RunsOffAt(HeldFit held) => held.Outcome is { HasNoMaximum: true, HasReachedLimit: false };
}

/// <summary>One parameter, in standard units.</summary>
internal sealed class ParameterQuantity(UnivariateFamily family, int index, Interval warped, Interval searched)
    : Quantity(new Axis(warped, Units.Identity), searched)
{
    public override double ValueAt(ReadOnlySpan<double> parameters) => parameters[index];

    public override Hypothesis Holding(double value, double distance) => new() { Parameter = (index, value) };

    public override bool RunsOffAt(HeldFit held) =>
        base.RunsOffAt(held) || family.Diverging(held.Parameters, held.Outcome.OnBound).Contains(index);
}

/// <summary>The answer to a question, in the user's units.</summary>
/// <param name="question">The question.</param>
/// <param name="fitted">The fitted population, in standard units.</param>
/// <param name="lawOf">The law with given parameters.</param>
/// <param name="values">The values that the family can take, in the user's units.</param>
internal sealed class AnswerQuantity(
    Question question, Population fitted, Func<ReadOnlySpan<double>, Distribution> lawOf, Interval values)
    : Quantity(AxisOf(question, fitted, values), Interior(question.Range(values)))
{
    // A miss of this share of the distance from the estimate costs ½. The fit then misses by about 0.4% of that distance.
    private const double Slack = 1.0 / 30;

    public override double? Atom => question is QuantileQuestion && fitted.ZeroShare > 0 ? 0 : null;

    public override double ValueAt(ReadOnlySpan<double> parameters) => question.Answer(fitted with { Law = lawOf(parameters) });

    public override Hypothesis? Holding(double value, double distance)
    {
        if (!question.IsOfRecorded(fitted) && question.AsQuantile(value) is { } point)
            return fitted.OfLaw(point, question.Kind, values) is { } held ? new Hypothesis { Quantile = held } : null;
        double target = Axis.PositionOf(value);
        double slack = Slack * Math.Max(distance, 1e-6);
        return new Hypothesis { Cost = parameters => 0.5 * Square((Axis.PositionOf(ValueAt(parameters)) - target) / slack) };
    }

    // The law of the recorded values settles, even as the whole law runs off.
    public override bool RunsOffAt(HeldFit held) => base.RunsOffAt(held) && !question.IsOfRecorded(fitted);

    private static Axis AxisOf(Question question, Population fitted, Interval values) =>
        new(Interior(question.Range(values)), question is QuantileQuestion ? fitted.Units : Units.Identity);

    private static Interval Interior(Interval range) => new(range.Lower, range.Upper);
}
