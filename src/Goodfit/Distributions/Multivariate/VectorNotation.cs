namespace Goodfit;

/// <summary>Vectors and matrices in the notation: <c>[1,2]</c> and <c>[[1,0.4],[0.4,1]]</c>.</summary>
internal static class VectorNotation
{
    public static string Write(IEnumerable<double> vector) => $"[{string.Join(",", vector.Select(Text.Exact))}]";

    public static string WriteMatrix(double[] matrix, int size) =>
        $"[{string.Join(",", matrix.Chunk(size).Select(Write))}]";

    public static Notation Of(ReadOnlySpan<double> vector) =>
        new Notation.Bracketed([.. vector.ToArray().Select(entry => new Notation.Number(entry))]);

    public static Notation Of(double[,] matrix, [CallerArgumentExpression(nameof(matrix))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(matrix, name);
        var rows = matrix.Cast<double>().Chunk(Math.Max(1, matrix.GetLength(1)));
        return new Notation.Bracketed([.. rows.Select(row => Of(row))]);
    }

    /// <summary>The entries of a vector, named <c>slant[0]</c> and so on.</summary>
    public static IEnumerable<(string Name, double Value)> Named(string name, IEnumerable<double> vector) =>
        vector.Select((entry, index) => ($"{name}[{index}]", entry));

    /// <summary>The vector that an argument must be, with every entry in the parameter's range.</summary>
    public static double[] VectorIn(this Notation.Call call, Notation argument, Parameter parameter, int? length = null)
    {
        if (NumbersIn(argument) is not { } vector)
            throw new InvalidInputException($"The {parameter.Name} of {call.Name} must be a vector of numbers, such as [1,2].");
        if (vector.Length != (length ?? vector.Length))
            throw new InvalidInputException($"{call.Name} needs {length} entries in its {parameter.Name}, not {vector.Length}.");
        return [.. vector.Select(entry => parameter.Check(entry, call.Name))];
    }

    /// <summary>The square matrix of finite numbers that an argument must be, row by row.</summary>
    public static double[] MatrixIn(this Notation.Call call, Notation argument, string parameter, int size)
    {
        var rows = (argument as Notation.Bracketed)?.Items.Select(NumbersIn).ToList();
        return rows?.Count == size && rows.TrueForAll(row => row?.Length == size)
            ? [.. rows.SelectMany(row => row!).Select(entry => Parameter.Location(parameter).Check(entry, call.Name))]
            : throw new InvalidInputException(
                $"The {parameter} of {call.Name} must be a matrix of {size} rows with {size} numbers each, "
                + "written like [[1,0.4],[0.4,1]].");
    }

    private static double[]? NumbersIn(Notation argument) =>
        argument is Notation.Bracketed { Items: var items } && items.All(item => item is Notation.Number)
            ? [.. items.Cast<Notation.Number>().Select(number => number.Value)]
            : null;
}
