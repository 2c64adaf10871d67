namespace Calcbook.Rendering.Layout;

/// <summary>How wide a cell or a column is, in em: broken wherever it may be, and on one line.</summary>
internal readonly record struct WidthRange(double Least, double Most)
{
    public static WidthRange Unbroken(double width) => new(width, width);

    public WidthRange Times(double scale) => new(scale * Least, scale * Most);

    public WidthRange Padded(double padding) => new(Least + padding, Most + padding);

    /// <summary>Of this and what follows it in the same cell.</summary>
    public WidthRange Then(WidthRange next) => new(Math.Max(Least, next.Least), Most + next.Most);

    /// <summary>Of this and another cell in the same column.</summary>
    public WidthRange Over(WidthRange other) => new(Math.Max(Least, other.Least), Math.Max(Most, other.Most));
}
