using Calcbook.Documents.Settings;
using Calcbook.Kernel.Syntax;
using Calcbook.Kernel.Trail;
using Calcbook.Rendering.Latex;
using Calcbook.Rendering.Layout;

namespace Calcbook.Notebooks.Outputs;

/// <summary>A cell's trail as displayed maths, a row to a display, which MathJax and LaTeX both read.</summary>
internal sealed class TrailLatex(Language language)
{
    private readonly StepLayout layout = new(new FormulaLayout(language));

    public static string Of(TrailOutput output)
    {
        var (language, latex) = (output.Report.Language, new TrailLatex(output.Report.Language));
        var steps = output.Steps.SelectMany(step => TrailOutput.IsEvaluated(step) ? latex.Rows(step, isBrief: false) : [new Phrase(output.NotEvaluated(step))]);
        var changes = output.Changes.SelectMany(group => group.Rows.Select(row => string.Join(' ', TrailOutput.CellsOf(row))).Prepend(language[group.Key]));
        IEnumerable<Box> rows = [.. output.Notices.Select(notice => new Phrase(notice)), .. steps, .. changes.Select(change => new Phrase(change))];
        return string.Join('\n', rows.Select(row => $"$${TexMaths.ForMarkdown.Write(row)}$$"));
    }

    private static Row RowOf(Equation equation) => new([equation.Head ?? new Row(), .. equation.Stages.Select(stage => stage.WithLead)]);

    private IEnumerable<Box> Rows(Step step, bool isBrief)
    {
        string?[] about = [step.Plot is null ? StepLayout.TagOf(step) is { } tag ? $"{language[tag]}:" : null : $"{language["figure"]} {step.FigureNumber}.", StepLayout.AboutOf(step), .. step.Citations.Select(citation => $"({citation.Text})")];
        List<Box> rows = string.Join(' ', about).Trim() is { Length: > 0 } heading ? [new Phrase(heading)] : [];
        if (step.Run is not null)
        {
            return rows.Concat(PrintedSteps.Inside(step, isBrief).SelectMany(inner => Rows(inner.Step, inner.IsBrief)));
        }

        if (step.Kind is not (StatementKind.Remark or StatementKind.Show or StatementKind.Plot))
        {
            var (main, asides) = layout.Of(step, isBrief);
            rows.Add(RowOf(main));
            rows.AddRange(asides.Select(aside => new Row(new Phrase($"{aside.Word} "), RowOf(aside.Equation))));
        }

        if (step.Kind == StatementKind.Check)
        {
            rows.Add(new Phrase($"{(step.Utilisation is null ? "" : $"{language["utilisation"]} {StepLayout.UtilisationOf(step, language)}, ")}{language.Say(step.Verdict)}"));
        }

        return rows.Concat(layout.Grids(step, isBrief).Select(TableOf));
    }

    private Matrix TableOf(Grid grid)
    {
        Box Cell(GridCell cell) => new Phrase(cell.Check is { } check ? $"{StepLayout.UtilisationOf(check, language)} {language.Say(check.Verdict)}" : language.Say(cell.Figure!));
        Box Corner(int row) => grid.RowHeadings is null || row < 0 ? new Row() : StepLayout.Heading(grid.RowHeadings[row]);
        return new Matrix([[Corner(-1), .. grid.Columns.Select(StepLayout.Heading)], .. grid.Rows.Select((row, i) => (IReadOnlyList<Box>)[Corner(i), .. row.Select(Cell)])]);
    }
}
