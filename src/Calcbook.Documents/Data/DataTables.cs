using Calcbook.Documents.Files;
using Calcbook.Kernel;
using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Text;
using Calcbook.Kernel.Units;

namespace Calcbook.Documents.Data;

/// <summary>Makes a table value of a user's data. Each way in returns null after reporting errors.</summary>
internal static class DataTables
{
    /// <summary>A fault that runs down a whole column should not fill the terminal.</summary>
    public const int MostErrors = 10;

    /// <summary>In a table that is held as a value. A sweep reads its rows one by one.</summary>
    public const int MostCells = 2_000_000;

    public static TableValue? Read(string path, string? sheet, SourceSpan askedAt, DiagnosticBag diagnostics) =>
        Grid.Open(path, sheet, askedAt, diagnostics) is { } grid ? ToTable(grid, Path.GetFileName(path), askedAt, diagnostics) : null;

    /// <summary>The first row is the header.</summary>
    public static TableValue? FromCells(IReadOnlyList<IReadOnlyList<DataText>> rows, string source, SourceSpan askedAt, DiagnosticBag diagnostics)
    {
        var cells = rows.Select(row => row.Select(cell => new Cell(cell.Text.Trim(), cell.Span)).ToArray());
        return Grid.Of(cells, source, askedAt, diagnostics) is { } grid ? ToTable(grid, source, askedAt, diagnostics) : null;
    }

    // The first letter is tested first, so that few rows of a long sweep pay for a new string.
    public static bool IsTotal(Cell label) =>
        label.Text is ['T' or 't' or 'S' or 's', ..] && label.Text.TrimEnd(':').ToUpperInvariant() is "TOTAL" or "TOTALS" or "SUM";

    private static TableValue? ToTable(Grid grid, string source, SourceSpan askedAt, DiagnosticBag diagnostics)
    {
        var rows = new List<Row>();
        var faults = new List<Diagnostic>();
        foreach (var row in grid.Rows().TakeWhile(_ => faults.Count <= MostErrors))
        {
            if ((rows.Count + 1L) * grid.Columns.Count > MostCells)
            {
                diagnostics.Error(askedAt, $"{source} has more than {MostCells} cells", "split it, or check that it is the right file");
                return null;
            }

            if (row.Fault is { } fault)
            {
                faults.Add(fault);
            }
            else
            {
                rows.Add(row);
            }
        }

        if (rows.Count == 0 && faults.Count == 0)
        {
            diagnostics.Error(askedAt, $"{source} has a header but no rows", "add at least one row under the header");
            return null;
        }

        if (rows.Count > 2 && IsTotal(rows[^1][grid.Columns[0]]))
        {
            var label = rows[^1][grid.Columns[0]];
            diagnostics.Add(grid.Fault(label, $"the row {label.Text} is read as data, like the rows above it", "remove it if it only adds them up", Severity.Warning));
        }

        var columns = grid.Columns.Select(header => ToColumn(grid, header, rows.ConvertAll(row => row[header]), faults, diagnostics)).ToList();
        if (faults.Count > MostErrors)
        {
            faults[MostErrors - 1].Notes.Add($"{source} has more errors than these");
        }

        diagnostics.AddAll(faults.Take(MostErrors));
        return faults.Count == 0 ? new TableValue(source, columns) : null;
    }

    private static Column ToColumn(Grid grid, Header header, List<Cell> cells, List<Diagnostic> faults, DiagnosticBag diagnostics)
    {
        // A dash is also put over labels, to say that they have no unit.
        var stated = header.Unit is { IsNone: true } && !cells.Exists(cell => cell.IsNumeric) ? null : header.Unit;
        if ((stated ?? InferUnit(grid, header, cells, diagnostics)) is not { } unit)
        {
            faults.AddRange(cells.Where(cell => cell.Kind == CellKind.Error).Take(MostErrors + 1).Select(grid.Numbers.NotANumber));
            return new Column(header.Name, Unit.None, new ListValue([.. cells.Select(cell => new TextValue(cell.Text))]));
        }

        var values = new List<Value>(cells.Count);
        foreach (var cell in cells.TakeWhile(_ => faults.Count <= MostErrors))
        {
            if (grid.Numbers.ReadQuantity(cell, unit, out var quantity) is { } fault)
            {
                faults.Add(fault);
            }

            values.Add(quantity);
        }

        return new Column(header.Name, unit, new ListValue(values));
    }

    /// <summary>The unit that all the cells share, which may be none; null for a column of text.</summary>
    private static Unit? InferUnit(Grid grid, Header header, List<Cell> cells, DiagnosticBag diagnostics)
    {
        var units = cells.ConvertAll(cell => cell.OwnUnit);
        if (units.Find(unit => unit is not null) is not { } first)
        {
            return null;
        }

        var firstOdd = units.FindIndex(unit => unit is null || unit.IsNone != first.IsNone || !CellNumbers.AreAlike(unit, first));
        if (firstOdd < 0)
        {
            if (first.IsNone && header.Cell.Text.EndsWith(')'))
            {
                Warn(header.Cell, $"the brackets hold no known unit, so {header.Name} is plain numbers", "correct the unit, or add [-] if there is none");
            }

            return first;
        }

        // With more words than this, the column is meant as text.
        var mostSlips = Math.Max(1, cells.Count / 5);
        var culprit = cells[firstOdd];
        if (units.Count(unit => unit is null) <= mostSlips && culprit.Kind != CellKind.Error)
        {
            var cause = culprit switch
            {
                { IsBlank: true } => "this cell is empty",
                { IsNumeric: true } => $"{culprit.Excerpt} is not in the unit of the cells above",
                _ => $"{culprit.Excerpt} is not a number",
            };
            Warn(culprit, $"{cause}, so the whole column {header.Name} is read as text", "correct the cell if the column should hold numbers");
        }

        return null;

        void Warn(Cell cell, string message, string hint) => diagnostics.Add(grid.Fault(cell, message, hint, Severity.Warning));
    }
}
