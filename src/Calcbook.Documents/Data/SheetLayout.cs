using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Calcbook.Documents.Data;

/// <summary>A sheet of a workbook, with its part of the archive.</summary>
internal sealed record SheetTab(string Name, string Part, bool IsHidden);

/// <summary>What MiniExcel does not tell of a sheet: its size before it is read, and which cells are percentages or errors.</summary>
internal sealed partial class SheetLayout
{
    public const int MostColumns = Kernel.Limits.Columns;
    public const int MostRows = 250_000;
    public const int MostCells = 5_000_000;

    /// <summary>Stands for a formula that was saved without its value.</summary>
    public const string NoValue = "=";

    public SheetLayout(ZipArchive workbook, string part)
    {
        var percentStyles = PercentStyles(workbook);
        using var xml = Open(workbook, part);
        var (row, column, givesText) = (0, 0, false);
        while (xml.Read() && !IsTooLarge)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "dimension":
                    Columns = ColumnOf(xml.GetAttribute("ref")?.Split(':')[^1]) ?? 0;
                    break;
                case "row":
                    (row, column) = (Number(xml.GetAttribute("r")) ?? row + 1, 0);
                    Rows = Math.Max(Rows, row);
                    break;
                case "c":
                    (column, givesText) = (ColumnOf(xml.GetAttribute("r")) ?? column + 1, xml.GetAttribute("t") == "str");
                    Columns = Math.Max(Columns, column);
                    Mark(Percentages, percentStyles.Contains(Number(xml.GetAttribute("s")) ?? 0));
                    Mark(Errors, xml.GetAttribute("t") == "e");
                    break;
                case "f":
                    Mark(NumberFormulas, !givesText);
                    break;
            }
        }

        void Mark(HashSet<(int, int)> cells, bool applies)
        {
            if (applies)
            {
                cells.Add((row, column));
            }
        }
    }

    public int Rows { get; }

    public int Columns { get; }

    public bool IsTooLarge => Rows > MostRows || Columns > MostColumns || (long)Rows * Columns > MostCells;

    public HashSet<(int Row, int Column)> Percentages { get; } = [];

    public HashSet<(int Row, int Column)> Errors { get; } = [];

    /// <summary>Formulas that do not give text, and so cannot rightly be empty.</summary>
    public HashSet<(int Row, int Column)> NumberFormulas { get; } = [];

    /// <summary>In the order of their tabs.</summary>
    public static List<SheetTab> Sheets(ZipArchive workbook)
    {
        var targets = Elements(workbook, "xl/_rels/workbook.xml.rels", "Relationship")
            .ToDictionary(link => Attribute(link, "Id"), link => Attribute(link, "Target"));
        return Elements(workbook, "xl/workbook.xml", "sheet").ConvertAll(sheet =>
        {
            var target = targets[Attribute(sheet, "id")];
            var part = target.StartsWith('/') ? target[1..] : "xl/" + target;
            return new SheetTab(Attribute(sheet, "name"), part, IsHidden: Attribute(sheet, "state") is "hidden" or "veryHidden");
        });
    }

    /// <summary>C for 3, AA for 27.</summary>
    public static string Letters(int column) => column == 0 ? "" : Letters((column - 1) / 26) + (char)('A' + ((column - 1) % 26));

    private static int? ColumnOf(string? address) =>
        address?.TakeWhile(char.IsAsciiLetterUpper).Take(4).Aggregate(0, (column, letter) => (26 * column) + letter - 'A' + 1);

    private static int? Number(string? text) => text is null ? null : int.Parse(text, CultureInfo.InvariantCulture);

    private static HashSet<int> PercentStyles(ZipArchive workbook)
    {
        const string part = "xl/styles.xml";
        if (workbook.GetEntry(part) is null)
        {
            return [];
        }

        // 9 and 10 are the built-in 0% and 0.00%. A per cent sign in quotes is only a caption.
        var own = Elements(workbook, part, "numFmts").Elements()
            .Where(format => Caption().Replace(Attribute(format, "formatCode"), "").Contains('%', StringComparison.Ordinal));
        HashSet<string> formats = ["9", "10", .. own.Select(format => Attribute(format, "numFmtId"))];
        var styles = Elements(workbook, part, "cellXfs").Elements().ToList();
        return [.. Enumerable.Range(0, styles.Count).Where(i => formats.Contains(Attribute(styles[i], "numFmtId")))];
    }

    private static XmlReader Open(ZipArchive workbook, string part)
    {
        var entry = workbook.GetEntry(part) ?? throw new InvalidDataException($"{part} is missing.");
        return XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
    }

    private static List<XElement> Elements(ZipArchive workbook, string part, string name)
    {
        using var xml = Open(workbook, part);
        return [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name)];
    }

    private static string Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value ?? "";

    [GeneratedRegex("\"[^\"]*\"|[\\\\_*].")]
    private static partial Regex Caption();
}
