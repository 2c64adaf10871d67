using System.Text.RegularExpressions;

namespace Calcbook.Rendering.Layout;

/// <summary>Reads what has rows: cases, matrices, and equations under one another.</summary>
internal sealed partial class TexReader
{
    private static readonly Dictionary<string, string> MatrixBrackets = TexSymbols.Pairs("pmatrix () bmatrix [] Bmatrix {} vmatrix || Vmatrix ‖‖");

    private static Box Stack(List<List<Box>> rows)
    {
        var lines = rows.ConvertAll(row => new Row([.. row.SelectMany(cell => ((Row)cell).Items)]));
        return lines is [var only] ? only : new Matrix(lines.ConvertAll<IReadOnlyList<Box>>(line => [line]));
    }

    private static Matrix Padded(List<List<Box>> rows) =>
        new(rows.ConvertAll<IReadOnlyList<Box>>(row => [.. row, .. Enumerable.Repeat(new Row(), rows.Max(other => other.Count) - row.Count)]));

    private Box ReadEnvironment()
    {
        var name = ReadText("begin");
        if (name == "array")
        {
            // The alignment of its columns is not kept.
            ReadText("begin{array}");
        }

        var rows = ReadRows("\\end");
        if (ReadText("end") != name)
        {
            throw new FormatException($"\\end{{{name}}} is missing");
        }

        return name.TrimEnd('*') switch
        {
            "cases" or "dcases" => new Cases(rows.ConvertAll(row => new Case(row[0], new Row(row[1..]), IsTaken: false))),
            "matrix" or "array" => Padded(rows),
            "aligned" or "align" or "split" or "gathered" or "gather" or "equation" => Stack(rows),
            var matrix when MatrixBrackets.TryGetValue(matrix, out var pair) => new Fenced(pair[..1], Padded(rows), pair[1..]),
            _ => throw new FormatException($"Calcbook does not know the environment {name}"),
        };
    }

    private List<List<Box>> ReadRows(string? closer)
    {
        bool EndsCell() => Sees(@"\\") || (closer is null ? AtEnd() : Sees("&") || Sees(closer));

        List<List<Box>> rows = [[]];
        while (true)
        {
            rows[^1].Add(ReadRow(EndsCell, closer));
            if (Take(@"\\"))
            {
                position = RowSpacing().Match(Tex, position) is { Success: true } spacing ? position + spacing.Length : position;
                rows.Add([]);
            }
            else if (closer is null || Take(closer) || !Take("&"))
            {
                var endsInEmptyRow = rows is [_, .., [Row { Items: [] }]];
                return endsInEmptyRow ? rows[..^1] : rows;
            }
        }
    }

    [GeneratedRegex(@"\G\[[-\d. ]+(?:pt|mm|em|ex)\]")]
    private static partial Regex RowSpacing();
}
