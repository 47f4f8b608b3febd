namespace Goodfit.Cli;

/// <summary>The file that a path leads to.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    /// <summary>The full path with every symbolic link in it followed.</summary>
    /// <exception cref="IOException">The links form a loop.</exception>
    public static string Of(string path) => Resolve(path, links: 0);

    /// <summary>
    /// The path in a form that .NET takes as other programs do. It would drop <c>link/..</c>, where Unix goes to the parent
    /// of the link's target. Other links are left to the system, since some, such as /dev/stdin, name no file.
    /// </summary>
    public static string ToOpen(string path) => ResolveParents(path, links: 0);

    public static bool AreSame(string first, string second) =>
        Of(first).Equals(Of(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string ResolveParents(string path, int links)
    {
        string[] parts = path.Split('/');
        int parent = Array.LastIndexOf(parts, "..");
        if (parent < 1 || OperatingSystem.IsWindows())
            return path;
        string folder = Resolve(string.Join('/', parts[..parent]) + "/", links);
        return Path.Join(Path.GetDirectoryName(folder) ?? folder, string.Join('/', parts[(parent + 1)..]));
    }

    private static string Resolve(string path, int links)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(ResolveParents(path, links)));
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;
        string folder = Resolve(parent, links);
        string entry = Path.Join(folder, Path.GetFileName(full));
        if (new FileInfo(entry).LinkTarget is not { } target)
            return entry;
        return links < MostLinks
            ? Resolve(Path.Combine(folder, target), links + 1)
            : throw new IOException("Its links form a loop.");
    }
}
