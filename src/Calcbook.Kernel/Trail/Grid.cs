using Calcbook.Kernel.Binding;
using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Evaluation;
using Calcbook.Kernel.Syntax;
using Calcbook.Kernel.Units;

namespace Calcbook.Kernel.Trail;

/// <summary>The head of a row or a column. The numbers under it are in its unit, and are printed without.</summary>
internal sealed record GridHeading(Name Name, Unit Unit, string Description = "");

/// <summary>A figure, or a check with its verdict, or the key of a word in the language files.</summary>
internal sealed record GridCell(Expr? Figure, Step? Check = null, string? Word = null);

/// <summary>A table for the report. Runs of a module stand side by side, with a heading for each row.</summary>
internal sealed record Grid(IReadOnlyList<GridHeading> Columns, IReadOnlyList<GridHeading>? RowHeadings, IReadOnlyList<IReadOnlyList<GridCell>> Rows, int RowsLeftOut = 0)
{
    private const int MostRows = 500;

    /// <summary>The key of a caption in the language files; once laid out, the caption itself.</summary>
    public string? Title { get; init; }

    /// <summary>The table that a show statement asks for.</summary>
    public static Grid Show(Frame frame)
    {
        var names = ((ListExpr)frame.Line.Body!).Items;
        var steps = names.Select(name => StepOf(name, frame.Run)).ToList();
        if (steps[0].Run is { Sheet: var module })
        {
            return steps.FindIndex(step => step.Run?.Sheet != module) is >= 0 and var odd
                ? throw FaultException.Mismatch(names[odd].Span, $"this is not a run of {steps[0].Line.Module!.Name}", "only runs of one module can stand side by side")
                : SideBySide(steps, [.. names.Cast<Reference>().Select(name => name.Name)], frame.Line.Syntax.Picked);
        }

        if (frame.Line.Syntax.Picked is [var picked, ..])
        {
            throw FaultException.Mismatch(picked.Span, "only runs of a module take names after a colon", "to pick columns, write show t.a, t.b");
        }

        if (steps.FindIndex(step => step.Run is not null) is >= 0 and var run)
        {
            throw FaultException.Mismatch(names[run].Span, "a run of a module cannot stand beside lists or tables", "give it a show of its own, or name a list in it, as in show v, r.x");
        }

        var columns = new List<Step>();
        for (var i = 0; i < names.Count; i++)
        {
            var computed = (names[i] as ExtendedTable)?.Columns.Select(frame.Run.StepOf) ?? [];
            foreach (var column in (steps[i].Parts.Count == 0 ? [steps[i]] : steps[i].Parts).Concat(computed))
            {
                var list = Require.List(names[i], column.Result!.Value);
                columns.Add(column);
                Item.RequireLength(names[i].Span, list, ((ListValue)columns[0].Result!.Value).Items.Count);
            }
        }

        return OfColumns(columns);
    }

    public static Grid OfColumns(IReadOnlyList<Step> columns)
    {
        var count = ((ListValue)columns[0].Result!.Value).Items.Count;
        return new Grid(
            [.. columns.Select(column => new GridHeading(new Name(column.Line.Name!.OwnText), column.Result!.Unit))],
            null,
            [.. Enumerable.Range(0, Math.Min(count, MostRows)).Select(row => columns.Select(column => Cell(column.Result!.ItemAt(row))).ToList())],
            Math.Max(0, count - MostRows));
    }

    public static GridCell Cell(Shown shown) => new(shown.Figure is NumberExpr number ? number with { Unit = Unit.None } : shown.Figure);

    private static Step StepOf(Expr name, Calculation run) => name switch
    {
        ExtendedTable extended => run.StepOf(extended.Table),
        Reference reference => run.StepOf(reference),
        _ => throw FaultException.Mismatch(name.Span, "this cannot be shown as a table", "name a table, lists of one length, or runs of one module"),
    };

    private static Grid SideBySide(List<Step> runs, List<Name> runNames, List<NameExpr>? picked)
    {
        var (headings, rows) = (new List<GridHeading>(), new List<IReadOnlyList<GridCell>>());
        foreach (var name in RowNames(runs[0], picked))
        {
            var steps = runs.Select(run => run.Run!.Find(name)).OfType<Step>().Where(step => step.Result is { Value: not RunValues }).ToList();
            if (steps.Count == runs.Count)
            {
                var unit = SharedUnit(steps);
                headings.Add(new GridHeading(name, unit, steps[0].Description));
                rows.Add(steps.ConvertAll(step => CellIn(unit, step)));
            }
        }

        return new Grid(runNames.ConvertAll(name => new GridHeading(name, Unit.None)), headings, rows);
    }

    private static IEnumerable<Name> RowNames(Step use, List<NameExpr>? picked)
    {
        var run = use.Run!;
        if (picked?.Find(name => run.Find(name.Name) is null) is { } unknown)
        {
            var known = run.Steps.Select(step => step.Name.Split('.')[^1]);
            throw FaultException.Mismatch(unknown.Span, $"{use.Line.Module!.Name} has nothing called {unknown.Name}", Spelling.DidYouMean(unknown.Name.Text, known));
        }

        return picked?.Select(name => name.Name)
            ?? run.Steps.Where(step => step.Kind is StatementKind.Input or StatementKind.Result or StatementKind.Check).Select(step => step.Line.Name!);
    }

    // A row has one unit where its values can share one, so that they can be compared at a glance.
    private static Unit SharedUnit(List<Step> row) => row.Select(step => step.Result!.Unit)
        .FirstOrDefault(unit => !unit.IsNone && row.TrueForAll(step => step.Result!.Value is Quantity quantity && unit.Measures(quantity)), Unit.None);

    private static GridCell CellIn(Unit shared, Step step) =>
        step.Kind == StatementKind.Check ? new GridCell(null, step)
        : shared.IsNone ? new GridCell(step.Result!.Figure)
        : Cell(step.Result! with { Unit = shared });
}
