using System.Globalization;

namespace Goodfit.Cli;

/// <summary>A bar with the time left, on a terminal only and only for work that lasts. Any thread may report to it.</summary>
internal sealed class ProgressBar(Terminal terminal, TimeProvider? clock = null) : IProgress<double>, IDisposable
{
    private const int Cells = 30;
    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(400), Interval = TimeSpan.FromMilliseconds(100);

    private readonly TimeProvider clock = clock ?? TimeProvider.System;
    private readonly Lock gate = new();
    private long started = (clock ?? TimeProvider.System).GetTimestamp();
    private TimeSpan nextDrawing = Delay;

    /// <summary>Shows the share done. A share of 0 marks the start, from which the time left is reckoned.</summary>
    public void Report(double value)
    {
        if (!terminal.IsWatched)
            return;
        lock (gate)
        {
            if (value == 0)
                started = clock.GetTimestamp();
            var elapsed = clock.GetElapsedTime(started);
            if (elapsed < nextDrawing)
                return;
            nextDrawing = elapsed + Interval;

            double share = Math.Clamp(value, 0, 1);
            int filled = (int)(share * Cells);
            string left = share > 0 ? $"{Duration(elapsed.TotalSeconds * (1 - share) / share)} left" : "";
            terminal.ShowStatus($"{new string('█', filled)}{new string('░', Cells - filled)} {(int)(100 * share),3}%  {left}");
        }
    }

    public void Dispose() => terminal.ShowStatus("");

    private static string Duration(double seconds) => seconds switch
    {
        < 100 => string.Create(CultureInfo.InvariantCulture, $"{Math.Ceiling(seconds)} s"),
        < 6000 => string.Create(CultureInfo.InvariantCulture, $"{seconds / 60:F0} min"),
        _ => string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600:F1} h"),
    };
}
