using System.Globalization;
using Calcbook.Documents.Reports;
using Calcbook.Rendering.Layout;

namespace Calcbook.Rendering.Latex;

/// <summary>Writes a table that runs over pages. Text wraps where the page is too narrow, and the type shrinks if that is not enough.</summary>
internal sealed class TexTable(Func<IEnumerable<Inline>, string> write, Func<Maths, Box> read)
{
    // In em of the table's type. The estimates of maths are for a narrower font than Latin Modern.
    private const double Padding = 1;
    private const double MathsScale = 1.3;
    private const double BoldScale = 1.17;
    private const double ShortCell = 10;
    private const int MostRowsKeptTogether = 10;
    private const double TypeSize = 9;

    public string Of(ProseTable table, double room)
    {
        var header = table.Header.Select(cell => cell.Content.Count == 0 ? cell : cell with { Content = [new Emphasis(true, cell.Content)] }).ToList();
        List<IReadOnlyList<Cell>> rows = table.Header.Count == 0 ? [.. table.Rows] : [header, .. table.Rows];
        var columns = Enumerable.Range(0, rows.Max(row => row.Count)).Select(i => rows.Select(row => row.ElementAtOrDefault(i)).OfType<Cell>().ToList()).ToList();
        var sizes = columns.ConvertAll(cells => cells.ConvertAll(cell => Measure(cell.Content)))
            .ConvertAll(cells => (Least: cells.Max(cell => cell.Least) + Padding, Full: cells.Max(cell => cell.Full) + Padding));

        // Short cells, such as a number and its unit, stay on one line if there is room.
        var unwrapped = sizes.ConvertAll(size => size.Full <= ShortCell ? size with { Least = size.Full } : size);
        sizes = unwrapped.Sum(size => size.Least) <= room ? unwrapped : sizes;
        var (least, full) = (sizes.Sum(size => size.Least), sizes.Sum(size => size.Full));
        var width = Math.Max(room, least);
        var share = full <= width ? 1 : (width - least) / (full - least);
        var specification = columns.Zip(sizes, (cells, size) =>
            string.Create(CultureInfo.InvariantCulture, $"{cells[0].Alignment.ToString()[0]}{{{Math.Floor(1000 * (size.Least + (share * (size.Full - size.Least))) / width) / 1000}}}"));
        return $"\\begin{{tab}}{{{TexText.Number(TypeSize * room / width / Widening(room / width))}}}{{{string.Join(' ', specification)}}}\n"
            + (table.Header.Count == 0 ? "" : $"\\toprule\n{Row(header)} \\\\\n\\midrule\\endhead\n")
            + string.Concat(table.Rows.Select((row, i) => Row(row) + (table.Rows.Count <= MostRowsKeptTogether && i < table.Rows.Count - 1 ? " \\\\*\n" : " \\\\\n")))
            + (table.Header.Count == 0 ? "" : "\\bottomrule\n") + "\\end{tab}";
    }

    // The smaller sizes of Latin Modern have wider letters.
    private static double Widening(double scale) => Math.Min(1 + (0.9 * (1 - scale)), 1.4);

    private static double WidthOf(string text) => text.Sum(c => c is 'M' or 'W' or 'Æ' or '—' or '‰' ? 1.1 : c is 'm' or 'w' or '%' or '_' or '&' or '#' or '@' or '+' or '=' or '<' or '>' or 'æ' or > '\u00FF' || char.IsUpper(c) ? 0.87 : c is ' ' or '.' or ',' or 'i' or 'l' ? 0.33 : 0.56);

    private string Row(IReadOnlyList<Cell> cells) => string.Join(" & ", cells.Select(cell => write(cell.Content)));

    private (double Least, double Full) Measure(IEnumerable<Inline> content) =>
        content.Select(Measure).Aggregate((Least: 0.5, Full: 0.0), (sum, next) => (Math.Max(sum.Least, next.Least), sum.Full + next.Full)) is var (least, full) ? (least, Math.Max(least, full)) : default;

    private (double Least, double Full) Measure(Inline inline) => inline switch
    {
        Formula { Box: var box } => (MathsScale * Math.Min(LineBreaking.Break(box).Boxes.Max(part => part.Width), LineBreaking.NarrowWidth), MathsScale * box.Width),
        Maths maths => Measure(new Formula(read(maths))),
        Link link => Measure(link.Content),
        Emphasis emphasis => Measure(emphasis.Content) is var (least, full) ? (BoldScale * least, BoldScale * full) : default,
        Judgement judgement => (BoldScale * WidthOf(judgement.Text), BoldScale * WidthOf(judgement.Text)),
        Citing citing => Measure([new Words("[] "), .. Links.To(citing.Citations)]),
        Picture => (6, 20),
        _ => (inline.PlainText.Split(' ', '\n').Max(word => WidthOf(word[..Math.Min(word.Length, TexText.LongestWord + 3)])), WidthOf(inline.PlainText)),
    };
}
