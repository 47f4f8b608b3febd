using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using Goodfit.Toolkit;

namespace Goodfit.Web;

/// <summary>Hands rehearse.mjs the runtime's list of the methods that have run. The runtime finds two of these by name.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Recorder
{
    private static byte[] profile = [];

    /// <summary>An analysis without its report, whose bands take the interpreter long.</summary>
    [JSExport]
    public static void Find(string question, byte[] data) =>
        new Call(question, data).Find(Source.FromStream(new MemoryStream(data)), progress: null);

    [JSExport]
    [DynamicDependency(nameof(Receive))]
    public static byte[] Finish()
    {
        Stop();
        return profile;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Stop()
    {
    }

    private static void Receive(ref byte start, int length, string _) =>
        profile = MemoryMarshal.CreateSpan(ref start, length).ToArray();
}
