using System.Runtime.Intrinsics;
using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit.Tests.Numerics;

public class NewtonAscentTests
{
    [Theory]
    [InlineData(5, 1, 1)]
    [InlineData(0.5, 0.5, 0.25)]
    public void It_follows_a_curved_valley_to_the_maximum_or_the_bound(double bound, double x, double y)
    {
        var objective = new Rosenbrock();
        var box = SearchBox.Around(default).Open(0, -5, bound, 1).Open(1, -5, 5, 1);
        var maximum = NewtonAscent.Climb(ref objective, Vector256.Create(-1.2, 2, 0, 0), box);
        Assert.True(maximum.Converged);
        Close.Absolute(x, maximum.Point[0], 1e-7);
        Close.Absolute(y, maximum.Point[1], 1e-7);
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData(null, false)]
    [InlineData(-2.0, false)]
    public void The_skewed_likelihood_has_the_derivatives_of_its_values(double? slant, bool penalised)
    {
        const double Step = 1e-6;
        var x = LaneArray.From([.. Distribution.Parse("skew-normal(0,1,2)").FixedSample(21, seed: 1).Order()]);
        using var frame = new Scratch(x.Count).Open();
        var likelihood = new SkewLikelihood(x, frame.Take(SkewLikelihood.Buffers), freeScale: true, penalised)
        {
            Window = (0.3, 0.2),
            FixedSlant = slant,
        };
        var point = Vector256.Create(0.4, -0.2, 0.9, 1.3);
        var jet = likelihood.At(point);
        for (int i = 0; i < Point.Count; i++)
        {
            var direction = Point.Zero.WithElement(i, 1);
            var slope = 0.5 / Step * (likelihood.At(point + Step * direction) - likelihood.At(point - Step * direction));
            Close.Absolute(slope.Value, jet.Gradient[i], 1e-7, $"gradient {i}");
            for (int j = 0; j < Point.Count; j++)
                Close.Absolute(slope.Gradient[j], jet.Bend(direction)[j], 1e-6, $"Hessian {i}, {j}");
        }
    }

    private readonly struct Rosenbrock : IObjective
    {
        public Jet At(Point point)
        {
            Jet x = Jet.Coordinate(point, 0), valley = Jet.Coordinate(point, 1) - x * x;
            return -100 * (valley * valley) - (1 - x) * (1 - x);
        }
    }
}
