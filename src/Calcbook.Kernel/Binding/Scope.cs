using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Evaluation;
using Calcbook.Kernel.Syntax;
using Calcbook.Kernel.Units;

namespace Calcbook.Kernel.Binding;

/// <summary>The names of a sheet as they come to be defined, and what to say about one that is not.</summary>
internal sealed class Scope(IEnumerable<Statement> statements, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, Line> defined = new(StringComparer.Ordinal);
    private readonly HashSet<string> mentioned = new(StringComparer.Ordinal);
    private readonly Dictionary<string, (Diagnostic Error, SortedSet<int> Lines)> undefined = new(StringComparer.Ordinal);
    private readonly Dictionary<string, List<Line>> columns = new(StringComparer.Ordinal);
    private ILookup<string?, Statement>? definitions;

    public IReadOnlyDictionary<string, Line> Names => defined;

    /// <summary>How many runs of modules the lines so far make.</summary>
    public long ModuleRuns { get; set; }

    /// <summary>The length of the lines in those runs.</summary>
    public long ModuleLength { get; set; }

    public Diagnostic? TooManyRuns { get; set; }

    public Line? Find(Name name) => defined.TryGetValue(name.Key, out var line) ? line : null;

    /// <summary>The columns that have been computed for a table so far.</summary>
    public IReadOnlyList<Line> ColumnsOf(Name table) => columns.TryGetValue(table.Key, out var computed) ? computed : Array.Empty<Line>();

    public void Mention(Name name) => mentioned.Add(name.Key);

    public bool IsMentioned(Name name) => mentioned.Contains(name.Key);

    public void Define(Line line)
    {
        if (line.Syntax.Name is not { } head)
        {
            return;
        }

        if (head.Name.IsPi || (line.Kind == StatementKind.Function && Builtins.IsReserved(head.Name.Text)))
        {
            line.Error = diagnostics.Error(head.Span, $"{head.Name} is built in and cannot be defined again", "choose another name");
        }
        else if (!defined.TryAdd(head.Name.Key, line))
        {
            var first = defined[head.Name.Key];
            var spelling = first.Name!.Text == head.Name.Text ? "" : $" as {first.Name}";
            var message = $"{head.Name} is already defined{spelling} on line {first.Syntax.Span.Line}";
            line.Error = diagnostics.Add(new Diagnostic(Severity.Error, head.Span, message, $"a name has one meaning in a document; call this one {head.Name}_2, for example")
            {
                Labels = [new(first.Syntax.Name!.Span, "the first definition")],
            });

            // Later lines may have meant either, so none of them can be trusted.
            defined[head.Name.Key] = line;
            Mention(head.Name);
        }
        else if (head.Name.Owner is { } full && ColumnsOf(full).Count == Limits.Columns)
        {
            line.Error = diagnostics.Error(ColumnsOf(full)[^1].Syntax.Span, $"{full} can have no more than these {Limits.Columns} computed columns", "give further lists names of their own");
        }
        else if (head.Name.Owner is { } table)
        {
            columns[table.Key] = [.. ColumnsOf(table), line];
        }
    }

    /// <summary>Reports a missing name where it is first used; later uses join that report.</summary>
    public Diagnostic ReportUndefined(NameExpr use, Statement user, bool isCalled, IEnumerable<string> others)
    {
        if (undefined.TryGetValue(use.Name.Key, out var earlier))
        {
            earlier.Lines.Add(use.Span.Line);
            return earlier.Error;
        }

        var error = diagnostics.Add(DescribeUndefined(use, user, isCalled, others));
        undefined[use.Name.Key] = (error, []);
        return error;
    }

    public void NoteRepeatedUses()
    {
        foreach (var (error, lines) in undefined.Values)
        {
            lines.Remove(error.Span.Line);
            if (lines.Count > 0)
            {
                error.Notes.Add($"it is also used on line{(lines.Count > 1 ? "s" : "")} {Spelling.List(lines.Select(line => $"{line}"))}");
            }
        }
    }

    private Diagnostic DescribeUndefined(NameExpr use, Statement user, bool isCalled, IEnumerable<string> others)
    {
        var name = use.Name;
        definitions ??= statements.ToLookup(statement => statement.Name?.Name.Key);
        if (definitions[name.Key].FirstOrDefault() is { } later)
        {
            Mention(name);
            return later == user
                ? new(Severity.Error, use.Span, $"{name} is defined by itself", "give the new value another name; for an equation, write solve(A == B, x, low, high)")
                : new(Severity.Error, use.Span, $"{name} is used before it is defined", $"move line {later.Span.Line} above this one");
        }

        var known = defined.Values.Where(line => (line.Kind == StatementKind.Function) == isCalled).Select(line => line.Name!.Text)
            .Concat(isCalled ? Builtins.Names.Concat(others) : others.Append("pi"));
        var near = diagnostics.IsCrowded ? null : Spelling.Nearest(name.Text, known);
        if (near is not null)
        {
            Mention(new Name(near));
        }

        var hint = isCalled && name.Text == "log" ? "write ln for the natural logarithm, or log10"
            : near is not null ? $"did you mean {near}?"
            : isCalled ? $"define it above this line, as {name}(x) = FORMULA"
            : UnitCatalog.Find(name.Text) is not null ? $"define it above this line; if you mean the unit, put a number before it, as in 1 {name}"
            : $"define it above this line, as input {name} = VALUE or {name} = FORMULA";
        return new(Severity.Error, use.Span, isCalled ? $"there is no function {name}" : $"{name} is not defined", hint);
    }
}
