using Calcbook.Documents.Reports;
using Calcbook.Kernel.Diagnostics;
using Calcbook.Rendering.Layout;

namespace Calcbook.Rendering.Markdown;

/// <summary>Writes a report as Markdown that both GitHub and Pandoc show, with its pictures beside it.</summary>
internal static class MarkdownReport
{
    /// <summary>The first line, which tells a report from a document that someone wrote.</summary>
    public const string Mark = "<!-- Written by Calcbook. Change the calculation, not this file. -->";

    public static IReadOnlyList<RenderedFile> Render(Report report, string name, DiagnosticBag diagnostics)
    {
        var (pictures, formulas) = (new PictureFolder(name), new FormulaLayout(report.Language));
        var body = new BodyMarkdown(formulas, pictures, diagnostics);
        var contents = report.Headings.Where(heading => heading.Level <= ReportParts.ContentsDepth).Select(heading =>
        {
            var link = new Link($"#{heading.Id}", [new Words(heading.Number + " "), .. Links.Without(heading.Content)]);
            return $"{new string(' ', 2 * (heading.Level - 1))}- {body.Of([link])}";
        });
        return pictures.With(BodyMarkdown.Paragraphs([
            Mark,
            report.Style.Logo is { } logo ? $"<img src=\"{pictures.Add(logo)}\" alt=\"\" height=\"60\">" : null,
            $"# {MarkdownText.Escape(report.Title)}",
            report.Settings.Subtitle is { } subtitle ? body.Of([new Paragraph([new Words(subtitle)])]) : null,
            body.Of([ReportParts.Labelled(report.TitleBlock.Concat(report.Signatures))]),
            ReportParts.Summary(report, new StepLayout(formulas)) is { } summary ? body.Of(summary) : null,
            report.Headings.Count > 0 ? $"## {MarkdownText.Escape(report.Language["contents"])}\n\n{string.Join('\n', contents)}" : null,
            body.Of(report.Blocks),
            .. ReportParts.Appendices(report).Select(body.Of)]) + "\n");
    }
}
