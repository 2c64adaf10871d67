using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Syntax;
using Calcbook.Kernel.Text;
using Calcbook.Kernel.Units;

namespace Calcbook.Documents.Data;

internal enum CellKind : byte
{
    /// <summary>Text, which may spell a number.</summary>
    Typed,

    /// <summary>A number that a workbook stores as one, so that its point is never in doubt.</summary>
    Number,

    Date,

    /// <summary>#DIV/0! and the like, or a formula that was saved without its value.</summary>
    Error,

    /// <summary>Text whose quotes do not pair up, so that it may have swallowed its neighbours.</summary>
    BadlyQuoted,
}

/// <summary>A cell as it was typed, without its quotes and the spaces around it.</summary>
internal readonly record struct Cell(string Text, SourceSpan Span, CellKind Kind = CellKind.Typed)
{
    public bool IsBlank => Text.Length == 0;

    public string Excerpt => Text.Length <= 40 ? Text.ReplaceLineEndings(" ") : Text[..37].ReplaceLineEndings(" ") + "...";

    public bool IsNumeric => OwnUnit is not null;

    /// <summary>The unit after the cell's number, which may be none. Null if the cell is no number.</summary>
    public Unit? OwnUnit => Kind != CellKind.Date && WrittenNumber.Read(Text) is { } number ? UnitText.After(number) : null;
}

/// <summary>The head of a column. <see cref="Unit"/> is null if none is stated, and none for [-].</summary>
internal sealed record Header(int Index, Cell Cell, Name Name, Unit? Unit);

/// <summary>A row that is not empty. With a <see cref="Fault"/>, its cells may be in the wrong columns.</summary>
internal readonly record struct Row(Cell[] Cells, Diagnostic? Fault)
{
    /// <summary>Its line in a text file, or its row in a sheet.</summary>
    public int Number => Cells[0].Span.Line;

    public Cell this[Header column] =>
        column.Index < Cells.Length ? Cells[column.Index] : new Cell("", Cells[^1].Span with { Start = Cells[^1].Span.End });
}
