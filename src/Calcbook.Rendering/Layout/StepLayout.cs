using Calcbook.Documents.Settings;
using Calcbook.Kernel.Syntax;
using Calcbook.Kernel.Trail;

namespace Calcbook.Rendering.Layout;

internal enum StageRole
{
    Formula,
    Substituted,

    /// <summary>The result of a line, or the two sides of a check.</summary>
    Result,

    /// <summary>The yes or no of a finding.</summary>
    Answer,
}

/// <summary>One stage of a line's working, with the sign that leads to it.</summary>
internal sealed record Stage(StageRole Role, string Lead, Box Content)
{
    public Box WithLead => Lead.Length == 0 ? Content : new Row(new Sign(Lead, Lead == ":" ? SignRole.Separator : SignRole.Infix), Content);

    /// <summary>After cases, the next equals sign would seem to belong to a condition.</summary>
    public bool EndsLine => Content is Cases;
}

/// <summary>A head and its stages: d = h − c = 800 mm − 60 mm = 740 mm. A check has no head.</summary>
internal sealed record Equation(Box? Head, IReadOnlyList<Stage> Stages);

/// <summary>A small line under the working: a word such as "where", and its maths.</summary>
internal sealed record Aside(string Word, Equation Equation);

internal sealed record PrintedWorking(Equation Main, IReadOnlyList<Aside> Asides);

/// <summary>What is printed for a step, in every format.</summary>
internal sealed class StepLayout(FormulaLayout formulas)
{
    private const string Implies = "⇒";

    /// <summary>The key of the word that marks a step out from a result, if it has one.</summary>
    public static string? TagOf(Step step) => step.Kind switch
    {
        StatementKind.Input when step.IsInModule => step.IsGiven ? "given" : step.IsNational ? "national" : "default",
        StatementKind.Input => "input",
        StatementKind.Check => "check",
        StatementKind.Requirement => "valid_if",
        _ => step.IsFromOutside ? "from_code" : step.IsNational ? "national" : null,
    };

    /// <summary>What a step is called in the summary: its description or its name, after the run that it is in.</summary>
    public static string TitleOf(Step check) =>
        check.Description.Length == 0 ? check.Name : check.FullName?.Owner is { } run ? $"{run}: {check.Description}" : check.Description;

    /// <summary>The words over a step: its description, or else the name of a check or the title of a module.</summary>
    public static string AboutOf(Step step) =>
        step.Description.Length > 0 ? step.Description : step.Kind == StatementKind.Check ? step.Name : step.Run is null ? "" : step.Line.Module!.Title;

    /// <summary>The module that a step uses, with its edition.</summary>
    public static string OriginOf(Step use) => use.Line.Module!.Edition is { } edition ? $"{use.Line.Module.Name}, {edition}" : use.Line.Module.Name;

    public static string UtilisationOf(Step check, Language language) =>
        check.PrintedUtilisation is { } printed ? language.Say(new NumberExpr(default, printed, Kernel.Units.Unit.None)) : "";

    /// <summary>"Effective depth [mm]", for the list of symbols.</summary>
    public static string MeaningOf(Step step) =>
        $"{step.Description}{((step.Result?.Unit ?? step.Line.Syntax.Unit?.Unit) is { IsNone: false } unit ? $" [{FigureText.Of(unit)}]" : "")}".Trim();

    /// <summary>A brief step has its result alone.</summary>
    public PrintedWorking Of(Step step, bool isBrief = false)
    {
        var working = step.PassingWorking;
        return new PrintedWorking(Main(step, working, isBrief), isBrief ? [] : [.. Asides(step, working)]);
    }

    private Equation Main(Step step, Working? working, bool isBrief)
    {
        var line = step.Line;
        var name = line.Name is null ? null : FigureLayout.Of(line.Name);
        return step.Kind switch
        {
            StatementKind.Function => new(
                formulas.Call(name!, line.Syntax.Parameters.Select(parameter => FigureLayout.Of(parameter.Name))),
                [new Stage(StageRole.Formula, "=", formulas.Of(step.TracedBody ?? line.Body!))]),
            StatementKind.Check or StatementKind.Requirement => new(null, [.. Stages(working!, firstLead: "").SkipLast(1)]),
            _ => new(name, Stages(isBrief ? new Working(null, null, working!.Result) : working!)),
        };
    }

    /// <summary>"M_Ed [kNm]" over a column or before a row.</summary>
    public static Box Heading(GridHeading heading) => heading.Unit.IsNone
        ? FigureLayout.Of(heading.Name)
        : new Row(FigureLayout.Of(heading.Name), Gap.Thin, new Fenced("[", FigureLayout.Of(heading.Unit), "]"));

    /// <summary>The numbers that a check compared.</summary>
    public Box Outcome(Working working) => Row.Join(working.Outcome.Select(formulas.Of), formulas.Word("and"));

    /// <summary>The tables under a step, with their titles and words in the report's language.</summary>
    public IEnumerable<Grid> Grids(Step step, bool isBrief = false) => step.Grid is { } own ? [own]
        : (isBrief ? null : step.Model)?.Tabulate(step.Result!.Digits).Select(grid => grid with
        {
            Title = formulas.Language[grid.Title!],
            Rows = [.. grid.Rows.Select(row => row.Select(cell => cell.Word is null ? cell : new GridCell(new TextExpr(default, formulas.Language[cell.Word]))).ToList())],
        }) ?? [];

    /// <summary>What a solver took for granted, as a paragraph to print before its tables.</summary>
    public string? Assumptions(Step step, bool isBrief = false) =>
        isBrief || step.Model is not { } model ? null : string.Join(' ', model.Assumptions.Select(key => formulas.Language[key]));

    private IEnumerable<Aside> Asides(Step step, Working? working)
    {
        var (syntax, words) = (step.Line.Syntax, formulas.Language);
        if (syntax.With.Count > 0)
        {
            var names = syntax.With.Select(plain => (FigureLayout.Of(plain.Name.Name), plain.Unit.Unit));
            var all = step.Kind == StatementKind.Function && syntax.Unit is { } own ? names.Append((FigureLayout.Of(step.Line.Name!), own.Unit)) : names;
            yield return Remark(words["with"], Row.Join(all.Select(plain => new Row(plain.Item1, formulas.Word("in"), FigureLayout.Of(plain.Unit))), formulas.Separator));
        }

        // A module's ranges are in the library's manual; in a report they would bury the values.
        if (step is { Range: var (low, high), IsInModule: false })
        {
            yield return Remark(words["from"], new Row(formulas.Of(low.Figure), formulas.Word("to"), formulas.Of(high.Figure)));
        }

        if (step is { Choices.Figure: ListExpr choices, IsInModule: false })
        {
            yield return Remark(words["among"], Row.Join(choices.Items.Select(formulas.Of), formulas.Separator));
        }

        if (step.IsFromOutside)
        {
            var reads = step.Line.Uses.Select(read => FigureLayout.Of(read.Name)).ToList();
            yield return reads.Count == 0 ? new Aside(words["computed_outside"], new Equation(null, [])) : Remark(words["computed_outside_from"], Row.Join(reads, formulas.Separator));
        }

        if (step.ReplacedDefault is { } standard)
        {
            yield return Remark(words["set_from_outside"], formulas.Of(standard.Figure));
        }

        if (working?.Governing is var (number, count))
        {
            yield return new Aside(words.Format("item_governs", number, count), new Equation(null, []));
        }

        foreach (var aside in working is null or { Reasons: [], Rows: [], Calls: [], Items: [] } ? [] : Explanations(working, step.Line.Name))
        {
            yield return aside;
        }
    }

    private static Aside Remark(string word, Box content) => new(word, new Equation(null, [new Stage(StageRole.Formula, "", content)]));

    private IEnumerable<Aside> Explanations(Working working, Name? name)
    {
        var words = formulas.Language;
        IEnumerable<Aside> reasons = working.Reasons.Count == 0 ? [] : [Remark(words["since"], Row.Join(working.Reasons.Select(formulas.Of), formulas.Word("and")))];
        var rows = working.Rows.Select(row => Remark(
            words.Format(row.Table is null ? "row" : "row_of", row.Number, row.Table),
            Row.Join(row.Cells.Select(cell => cell.Column is null ? formulas.Of(cell.Figure) : new Row(FigureLayout.Of(cell.Column), new Sign("="), formulas.Of(cell.Figure))), formulas.Separator)));
        var calls = working.Calls.SelectMany(made => Explanations(made.Working, null).Prepend(new Aside(words["where"], new Equation(formulas.Of(made.Call), Stages(made.Working)))));
        var items = working.Items.SelectMany(item => Explanations(item.Working, null).Prepend(
            new Aside("", new Equation(new Row(name is null ? new Row() : FigureLayout.Of(name), new Fenced("[", new Digits($"{item.Number}"), "]")), Stages(item.Working)))));
        return [.. reasons, .. rows, .. calls, .. items];
    }

    private List<Stage> Stages(Working working, string? firstLead = null)
    {
        var stages = new List<Stage>();
        var isCondition = working.IsCondition;
        firstLead ??= isCondition ? ":" : "=";
        void Add(StageRole role, Box content) => stages.Add(new Stage(role, stages.Count == 0 ? firstLead : isCondition ? Implies : "=", content));

        if (working.Formula is not null)
        {
            Add(StageRole.Formula, formulas.Of(working.Formula));
        }

        if (working.Substituted is not null)
        {
            Add(StageRole.Substituted, formulas.Of(working.Substituted));
        }

        if (working.Outcome.Count > 0)
        {
            Add(StageRole.Result, Outcome(working));
        }

        Add(isCondition ? StageRole.Answer : StageRole.Result, formulas.Of(working.Result));
        return stages;
    }
}
