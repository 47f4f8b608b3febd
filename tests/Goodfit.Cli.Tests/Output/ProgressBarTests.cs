namespace Goodfit.Cli.Tests.Output;

public class ProgressBarTests
{
    [Fact]
    public void The_bar_shows_the_share_and_the_time_left_and_is_erased() =>
        Assert.Matches(@"^\r█{7}░{23}  25%  30 s left *\r\r +\r$", Show(isWatched: true, seconds: 10));

    [Fact]
    public void Quick_work_gets_no_bar() => Assert.Empty(Show(isWatched: true, seconds: 0));

    [Fact]
    public void A_pipe_gets_no_bar() => Assert.Empty(Show(isWatched: false, seconds: 10));

    private static string Show(bool isWatched, int seconds)
    {
        var (error, clock) = (new StringWriter(), new Clock());
        using (var bar = new ProgressBar(new Terminal(() => Stream.Null, TextWriter.Null, error, isWatched), clock))
        {
            bar.Report(0);
            clock.Seconds = seconds;
            bar.Report(0.25);
        }
        return error.ToString();
    }

    private sealed class Clock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
