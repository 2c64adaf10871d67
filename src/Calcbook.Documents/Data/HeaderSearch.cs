namespace Calcbook.Documents.Data;

/// <summary>Tells the header from a title above it, and a row of units from the first row of data.</summary>
internal static class HeaderSearch
{
    public const int RowsSearched = 50;

    /// <summary>The index of the header among the first rows that are not empty.</summary>
    public static int FindHeader(List<Cell[]> rows)
    {
        var widths = rows.ConvertAll(row => row.Count(cell => !cell.IsBlank));

        // The commonest width in the lower half, where no title is.
        var usual = widths.TakeLast((widths.Count + 1) / 2).CountBy(width => width).MaxBy(width => (width.Value, width.Key)).Key;
        var index = 0;
        while (index + 1 < rows.Count && IsTitle(index))
        {
            index++;
        }

        return index;

        bool IsTitle(int at)
        {
            var (row, next) = (rows[at], rows[at + 1]);
            var widerHeaders = rows.Where((later, i) => i > at && widths[i] > widths[at] && !HasNumber(later));
            var isFarNarrower = 2 * widths[at] <= usual;
            var isNarrowerWithoutUnit = widths[at] < usual && !HasUnit(row);
            if (isFarNarrower ? widerHeaders.Any() : isNarrowerWithoutUnit && widerHeaders.Any(HasUnit))
            {
                return true;
            }

            // A row as wide as the table is a title only if the next one is plainly the header.
            var nextCouldHead = at + 2 < rows.Count && widths[at + 1] >= usual && !HasNumber(next) && !IsUnitRow(next, rows[at + 2]);
            var standsApart = next[0].Span.Line > row[^1].Span.Line + 1;
            return nextCouldHead && !HasUnit(row) && (HasUnit(next) || ((standsApart || widths[at] < widths[at + 1]) && HasNumber(rows[at + 2])));
        }
    }

    /// <summary>With no number, unit or empty row to go by, a title looks just like a header that leaves columns unnamed.</summary>
    public static bool MayBeHeaderAbove(List<Cell[]> rows, int header) => header > 0
        && rows[header][0].Span.Line == rows[header - 1][^1].Span.Line + 1
        && !HasUnit(rows[header])
        && !rows.Skip(header).Any(HasNumber);

    /// <summary>A bare word such as N is a unit only above a number, since it could as well be a class of cement.</summary>
    public static bool IsUnitRow(Cell[] row, Cell[]? below)
    {
        var filled = Enumerable.Range(0, row.Length).Where(i => !row[i].IsBlank && !IsUnitLabel(row[i])).ToList();
        var isAllDashes = filled.Count > 1 && filled.TrueForAll(IsDash);
        return !HasNumber(row)
            && filled.TrueForAll(i => IsAboveNumber(i) || IsDash(i) || row[i].Text is ['[', .., ']'])
            && filled.Exists(i => IsAboveNumber(i) && (isAllDashes || LooksLikeUnit(row[i].Text)));

        static bool LooksLikeUnit(string text) => text is ['[', .., ']'] or ['(', .., ')'] || UnitText.Read(text) is { IsNone: false };
        bool IsAboveNumber(int i) => i < below?.Length && below[i].IsNumeric;
        bool IsDash(int i) => UnitText.Read(row[i].Text) is { IsNone: true };
    }

    public static bool IsUnitLabel(Cell cell) => cell.Text.TrimEnd(':').ToUpperInvariant() is "UNIT" or "UNITS";

    private static bool HasNumber(Cell[] row) => Array.Exists(row, cell => cell.IsNumeric);

    private static bool HasUnit(Cell[] row) =>
        Array.Exists(row, cell => HeaderText.Split(cell.Text) is ({ Length: > 0 }, { } unit) && UnitText.Read(unit) is not null);
}
