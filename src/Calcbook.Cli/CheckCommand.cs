using System.CommandLine;
using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Trail;
using Calcbook.Rendering;

namespace Calcbook.Cli;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var document = new Argument<string>("DOC") { Description = "The Markdown document or notebook." };
        var json = new Option<bool>("--json") { Description = "Print every value, check and diagnostic as JSON." };
        var command = new Command("check", "Evaluate a document and print its checks.") { document, json };
        var inputs = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var diagnostics = new DiagnosticBag();
            var calculation = inputs.Run(parsed.GetRequiredValue(document), parsed, diagnostics)?.Calculation;
            var checks = calculation?.Checks.ToList() ?? [];
            terminal.Show(diagnostics);
            if (parsed.GetValue(json))
            {
                terminal.Output.Write(JsonReport.Render(calculation, diagnostics));
            }
            else if (calculation is not null)
            {
                Print(checks, diagnostics.HasErrors, terminal);
            }

            var verdict = checks.TrueForAll(check => check.Verdict == Verdict.Pass) ? ExitCode.Done : ExitCode.CheckFails;
            return (int)(diagnostics.HasErrors ? ExitCode.Error : verdict);
        });
        return command;
    }

    /// <summary>"2 of 15 checks NOT OK: a, b", for checks that were all evaluated.</summary>
    public static string Summarise(IReadOnlyList<Step> checks)
    {
        var failing = checks.Where(check => check.Verdict != Verdict.Pass).Select(check => check.Name).ToList();
        var counted = checks.Count == 1 ? "1 check" : $"{checks.Count} checks";
        return checks.Count == 0 ? "no checks" : failing.Count == 0 ? $"{counted} OK" : $"{failing.Count} of {counted} NOT OK: {string.Join(", ", failing)}";
    }

    private static void Print(List<Step> checks, bool hasErrors, Terminal terminal)
    {
        var rows = checks.ConvertAll(check => new[]
        {
            check.Verdict switch { Verdict.Pass => "OK", Verdict.Fail => "NOT OK", _ => "not evaluated" },
            check.Name,
            check.PrintedUtilisation?.ToString() ?? "-",
            string.Join(" and ", check.Working?.Outcome.Select(FigureText.Of) ?? []),
        });
        terminal.Print(TextTable.Aligned(rows));
        terminal.Output.WriteLine(hasErrors ? "no verdict, as there are errors" : Summarise(checks));
    }
}
