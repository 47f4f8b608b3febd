namespace Goodfit.Toolkit;

/// <summary>What the toolkit says about itself.</summary>
internal static class Product
{
    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
