using System.Globalization;

namespace Goodfit.Cli;

/// <summary>A bar with the time left, only for work that lasts. Any thread may report to it.</summary>
/// <param name="show">Takes the share done and its bar, and at the end an empty bar. Null if nobody watches.</param>
/// <param name="clock">The system's by default.</param>
internal sealed class ProgressBar(Action<double, string>? show, TimeProvider? clock = null) : IProgress<double>, IDisposable
{
    private const int Cells = 30;
    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(400), Interval = TimeSpan.FromMilliseconds(100);

    private readonly TimeProvider clock = clock ?? TimeProvider.System;
    private readonly Lock gate = new();
    private long started = (clock ?? TimeProvider.System).GetTimestamp();
    private TimeSpan nextDrawing = Delay;

    /// <summary>At the foot of the terminal, if there is one.</summary>
    public ProgressBar(Terminal terminal, TimeProvider? clock = null)
        : this(terminal.IsWatched ? (_, bar) => terminal.ShowStatus(bar) : null, clock)
    {
    }

    /// <summary>Shows the share done. A share of 0 marks the start, from which the time left is reckoned.</summary>
    public void Report(double value)
    {
        if (show is null)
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
            show(share, $"{new string('█', filled)}{new string('░', Cells - filled)} {(int)(100 * share),3}%  {left}");
        }
    }

    public void Dispose() => show?.Invoke(1, "");

    private static string Duration(double seconds) => seconds switch
    {
        < 100 => string.Create(CultureInfo.InvariantCulture, $"{Math.Ceiling(seconds)} s"),
        < 6000 => string.Create(CultureInfo.InvariantCulture, $"{seconds / 60:F0} min"),
        _ => string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600:F1} h"),
    };
}
