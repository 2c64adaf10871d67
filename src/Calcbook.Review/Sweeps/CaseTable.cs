using System.Globalization;
using Calcbook.Documents.Data;
using Calcbook.Documents.Settings;
using Calcbook.Kernel.Binding;
using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Running;
using Calcbook.Kernel.Syntax;

namespace Calcbook.Review.Sweeps;

/// <summary>A table with a case in each row and an input in each column. Rows may be read on several threads.</summary>
internal sealed class CaseTable
{
    private readonly Grid grid;
    private readonly Header? labels;
    private readonly List<Header> columns = [];
    private readonly List<Line> inputs = [];

    private CaseTable(Grid grid) => (this.grid, labels) = (grid, grid.Find("case") ?? grid.Find("load_case"));

    public IReadOnlyList<Header> Columns => columns;

    /// <summary>The input of each column.</summary>
    public IReadOnlyList<Line> Inputs => inputs;

    /// <summary>Null after reporting errors.</summary>
    public static CaseTable? Open(string path, Sheet sheet, DiagnosticBag diagnostics)
    {
        if (Grid.OpenLong(path, diagnostics) is not { } grid)
        {
            return null;
        }

        var table = new CaseTable(grid);
        var faults = grid.Columns.Select(column => table.AddColumn(column, sheet)).OfType<Diagnostic>().ToList();
        if (faults.Count == 0 && table.inputs.Count == 0)
        {
            faults.Add(grid.Fault(grid.Columns[0].Cell, "this table sets no input", "add a column for each input that varies, as in M_Ed [kNm]"));
        }
        else if (faults.Count == 0 && !grid.Rows().Any())
        {
            faults.Add(grid.Fault(grid.Columns[0].Cell, "this table has a header but no rows", "add a row for each case"));
        }

        diagnostics.AddAll(faults);
        return faults.Count == 0 ? table : null;
    }

    public static string PlaceOf(Row row) => string.Create(CultureInfo.InvariantCulture, $"row {row.Number}");

    public IEnumerable<Row> Rows() => grid.Rows();

    /// <summary>A row without a label goes by its number.</summary>
    public string LabelOf(Row row) => labels is not null && row[labels] is { IsBlank: false, Kind: not CellKind.BadlyQuoted } cell ? cell.Text : PlaceOf(row);

    /// <summary>"ULS 2 (row 3)", fit for one line of a terminal.</summary>
    public string Describe(Row row)
    {
        var (label, place) = (LabelOf(row), PlaceOf(row));
        return label == place ? place : $"{string.Concat(label.Select(c => char.IsControl(c) ? ' ' : c))} ({place})";
    }

    /// <summary>Gives a value for each input, or returns the fault in the row. The bag takes the errors in tables that it names.</summary>
    public Diagnostic? Read(Row row, DiagnosticBag diagnostics, out InputOverride[] values)
    {
        if (labels is not null && DataTables.IsTotal(row[labels]))
        {
            var label = row[labels];
            var message = $"the row {label.Text} is run as a case, like the other rows";
            diagnostics.Add(grid.Fault(label, message, "remove it if it only adds them up", Severity.Warning));
        }

        values = new InputOverride[columns.Count];
        for (var i = 0; i < values.Length && row.Fault is null; i++)
        {
            var (column, cell) = (columns[i], row[columns[i]]);
            if (cell.IsBlank)
            {
                return grid.Fault(cell, $"{inputs[i].Name} has no value", "fill in the cell, with 0 if that is what is meant");
            }

            if (grid.Numbers.ReadValue(cell, column.Unit, out var number) is { } fault)
            {
                return fault;
            }

            var value = new InputOverride(inputs[i].Name!.Text, column.Cell.Span, cell.Text, cell.Span) { Value = number };
            values[i] = number is null ? Overrides.WithTables(value, diagnostics) : value;
        }

        return row.Fault;
    }

    private static Line? OnlyInputInAnyCase(Sheet sheet, string name) =>
        sheet.Inputs.Where(input => input.Name!.Text.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [var only] ? only : null;

    private static bool HoldsRemarks(Header column) =>
        column.Name.Text.ToUpperInvariant() is "NOTE" or "NOTES" or "COMMENT" or "COMMENTS" or "REMARK" or "REMARKS" or "DESCRIPTION";

    // A column that is passed over in silence would let every case run on the default.
    private Diagnostic? AddColumn(Header column, Sheet sheet)
    {
        var line = sheet.Find(column.Name) ?? OnlyInputInAnyCase(sheet, column.Name.Text);
        if (line is { Kind: StatementKind.Input })
        {
            var isRepeat = inputs.Contains(line);
            columns.Add(column);
            inputs.Add(line);
            return isRepeat ? grid.Fault(column.Cell, $"there is already a column for {line.Name}", "remove one of the two") : null;
        }

        if (column == labels || HoldsRemarks(column))
        {
            return null;
        }

        if (line is not null)
        {
            return grid.Fault(column.Cell, $"{column.Name} is not an input, so it cannot be set", "set the inputs that it depends on, or start its line with input");
        }

        var names = sheet.Inputs.Select(input => input.Name!.Text).ToList();
        var known = names.Count == 0 ? "this document has no inputs" : $"the inputs are {Spelling.List(names)}";
        var hint = Spelling.DidYouMean(column.Name.Text, names) ?? $"call a column of labels case, and one of remarks note; {known}";
        return grid.Fault(column.Cell, $"there is no input called {column.Name}", hint);
    }
}
