using System.Globalization;

namespace Goodfit.Toolkit.Output;

/// <summary>Numbers as people read them: no more digits than mean something, and no fewer.</summary>
internal static class Figures
{
    private const int MostDigits = 17;

    /// <summary>
    /// With this many significant digits, trailing zeros included. Only very large and very small numbers get an exponent.
    /// </summary>
    public static string Significant(double value, int digits = 4)
    {
        if (double.IsNaN(value))
            return "undefined";
        if (double.IsInfinity(value))
            return Text.Exact(value);
        if (value == 0)
            return "0";

        // Rounding may carry into the next power of ten, so the exponent is read from the rounded number.
        string[] parts = value.ToString("E" + (digits - 1), CultureInfo.InvariantCulture).Split('E');
        int exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        return exponent < -4 || exponent >= Math.Max(digits, 9)
            ? string.Create(CultureInfo.InvariantCulture, $"{parts[0]}e{exponent}")
            : value.ToString("F" + Math.Max(0, digits - 1 - exponent), CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// With enough digits to show two of <paramref name="uncertainty"/>, and at least <paramref name="digits"/>.
    /// </summary>
    public static string Beside(double value, double uncertainty, int digits = 4)
    {
        double needed = Math.Floor(Math.Log10(Math.Abs(value))) - Math.Floor(Math.Log10(uncertainty)) + 2;
        return Significant(value, double.IsFinite(needed) ? (int)Math.Clamp(needed, digits, MostDigits) : digits);
    }

    /// <summary>A value or a limit from the data, as it was written unless that is very long.</summary>
    public static string AsGiven(double value) => Text.Rounded(value, digits: Math.Abs(value) < 1e6 ? 9 : 15);

    /// <summary>A multiple of a round <paramref name="step"/> such as 0.2 or 500, to the step's last digit.</summary>
    public static string Step(double value, double step)
    {
        int decade = (int)Math.Floor(Math.Log10(step * 1.001));
        return decade is >= -5 and <= 7 && Math.Abs(value) < 1e12
            ? Decimals(value, Math.Max(0, -decade))
            : Significant(value, (int)Math.Max(2, Math.Floor(Math.Log10(Math.Abs(value) * 1.001)) - decade + 1));
    }

    public static string Decimals(double value, int decimals)
    {
        if (!double.IsFinite(value) || Math.Abs(value) >= 1e12)
            return Significant(value);

        // A small negative number must not be written as -0.00.
        bool roundsToZero = Math.Round(value * Math.Pow(10, decimals)) == 0;
        return (roundsToZero ? 0 : value).ToString("F" + decimals, CultureInfo.InvariantCulture);
    }

    /// <summary>The next of 1, 2, 5, 10, 20 and so on.</summary>
    public static double RoundStep(double least)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * ((least / decade) switch { <= 1.001 => 1, <= 2.001 => 2, <= 5.001 => 5, _ => 10 });
    }
}
