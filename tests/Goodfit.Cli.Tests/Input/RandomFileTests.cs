using System.Globalization;
using System.Text;
using Goodfit.Toolkit.Input;
using static Goodfit.Cli.Tests.Input.Reading;

namespace Goodfit.Cli.Tests.Input;

public sealed class RandomFileTests
{
    private const int Trials = 1500;

    [Fact]
    public void Numbers_are_rounded_as_the_runtime_rounds_them()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 50_000; trial++)
        {
            double value = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-8, 20));
            string text = value.ToString($"{Pick(random, 'F', 'E', 'G')}{random.Next(20)}", CultureInfo.InvariantCulture);
            double expected = double.Parse(text, CultureInfo.InvariantCulture);
            Assert.Equal(expected, NumberText.Parse(text).Value);
            Assert.Equal(expected, NumberText.Parse(text.Replace('.', ',')).Value);
        }
    }

    [Fact]
    public void A_table_in_a_random_dialect_reads_back_to_the_same_numbers()
    {
        for (int seed = 0; seed < Trials; seed++)
        {
            var (text, bytes, columns) = RandomTable(new Random(seed));
            string expected = string.Join("; ", columns.Select(column => column.Shown())), actual;
            try
            {
                actual = string.Join("; ", Read(bytes).Columns.Select(column => column.Values.Shown()));
            }
            catch (InvalidInputException refusal)
            {
                actual = refusal.Message;
            }
            Assert.True(expected == actual, $"Seed {seed}:\n{text}\nExpected {expected}\nbut read {actual}");
        }
    }

    [Fact]
    public void Random_damage_gives_a_table_or_a_refusal()
    {
        byte[][] binary =
            [Fixture("weights.xls"), Fixture("types.parquet"), Xlsx.Of(["g", "x"], ["a", 1.5], ["b", Xlsx.Date(9)])];
        for (int seed = 0; seed < 2 * Trials; seed++)
        {
            var random = new Random(seed);
            byte[] bytes = Damaged(
                seed % 5 == 0 ? Pick(random, binary) : RandomTable(random).Bytes, random, keepLength: seed % 5 == 0);
            string flags = Pick(random, "", "", "--skip-invalid", "-c 1", "--by 1", "--header yes", "--header no", "--skip 1");
            var failure = Record.Exception(() =>
            {
                var table = Read(bytes, flags);
                Assert.All(table.Columns,
                    column => Assert.Equal(table.RowCount, column.Values.Count(x => !double.IsInfinity(x))));
            });
            Assert.True(failure is null or InvalidInputException, $"Seed {seed}: {failure}");
        }
    }

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static byte[] Damaged(byte[] original, Random random, bool keepLength)
    {
        var bytes = original.ToList();
        for (int blows = random.Next(1, 6); blows > 0 && bytes.Count > 0; blows--)
        {
            int at = random.Next(bytes.Count);
            byte junk = random.Next(2) == 0 ? (byte)random.Next(256) : (byte)Pick(random, "\"\n\r,;\t #.-e%0".ToCharArray());
            switch (keepLength ? 0 : random.Next(4))
            {
                case 0: bytes[at] = junk; break;
                case 1: bytes.Insert(at, junk); break;
                case 2: bytes.RemoveAt(at); break;
                default: bytes.RemoveRange(at, random.Next(bytes.Count - at + 1)); break;
            }
        }
        return [.. bytes];
    }

    private static (string Text, byte[] Bytes, double[][] Columns) RandomTable(Random random)
    {
        bool Chance(int inverse) => random.Next(inverse) == 0;
        string delimiter = Pick(random, ",", ";", "\t", "|", "  "), mark = Pick(random, ".", ",");
        bool spaced = delimiter == "  ", labelled = Chance(2), quoted = Chance(4), hasHeader = !Chance(5);
        var format = new NumberFormatInfo
        {
            NumberDecimalSeparator = mark,
            NumberGroupSeparator = Pick(random, mark == "." ? "," : ".", "\u00A0", "'"),
            NegativeSign = Pick(random, "-", "\u2212"),
        };

        int rows = random.Next(4, 30), width = random.Next(hasHeader ? 1 : 2, 5);
        var columns = new double[width][];
        var cells = new string[width][];
        for (int j = 0; j < width; j++)
        {
            string style = Pick(random, "F2", "N2", "F4", "E9"), unit = Pick(random, "", "", "%", "€");
            int range = Pick(random, 1000, 100_000, 900_000_000);
            columns[j] = [.. Enumerable.Range(0, rows)
                .Select(i => i > 1 && Chance(12) ? double.NaN : random.Next(-range, range) / 100.0)];
            cells[j] = Array.ConvertAll(columns[j], value =>
                double.IsNaN(value) ? Pick(random, "NA", "#N/A", "null") : value.ToString(style, format) + unit);
        }

        string padding = Pick(random, "", "", "\u00A0"), ending = !spaced && Chance(5) ? delimiter + delimiter : "";
        string Line(string label, IEnumerable<string> fields) =>
            string.Join(delimiter, (labelled ? fields.Prepend(label) : fields)
                .Select(field => quoted || field.Contains(delimiter[0]) ? $"\"{field}\"" : padding + field)) + ending;
        var lines = new List<string>();
        if (hasHeader && Chance(3))
            lines.AddRange(Pick<string[]>(random, ["Results of the trial"], ["Trial 7, May, 2024", ""], ["# exported, today"]));
        if (hasHeader)
            lines.Add(Line("site", Enumerable.Range(0, width).Select(j => $"größe{j}")));
        for (int i = 0; i < rows; i++)
        {
            lines.Add(Line(Pick(random, "north", "Zoë", "a b", "c,d"), cells.Select(column => column[i])));
            if (Chance(20))
                lines.Add(Pick(random, "", "# checked"));
        }

        string text = string.Join(Pick(random, "\n", "\r\n", "\r"), lines);
        var encoding = Pick(random, new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
        return (string.Join('\n', lines), Chance(6) ? Gzip(bytes) : bytes, columns);
    }
}
