using Calcbook.Documents.Reports;
using Calcbook.Documents.Settings;
using Calcbook.Kernel.Syntax;
using Calcbook.Kernel.Trail;
using Calcbook.Rendering.Layout;
using Calcbook.Rendering.Plots;
using DocumentFormat.OpenXml;
using M = DocumentFormat.OpenXml.Math;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Calcbook.Rendering.Word;

/// <summary>Writes steps as the rows of a table: description, working, and the clause in the margin.</summary>
internal sealed class WordSteps(Report report, WordFile file, WordProse prose, StepLayout layout)
{
    /// <summary>The points that an em of the layout's estimates takes. Word's maths font is wider than the one that they are made for.</summary>
    public const double Em = 11.4;

    private const double MarginWidth = 104;
    private const double WorkingIndent = 9;
    private const double GridTypeSize = 9;

    // In lines: a step that is taller than this may not fit on a page, and so may be split.
    private const double TallestStep = 36;

    private Language Language => report.Language;

    private double[] Widths => [0.54 * (file.TextWidth - MarginWidth), 0.46 * (file.TextWidth - MarginWidth), MarginWidth];

    public static IEnumerable<W.Paragraph> Lines(IEnumerable<(double Indent, Box Content)> lines, string style = "CalcEquation", double indent = 0) =>
        lines.Select(line => Runs.Paragraph(style, Omml.Displayed(line.Content, M.JustificationValues.Left)).Indented(indent + (line.Indent * Em)));

    public List<OpenXmlElement> Write(IEnumerable<Step> steps)
    {
        var (content, rows) = (new List<OpenXmlElement>(), new List<W.TableRow>());
        void EndTable(bool isKept)
        {
            content.AddRange(rows.Count == 0 ? [] : [Tables.Of(Widths, rows), isKept ? Runs.Gap().KeptWithNext() : Runs.Gap()]);
            rows.Clear();
        }

        foreach (var element in steps.SelectMany(step => Write(step, isBrief: false, depth: 0)))
        {
            if (element is W.TableRow row)
            {
                rows.Add(row);
                continue;
            }

            EndTable(isKept: true);
            content.Add(element);
        }

        EndTable(isKept: false);
        return content;
    }

    private static string? IdOf(Step step) => step.FullName is null ? null : Links.IdOf(step);

    private static Equation WithWord(Aside aside) =>
        aside.Word.Length == 0 ? aside.Equation : aside.Equation with { Head = new Row(new Phrase(aside.Word + " "), aside.Equation.Head ?? new Row()) };

    private IEnumerable<OpenXmlElement> Write(Step step, bool isBrief, int depth)
    {
        if (step.Run is not null)
        {
            var call = Tables.Row([Tables.Cell([ModuleTitle(step)], span: 2), Clause(step)]).KeptWithNext();
            return PrintedSteps.Inside(step, isBrief).SelectMany(inner => Write(inner.Step, inner.IsBrief, depth + 1)).Prepend(Decorate(call, step, depth + 1));
        }

        if (step.Kind == StatementKind.Plot)
        {
            var cited = prose.Write(step.Citations.Count == 0 ? [] : [new Words(" "), new Citing(step.Citations)], file.TextWidth);
            return [Runs.Paragraph("CalcFigure", prose.Pictures.Show(PlotDrawing.Of(step.Plot!, Language), step.Description)), prose.Caption(IdOf(step), step.FigureNumber!.Value, [Runs.Text(step.Description), .. cited])];
        }

        var row = Decorate(StepRow(step, isBrief), step, depth);
        var under = ReportParts.Under(step, isBrief, layout, Language);
        return [under.Count == 0 ? row : row.KeptWithNext(), .. under.SelectMany((block, i) => Write(block, step, isBeforeTable: under.ElementAtOrDefault(i + 1) is ProseTable))];
    }

    private W.TableRow StepRow(Step step, bool isBrief)
    {
        if (step.Kind is StatementKind.Remark or StatementKind.Show)
        {
            return Tables.Row([Tables.Cell([About(step)], span: 2), Clause(step)]);
        }

        // An input or a result without working shares a line with its description, if there is room.
        var (main, asides) = layout.Of(step, isBrief);
        var narrow = (Widths[1] - (2 * Tables.Padding)) / Em;
        var isBeside = (isBrief || step.Kind == StatementKind.Input) && asides.Select(WithWord).Prepend(main).SelectMany(equation => EquationLines.Of(equation, narrow)).All(line => line.Content.Width <= narrow)
            && EquationLines.Of(main, narrow).Count == 1;
        var (width, indent) = isBeside ? (narrow, 0) : ((Widths[0] + Widths[1] - (2 * Tables.Padding) - (2 * WorkingIndent)) / Em, WorkingIndent);

        var (lines, notes) = (EquationLines.Of(main, width), asides.SelectMany(aside => EquationLines.Of(WithWord(aside), width)).ToList());
        List<W.Paragraph> working = [.. Lines(lines, indent: indent), .. Lines(notes, "CalcAside", 2 * indent), .. Judgement(step)];
        W.TableCell[] cells = isBeside ? [Tables.Cell([About(step)]), Tables.Cell(working)] : [Tables.Cell([About(step), .. working], span: 2)];
        return Tables.Row([.. cells, Clause(step)], isTall: lines.Concat(notes).Sum(line => line.Content.Height) > TallestStep);
    }

    private W.Paragraph About(Step step)
    {
        var text = StepLayout.AboutOf(step);
        var isMarked = step.Kind == StatementKind.Check || step is { Kind: StatementKind.Input, IsInModule: false };
        W.Run[] tag = StepLayout.TagOf(step) is { } key ? [Runs.Text(Language[key], new Look("CalcTag")), Runs.Text("\u2002")] : [];
        var look = new Look(IsItalic: step.Kind == StatementKind.Remark, Colour: isMarked ? Tables.Ink : null);
        return Runs.Paragraph(tag.Length + text.Length == 0 ? "CalcGap" : "CalcAbout", file.Mark(IdOf(step), [.. tag, Runs.Text(text, look)]));
    }

    private W.Paragraph ModuleTitle(Step use) => Runs.Paragraph("CalcCell", file.Mark(
        IdOf(use), Runs.Text(use.Line.Name!.Text, Runs.Bold), Runs.Text($"\u2002{StepLayout.AboutOf(use)}\u2002"), Runs.Text(StepLayout.OriginOf(use), new Look("CalcOrigin"))));

    private W.Paragraph[] Judgement(Step step) =>
        step.Kind == StatementKind.Check ? [Runs.Paragraph("CalcCell", prose.Write(ReportParts.JudgementOf(step, Language), file.TextWidth)).Indented(WorkingIndent)] : [];

    private W.TableCell Clause(Step step) => Tables.Cell(step.Citations.Select(citation => Runs.Paragraph("CalcClause", prose.Cite(citation))));

    private W.TableRow Decorate(W.TableRow row, Step step, int depth)
    {
        var (colours, isCheck, isInput) = (report.Style.Colours, step.Kind == StatementKind.Check, step is { Kind: StatementKind.Input, IsInModule: false });
        var fails = isCheck && step.Verdict != Verdict.Pass;
        var frame = fails ? colours["fail"] : isCheck ? Tables.Rule : isInput && step.IsGiven ? colours["accent"] : null;
        var fill = isInput ? colours["input"] : step.Run is not null ? "f1f1ee" : null;
        var cells = row.Elements<W.TableCell>().Select(cell => cell.TableCellProperties!).ToList();
        foreach (var cell in cells)
        {
            cell.Shading = fill is null ? null : new() { Val = W.ShadingPatternValues.Clear, Fill = fill };
            cell.TableCellBorders = frame is null ? new() : new(Tables.Line<W.TopBorder>(frame), Tables.Line<W.BottomBorder>(frame));
        }

        cells[^1].TableCellBorders!.RightBorder = frame is null ? null : Tables.Line<W.RightBorder>(frame);
        cells[0].TableCellBorders!.LeftBorder = isCheck || isInput ? Tables.Line<W.LeftBorder>(colours[fails ? "fail" : isCheck ? "pass" : "accent"], 2.25)
            : depth > 0 ? Tables.Line<W.LeftBorder>("50565e", isDouble: true) : null;

        // A module inside another stands further in.
        cells[0].TableCellMargin = depth > 1 ? new(new W.LeftMargin { Width = $"{Runs.Twips(Tables.Padding * Math.Min(2 * depth, 6))}", Type = W.TableWidthUnitValues.Dxa }) : null;
        return row;
    }

    private List<OpenXmlElement> Write(Block block, Step step, bool isBeforeTable) => block is ProseTable table
        ? prose.WriteTable(table, GridTypeSize, isHeaderBold: false, repeated: step.Grid?.RowHeadings is null ? 1 : 2)
        : prose.Write([block], "CalcAbout").ConvertAll(paragraph => isBeforeTable ? paragraph.KeptWithNext() : paragraph);
}
