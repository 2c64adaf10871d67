using Calcbook.Documents.Files;
using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Text;
using Calcbook.Kernel.Units;

namespace Calcbook.Documents.Data;

/// <summary>The header and the rows of a user's table. Rows are read as they are asked for, and are not kept.</summary>
internal sealed class Grid
{
    private readonly IEnumerable<Cell[]> filledRows;
    private readonly bool isSheet;
    private readonly char? separator;
    private readonly List<Header> columns = [];
    private bool[] hasHeader = [];
    private int rowsAboveData;

    private Grid(IEnumerable<Cell[]> rows, bool isSheet = false, char? separator = null)
    {
        filledRows = rows.Where(row => !Array.TrueForAll(row, cell => cell.IsBlank));
        (this.isSheet, this.separator) = (isSheet, separator);
        Numbers = new CellNumbers(this, separator);
    }

    public IReadOnlyList<Header> Columns => columns;

    public CellNumbers Numbers { get; }

    public static bool IsTableFile(string path) => Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx" or ".xlsm" or ".xls" or ".ods";

    /// <summary>Null after reporting errors. The header is the first row that has the needed columns, if any are named.</summary>
    public static Grid? Open(string path, string? sheet, SourceSpan askedAt, DiagnosticBag diagnostics, params string[] needed) =>
        OpenCells(path, sheet, mayBeLong: false, askedAt, diagnostics)?.ReadHead(path, mayHaveTitle: true, needed, askedAt, diagnostics);

    /// <summary>For rows that are used one by one: a text file may be of any length, as it is never held whole.</summary>
    public static Grid? OpenLong(string path, DiagnosticBag diagnostics)
    {
        var start = UserFiles.StartOf(path);
        return OpenCells(path, null, mayBeLong: true, start, diagnostics)?.ReadHead(path, mayHaveTitle: true, [], start, diagnostics);
    }

    /// <summary>Cells whose first row is the header. Null after reporting errors.</summary>
    public static Grid? Of(IEnumerable<Cell[]> rows, string source, SourceSpan askedAt, DiagnosticBag diagnostics) =>
        new Grid(rows).ReadHead(source, mayHaveTitle: false, [], askedAt, diagnostics);

    /// <summary>The column of this name, in any letter case.</summary>
    public Header? Find(string name) =>
        columns.Find(column => column.Name.Text == name) ?? columns.Find(column => column.Name.Text.Equals(name, StringComparison.OrdinalIgnoreCase));

    public IEnumerable<Row> Rows() => filledRows.Skip(rowsAboveData).Select(cells => new Row(cells, FaultIn(cells)));

    /// <summary>In a sheet, the message names the cell.</summary>
    public Diagnostic Fault(Cell cell, string message, string hint, Severity severity = Severity.Error) =>
        new(severity, cell.Span, isSheet ? $"cell {SheetLayout.Letters(cell.Span.Column)}{cell.Span.Line}: {message}" : message, hint);

    public Diagnostic UnknownUnit(Cell cell, string unit)
    {
        var bare = (cell with { Text = unit.Trim('[', ']', ' ') }).Excerpt;
        var suggestion = Spelling.DidYouMean(bare.Replace(" ", "", StringComparison.Ordinal), UnitCatalog.Spellings);
        return Fault(cell, $"{bare} is not a unit", suggestion ?? "write a unit such as kN/m^2, or - for none");
    }

    private static Grid? OpenCells(string path, string? sheet, bool mayBeLong, SourceSpan askedAt, DiagnosticBag diagnostics)
    {
        var extension = Path.GetExtension(path).ToLowerInvariant();
        if (extension is ".xlsx" or ".xlsm")
        {
            return XlsxCells.Read(path, sheet, askedAt, diagnostics) is { } rows ? new Grid(rows, isSheet: true) : null;
        }

        if (extension is not (".csv" or ".tsv" or ".txt"))
        {
            diagnostics.Error(askedAt, $"cannot read a table from {path}", "save it as .xlsx or .csv");
            return null;
        }

        if (sheet is not null)
        {
            diagnostics.Error(askedAt, $"{path} is a text file and has no sheets", "leave out the sheet");
            return null;
        }

        if (mayBeLong && LongText.Open(path, diagnostics) is { } text)
        {
            return OfCsv(new CsvCells(text.Pieces(CsvCells.WholeRows)));
        }

        return UserFiles.ReadText(path, askedAt, diagnostics) is { } source ? OfCsv(new CsvCells([source])) : null;
    }

    private static Grid OfCsv(CsvCells csv) => new(csv.Rows(), separator: csv.Separator);

    private static bool HasColumn(Cell[] row, string name) =>
        row.Any(cell => HeaderText.Split(cell.Text).Label.Equals(name, StringComparison.OrdinalIgnoreCase));

    private Grid? ReadHead(string source, bool mayHaveTitle, string[] needed, SourceSpan askedAt, DiagnosticBag diagnostics)
    {
        var top = filledRows.Take(HeaderSearch.RowsSearched).ToList();
        if (top.Count == 0)
        {
            diagnostics.Error(askedAt, $"{source} has no table in it", "give it a header and at least one row");
            return null;
        }

        var named = needed.Length == 0 ? -1 : top.FindIndex(row => needed.All(name => HasColumn(row, name)));
        var at = named < 0 && mayHaveTitle ? HeaderSearch.FindHeader(top) : Math.Max(named, 0);
        var units = at + 1 < top.Count && HeaderSearch.IsUnitRow(top[at + 1], top.ElementAtOrDefault(at + 2)) ? top[at + 1] : [];
        if (named < 0 && HeaderSearch.MayBeHeaderAbove(top, at))
        {
            diagnostics.Add(Fault(
                top[at - 1].First(cell => !cell.IsBlank),
                "this row is taken as a title, and the next as the header",
                "if it is the header, name every column; if it is a title, put an empty row under it",
                Severity.Warning));
        }

        rowsAboveData = at + (units.Length > 0 ? 2 : 1);
        hasHeader = Array.ConvertAll(top[at], cell => !cell.IsBlank);

        // A quote left open in a title may have swallowed the header.
        var faults = top.Take(rowsAboveData).SelectMany(row => row).Where(cell => cell.Kind == CellKind.BadlyQuoted).Select(BadQuote).ToList();
        if (faults.Count == 0 && needed.Length > 0 && named < 0)
        {
            var hint = $"put a header above the rows, as in {string.Join(',', needed)},unit";
            faults.Add(Fault(top[at][0], $"the table needs the columns {Spelling.List(needed)}", hint));
        }
        else if (faults.Count == 0)
        {
            AddColumns(top[at], units, faults);
        }

        diagnostics.AddAll(faults);
        return faults.Count == 0 ? this : null;
    }

    private void AddColumns(Cell[] header, Cell[] units, List<Diagnostic> faults)
    {
        for (var i = 0; i < header.Length && faults.Count < DataTables.MostErrors; i++)
        {
            if (!header[i].IsBlank && AddColumn(i, header[i], i < units.Length ? units[i] : null) is { } fault)
            {
                faults.Add(fault);
            }
        }
    }

    private Diagnostic? AddColumn(int index, Cell cell, Cell? unitCell)
    {
        if (columns.Count == SheetLayout.MostColumns)
        {
            return Fault(cell, $"the table has more than {SheetLayout.MostColumns} columns", "split it, or check that it is the right file");
        }

        var (label, unitText) = HeaderText.Split(cell.Text);
        if (cell.Kind == CellKind.Error || HeaderText.NameOf(label) is not { } name)
        {
            return Fault(cell, $"{cell.Excerpt} cannot be the name of a column", "give each column a header that starts with a letter, as in M_Ed [kNm]");
        }

        var unit = unitText is null ? null : UnitText.Read(unitText);
        if (unitText is not null && unit is null)
        {
            return UnknownUnit(cell, unitText);
        }

        if (unitCell is { IsBlank: false } below && !HeaderSearch.IsUnitLabel(below))
        {
            if (UnitText.Read(below.Text) is not { } second)
            {
                return UnknownUnit(below, below.Text);
            }

            if (unit is not null && unit.Text != second.Text)
            {
                return Fault(below, $"{name} has two units, {unitText} and {below.Text}", "remove one of the two");
            }

            unit = second;
        }

        if (columns.Exists(column => column.Name.Key == name.Key))
        {
            return Fault(cell, $"there is already a column {name}", "rename one of the two");
        }

        columns.Add(new Header(index, cell, name, unit));
        return null;
    }

    private Diagnostic? FaultIn(Cell[] cells)
    {
        for (var i = 0; i < cells.Length; i++)
        {
            if (cells[i].Kind == CellKind.BadlyQuoted)
            {
                return BadQuote(cells[i]);
            }

            if (!cells[i].IsBlank && (i >= hasHeader.Length || !hasHeader[i]))
            {
                var hint = separator == ','
                    ? "give the column a header; if a comma is part of a cell, put the cell in quotes"
                    : "give the column a header, or clear the cell";
                return Fault(cells[i], $"{cells[i].Excerpt} is in a column that has no header", hint);
            }
        }

        return null;
    }

    private Diagnostic BadQuote(Cell cell) =>
        Fault(cell, "the quotes in this cell do not pair up", "put the whole cell in quotes, and write a quote inside it twice");
}
