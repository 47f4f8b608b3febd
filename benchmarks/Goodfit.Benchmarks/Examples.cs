using System.Globalization;

namespace Goodfit.Benchmarks;

/// <summary>The example data on which the benchmarks run.</summary>
internal static class Examples
{
    public const string Athletes = "examples/data/ais.csv", Fans = "examples/data/fans.csv";
    public const string Absences = "examples/data/absences.csv";

    private const string Families = "examples/data/saxony.csv";

    public static double[] Women(string column) => Column(Athletes, column, row => row[0] == "female");

    public static DataSample CensoredFans()
    {
        bool[] isRunning = Array.ConvertAll(Column(Fans, "status"), status => status == 0);
        return DataSample.From(IncompleteSample.FromStatus(Column(Fans, "hours"), isRunning));
    }

    /// <summary>
    /// The women's BMI; with Bfat and LBM for a multivariate family; Bfat as a share for one that cannot take BMI. Counts are the
    /// absences, or the boys in Saxon families where there are trials.
    /// </summary>
    public static DataSample For(Family family) => DataSample.From(family.Kind switch
    {
        DataKind.Vectors => [Women("BMI"), Women("Bfat"), Women("LBM")],
        DataKind.Counts => [Column(family.Counts.Kernel.Trials is null ? Absences : Families)],
        _ when family.Fitter.Admits(family.FixedValues, family.Free).Upper <= 1 =>
            [[.. Women("Bfat").Select(percent => percent / 100)]],
        _ => (double[][])[Women("BMI")],
    });

    private static double[] Column(string file, string? name = null, Func<string[], bool>? isWanted = null)
    {
        var rows = File.ReadLines(file).Select(line => line.Split(',')).ToList();
        int index = name is null ? 0 : Array.IndexOf(rows[0], name);
        var wanted = rows.Skip(1).Where(isWanted ?? (_ => true));
        return [.. wanted.Select(row => double.Parse(row[index], CultureInfo.InvariantCulture))];
    }
}
