using MathNet.Numerics.LinearAlgebra;

namespace Goodfit.Tests.Multivariate;

public class NearestFacetTests
{
    // Rounding to a coarse grid puts many points on one plane, and some on each other.
    [Theory]
    [InlineData(2, 40, 1e-9), InlineData(2, 40, 1), InlineData(3, 22, 1e-9), InlineData(3, 22, 1)]
    [InlineData(4, 15, 1e-9), InlineData(4, 15, 1), InlineData(6, 13, 1e-9), InlineData(6, 13, 0.5)]
    public void The_exact_search_agrees_with_trying_every_plane_and_the_walk_never_beats_it(int d, int count, double step)
    {
        var (hull, walk, scratch) = (new NearestFacet(d), new FacetWalk(count, d), new Scratch(count));
        int hits = 0;
        for (int seed = 0; seed < 10; seed++)
        {
            var data = Tables.Canonical(d, 2).FixedSample(count, seed);
            LaneArray[] z =
                [.. Enumerable.Range(0, d).Select(k => LaneArray.From([.. data.Column(k).Select(x => Math.Round(x / step))]))];
            Assert.Equal(d, Whitening.Apply(z, new double[d], new double[d * d]));
            double nearest =
                Subsets(count, d).Select(subset => Distance(z, PlaneThrough(z, subset))).Where(double.IsFinite).Min();

            double[] normal = new double[d], starts = new double[4 * d * d];
            Assert.False(hull.Find(z, nearest * 0.999, normal, scratch));
            Assert.True(hull.Find(z, 10, normal, scratch));
            Close.Relative(nearest, Distance(z, normal), 1e-9);

            walk.Search(z, starts.AsSpan(0, d * SlantStarts.Choose(z, starts, scratch)), normal, scratch);
            Assert.True(Distance(z, normal) > nearest * (1 - 1e-9));
            hits += Distance(z, normal) < nearest * (1 + 1e-6) ? 1 : 0;
        }
        Assert.True(hits >= 8, $"The walk found the nearest facet in {hits} of 10 samples.");
    }

    [Fact]
    public void A_bounded_search_is_noted() => Assert.Contains(
        MultivariateFitReport.BoundedSearch,
            Tables.Fit(Tables.Canonical(20, 3).FixedSample(90), Tables.SkewNormal(Estimator.MaximumLikelihood)).Notes);

    private static IEnumerable<int[]> Subsets(int count, int size) => size == 0
        ? [[]]
        : Enumerable.Range(0, count).SelectMany(last => Subsets(last, size - 1).Select(rest => (int[])[.. rest, last]));

    private static double[] PlaneThrough(LaneArray[] z, int[] points) =>
        [.. CreateMatrix.Dense(z.Length, z.Length, (i, k) => z[k].Values[points[i]]).LU().Solve(
            CreateVector.Dense(z.Length, -1.0))];

    private static double Distance(LaneArray[] z, double[] normal) =>
        Enumerable.Range(0, z[0].Count).Max(j => -normal.Select((entry, k) => entry * z[k].Values[j]).Sum())
        / SmallMatrix.Norm(normal);
}
