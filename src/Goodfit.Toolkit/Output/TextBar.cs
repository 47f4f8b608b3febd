namespace Goodfit.Toolkit.Output;

/// <summary>Draws what the data give as a bar, and what the fit expects as a dot on or beyond it.</summary>
/// <param name="labelWidth">The room that the labels of a row take, beyond the usual figures.</param>
/// <param name="largest">The amount that fills the width.</param>
internal sealed class TextBar(int labelWidth, double largest)
{
    public const char Fill = '▒', Dot = '●';

    private const int Longest = 50, Shortest = 20, WithLabels = 72;

    private readonly int cells = Math.Clamp(WithLabels - labelWidth, Shortest, Longest);

    public string Draw(double observed, double fitted)
    {
        // A lone value must show, however long the other bars are.
        int length = Math.Max(CellsFor(observed), observed > 0 ? 1 : 0), reach = CellsFor(fitted);
        char[] picture = [.. new string(Fill, length).PadRight(cells)];
        if (reach > 0)
            picture[reach - 1] = Dot;
        return new string(picture).TrimEnd();
    }

    private int CellsFor(double amount) => (int)Math.Round(amount * (cells / largest));
}
