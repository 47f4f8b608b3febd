namespace Goodfit.Tests.Likelihood;

public class RecordedSampleTests
{
    private const double Infinity = double.PositiveInfinity;

    [Fact]
    public void Overlapping_rows_share_their_ends_and_are_cut_to_the_window()
    {
        var rows = new Recording([(-Infinity, 4, 2), (2, 9, 1), (2, Infinity, 3), (3, 4, 5), (5, 6, 0), (7, 7, 4)], 1);
        var sample = rows.ToSample();
        Assert.Equal([1, 2, 3, 4, 9, Infinity], sample.Ends.ToArray());
        Assert.Equal([new(0, 3, 2), new(1, 4, 1), new(1, 5, 3), new CensoredRow(2, 3, 5)], sample.Rows.ToArray());
        Assert.Equal((15, 4), (sample.Count, sample.ExactCount));

        sample.Standardise(centre: 1, spread: 2);
        Assert.Equal([0, 0.5, 1, 1.5, 4, Infinity], sample.Ends.ToArray());
        Assert.Equal([3], sample.Exact.Values.ToArray());
        Assert.Equal(0, sample.WindowLower);
    }

    [Fact]
    public void A_row_keeps_its_digits_far_out_in_a_tail_and_when_it_is_very_narrow()
    {
        var kernel = Family.Exponential.Kernel;
        foreach (var (lower, width) in new[] { (2000, 1), (1e-200, 1e-200), (0.5, Math.ScaleB(1, -45)), (3, 1e-4) })
        {
            var sample = new Recording([(lower, lower + width, 1)]).ToSample();
            double expected = -lower + Math.Log(-MathNet.Numerics.SpecialFunctions.Expm1(-width));
            Close.Absolute(expected, sample.LogLikelihood(kernel, [1]), 1e-10, $"from {lower}");
        }

        // The exponential law forgets its past, however unlikely the window.
        var truncated = new Recording([(5001, 5001, 1), (5002, Infinity, 1)], WindowLower: 5000).ToSample();
        Close.Absolute(-3, truncated.LogLikelihood(kernel, [1]), 1e-10);
    }

    [Fact]
    public void Ends_outside_the_support_count_for_what_lies_within_it()
    {
        var kernel = Family.Uniform.Kernel;
        var sample = new Recording([(-5, 1, 2), (3, 9, 1), (-7, 8, 6)]).ToSample();
        Close.Absolute(3 * Math.Log(0.25), sample.LogLikelihood(kernel, [0, 4]), 1e-14);
        Assert.Equal(-Infinity, sample.LogLikelihood(kernel, [0, 2]));
        Assert.Equal(-Infinity, Recordings.Exact([1, 5]).ToSample().LogLikelihood(kernel, [0, 4]));
    }

    [Fact]
    public void Refilling_allocates_nothing_and_leaves_nothing_behind()
    {
        var sample = new RecordedSample(exactCapacity: 9, rowCapacity: 9);
        var kernel = Family.Exponential.Kernel;
        double last = 0;
        Assert.Equal(0, Allocation.Of(() =>
        {
            for (int count = 9; count > 0; count -= 4)
            {
                sample.Clear();
                for (int i = 1; i <= count; i++)
                {
                    sample.AddExact(i);
                    sample.AddRow(i, 21 - i);
                }
                last = sample.LogLikelihood(kernel, [1]);
            }
        }));
        Close.Absolute(-1 + Math.Log(Math.Exp(-1) - Math.Exp(-20)), last, 1e-14);
    }
}
