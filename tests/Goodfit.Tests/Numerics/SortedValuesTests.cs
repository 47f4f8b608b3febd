namespace Goodfit.Tests.Numerics;

public sealed class SortedValuesTests
{
    [Fact]
    public void Rows_with_counts_answer_as_their_values_repeated()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            (double Value, int Count)[] rows = [(2, 1), .. Enumerable.Range(0, 6).Select(_ => (random.Next(5), random.Next(4)))];
            double[] repeated = [.. rows.SelectMany(row => Enumerable.Repeat(row.Value, row.Count)).Order()];
            var sorted = new SortedValues(rows);

            Assert.Equal(repeated, sorted.Expanded().ToArray());
            Assert.Equal(repeated, Enumerable.Range(0, sorted.Length).Select(rank => sorted[rank]));
            Assert.Equal(repeated.CountBy(value => value).Max(each => each.Value), sorted.MostTies());
            Assert.Equal(repeated.Count(value => value < 2), OrderStatistics.CountBelow(sorted, 2));
            Assert.Equal(repeated.Where(value => value > 2), sorted.Above(2).Expanded().ToArray());
            Assert.Equal(OrderStatistics.Quantile(repeated, 0.3), OrderStatistics.Quantile(sorted, 0.3));
        }
    }
}
