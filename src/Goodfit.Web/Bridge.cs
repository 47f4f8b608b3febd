using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

namespace Goodfit.Web;

/// <summary>All that passes between worker.js and C#. site/protocol.d.ts has the shapes of the JSON.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Bridge
{
    /// <summary>Never run, but without the workload the SDK can only publish a program.</summary>
    public static void Main()
    {
    }

    [JSExport]
    public static bool IsCompiled() =>
#if COMPILED
        true;
#else
        false;
#endif

    [JSExport]
    public static string Catalogue() => Replies.Catalogue();

    [JSExport]
    public static Task<string> Preview(string question, byte[] data) => new Call(question, data).PreviewAsync();

    [JSExport]
    public static Task<string> Analyse(string question, byte[] data) =>
        new Call(question, data).AnalyseAsync(ShowProgress, ShowVerdict);

    [JSImport("showProgress", "worker")]
    private static partial void ShowProgress(string stage, double share);

    [JSImport("showVerdict", "worker")]
    private static partial void ShowVerdict(string text);
}
