using System.Runtime.Intrinsics;

namespace Goodfit;

/// <summary>
/// The fast fit of a <see cref="LocationScaleForm"/>: Newton's method with analytic derivatives in the intercept and the slope
/// of z = a + by. A buffer for one thread.
/// </summary>
internal sealed class LocationScaleAscent(LocationScaleForm form)
{
    private const int Intercept = 0, Slope = 1;

    // Beyond these, the scale or the window's probability is nearly out of range. The general search stays within them.
    private const double FurthestLogLocation = 600, DeepestLogTail = -LikelihoodSurface.DeepestWindow;

    private readonly double sign = form.Law == StandardLaw.LargestExtreme ? -1 : 1;
    private readonly LocationScaleRows rows = new(form.IsOnLogs, form.Law == StandardLaw.LargestExtreme ? -1 : 1);

    /// <summary>The log-likelihood of the latest fit.</summary>
    public double Maximum { get; private set; }

    /// <summary>As <see cref="LikelihoodFitter"/> fits, or null to leave the sample to the general search.</summary>
    public FitOutcome? Fit(
        RecordedSample sample, ParameterSet free, HeldQuantile? held, Span<double> parameters, ReadOnlySpan<double> start)
    {
        if ((held is not null && !free.Contains(form.LocationIndex)) || !rows.Load(sample))
            return null;
        return form.Law switch
        {
            StandardLaw.Normal => Fit<NormalLaw>(sample, free, held, parameters, start),
            StandardLaw.Logistic => Fit<LogisticLaw>(sample, free, held, parameters, start),
            _ => Fit<SmallestExtremeLaw>(sample, free, held, parameters, start),
        };
    }

    private FitOutcome? Fit<TLaw>(
        RecordedSample sample, ParameterSet free, HeldQuantile? held, Span<double> parameters, ReadOnlySpan<double> start)
        where TLaw : struct, IStandardLaw
    {
        var (mean, unit, range) = rows.Summary;
        bool fitsSlope = form.SpreadIndex is { } index && free.Contains(index);
        bool fitsIntercept = free.Contains(form.LocationIndex) && held is null;

        // A fixed location or quantile is a fixed intercept, once the axis is centred on it.
        var (centre, intercept) = (mean, 0.0);
        if (held is { } quantile)
            (centre, intercept) = (rows.ToAxis(quantile.Value), StandardQuantile<TLaw>(quantile));
        else if (!fitsIntercept)
            centre = sign * form.Location(parameters);

        // From the cold start no z is so large that its exponential swamps the rest.
        double slope = Math.Min(1, 8 * unit / (range + Math.Abs(centre - mean)));
        if (!fitsSlope || !start.IsEmpty)
            slope = unit * form.Rate(fitsSlope ? start : parameters);
        if (fitsIntercept && !start.IsEmpty)
            intercept = slope * (centre - sign * form.Location(start)) / unit;

        double leastSlope = sample.IsTruncated ? LeastTruncatedSlope(unit) : 1e-9;
        var first = Vector256.Create(intercept, slope, 0, 0);
        var box = SearchBox.Around(first)
            .Open(Intercept, double.NegativeInfinity, double.PositiveInfinity, 4 + Math.Abs(intercept), fitsIntercept)
            .Open(Slope, leastSlope, double.PositiveInfinity, 2 + slope, fitsSlope);
        var likelihood = new LocationScaleLikelihood<TLaw>(rows, centre, unit, sample.Count);
        var maximum = NewtonAscent.Climb(ref likelihood, first, box);

        double rate = maximum.Point[Slope] / unit, location = sign * (centre - maximum.Point[Intercept] / rate);
        bool isOnBound = fitsSlope && maximum.Point[Slope] <= leastSlope;
        if (!maximum.Converged || (isOnBound && !sample.IsTruncated))
            return null;
        if (form.IsOnLogs && Math.Abs(location) > FurthestLogLocation)
            return null;
        var atCentre = new Lanes(maximum.Point[Intercept]);
        if (sample.IsTruncated && Math.Min(TLaw.Lower(atCentre).Value[0], TLaw.Upper(atCentre).Value[0]) < DeepestLogTail)
            return null;

        form.Write(location, rate, free, parameters);
        Maximum = sample.Count * maximum.Value + rows.Constant;
        bool hasNoMaximum = isOnBound || (sample.IsTruncated && fitsIntercept && IsOnPlateau(likelihood, maximum));
        return hasNoMaximum
            ? new FitOutcome(FitStatus.Fitted, free) { HasNoMaximum = true, HasReachedLimit = !isOnBound }
            : FitOutcome.Fitted;
    }

    // A truncated likelihood can rise for ever as the spread grows, towards a Pareto or an exponential law. The search stops
    // where the window's probability, or on logarithms the scale, has fallen to about 1e-100.
    private double LeastTruncatedSlope(double unit)
    {
        double least = form.Law is StandardLaw.Normal or StandardLaw.Logistic ? 0.05 : 0.01;
        return form.IsOnLogs ? least * Math.Clamp(unit, 1, 4) : least;
    }

    // Far into an exponential tail, the law within the window no longer changes with its location.
    private static bool IsOnPlateau<TLaw>(in LocationScaleLikelihood<TLaw> likelihood, in LocalMaximum maximum)
        where TLaw : struct, IStandardLaw
    {
        const double Far = 8;

        double intercept = maximum.Point[Intercept];
        return Math.Abs(intercept) > Far
            && likelihood.At(maximum.Point.WithElement(Intercept, 2 * intercept)).Value > maximum.Value - NewtonAscent.Tight;
    }

    private double StandardQuantile<TLaw>(HeldQuantile quantile)
        where TLaw : struct, IStandardLaw
    {
        Lanes lower = new(quantile.Lower), upper = new(quantile.Upper);
        return (sign > 0 ? TLaw.Quantile(lower, upper) : TLaw.Quantile(upper, lower))[0];
    }
}
