namespace Goodfit.Toolkit.Output;

/// <summary>What the tool says about itself.</summary>
internal static class Product
{
    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
