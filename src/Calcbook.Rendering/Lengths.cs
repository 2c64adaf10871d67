using System.Globalization;

namespace Calcbook.Rendering;

internal static class Lengths
{
    /// <summary>A length as markup gives it, to a hundredth. Adding zero turns -0 into 0.</summary>
    public static string Number(double length) => (Math.Round(length, 2) + 0.0).ToString(CultureInfo.InvariantCulture);
}
