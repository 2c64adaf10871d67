using Calcbook.Kernel.Binding;
using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Syntax;
using Calcbook.Kernel.Text;
using Calcbook.Kernel.Units;

namespace Calcbook.Kernel.Plots;

/// <summary>Sorts the arguments of a plot into series and options. The line's own binder resolves the formulas.</summary>
internal sealed class PlotBinder(Line line, Scope scope, DiagnosticBag diagnostics, Func<Expr, Expr> bind, Func<NameExpr, Expr, (LocalRef, Expr)> bindOver)
{
    private static readonly string[] CurveOptions = ["label", "closed"];
    private static readonly string[] PlotOptions = ["x_title", "y_title", "x_unit", "y_unit", "x_log", "y_log", "x_flip", "y_flip"];

    public PlotExpr Bind()
    {
        var call = (CallExpr)line.Syntax.Body!;
        var written = call.Arguments.Where(argument => argument is not NamedArgument).ToList();
        var own = written.FindAll(argument => !IsSeries(argument));
        var hasOwn = own.Count > 0 || written.Count == 0;
        var options = ReadOptions(call, hasOwn ? [.. PlotOptions, .. CurveOptions] : PlotOptions);
        var series = hasOwn ? BindSeries(call, own, options) : [];
        foreach (var inner in written.Where(IsSeries).Cast<CallExpr>())
        {
            var known = inner.Function.Name.Text == "points" ? ["label"] : CurveOptions;
            series.AddRange(BindSeries(inner, [.. inner.Arguments.Where(argument => argument is not NamedArgument)], ReadOptions(inner, known)));
        }

        if (line.Syntax.With.Count > 0 || line.Syntax.Digits is not null)
        {
            Fail(line.Syntax.Span, "a plot takes neither with nor digits", "define the formula as a function on a line of its own, and plot that");
        }

        var y = BindAxis("y", options);
        if (y.Unit is not null && line.Syntax.Unit is { } arrow)
        {
            Fail(arrow.Span, "the unit of the y axis is given twice", "remove one of the two");
        }

        return new PlotExpr(call.Span, series, BindAxis("x", options), y with { Unit = y.Unit ?? line.Syntax.Unit });
    }

    // A function of the user's own that is called curve or points keeps its meaning.
    private bool IsSeries(Expr argument) => argument is CallExpr { Function.Name.Text: "curve" or "points" } call
        && !(scope.Find(call.Function.Name) is { Kind: StatementKind.Function } own && own.Syntax.Parameters.Count == call.Arguments.Count);

    private Dictionary<string, Expr> ReadOptions(CallExpr call, string[] known)
    {
        var options = new Dictionary<string, Expr>();
        foreach (var option in call.Arguments.OfType<NamedArgument>())
        {
            var name = option.Name.Name.Text;
            if (!known.Contains(name))
            {
                var hint = name is "title" or "caption" ? "write the caption as the line's note, after #" : Spelling.DidYouMean(name, known);
                Fail(option.Name.Span, $"{call.Function.Name} has no option called {name}", hint ?? $"it takes {Spelling.List(known)}");
            }
            else if (!options.TryAdd(name, option.Value))
            {
                Fail(option.Name.Span, $"{name} is given twice", "remove one of the two");
            }
        }

        return options;
    }

    private List<SeriesExpr> BindSeries(CallExpr call, List<Expr> arguments, Dictionary<string, Expr> options)
    {
        var word = call.Function.Name.Text;
        var isMarked = word == "points";
        List<SeriesExpr> series = arguments switch
        {
            [var xs, var ys] => [new SeriesExpr(bind(xs), bind(ys), null)],
            [var functions, var low, var high] when !isMarked && Each(functions).All(function => function is NameExpr) =>
                [.. Each(functions).Cast<NameExpr>().Select(function => BindFunctionCurve(function, low, high))],
            [var formulas, NameExpr { Name: { IsPi: false, Owner: null } } variable, var low, var high] when !isMarked =>
                [.. Each(formulas).Select(formula => BindCurve(CallIfFunction(formula, variable), variable, low, high))],
            _ => [],
        };
        if (series.Count == 0)
        {
            Fail(call.Span, $"{word} cannot draw these arguments", isMarked ? "write points(x, y) or points(xs, ys)"
                : $"write {word}(f(x), x, low, high), {word}(f, low, high) or {word}(xs, ys); for several series, write plot(curve(...), points(...))");
        }
        else if (series.Count > 1 && options.TryGetValue("label", out var shared))
        {
            Fail(shared.Span, "one label cannot name several curves", "write curve(..., label = \"...\") for each");
        }

        var (label, closed) = (BindLabel(options.GetValueOrDefault("label")), BindIfAny(options.GetValueOrDefault("closed")));
        return series.ConvertAll(one => one with { IsMarked = isMarked, Label = label, Closed = closed });
    }

    private static IReadOnlyList<Expr> Each(Expr formulas) => formulas is ListExpr list ? list.Items : [formulas];

    private Line? FindFunction(NameExpr name) =>
        NameResolver.Resolve(name, scope, new DiagnosticBag()).Found is LineRef { Line: { Kind: StatementKind.Function } function } ? function : null;

    private Expr CallIfFunction(Expr formula, NameExpr variable) =>
        formula is NameExpr name && name.Name.Key != variable.Name.Key && FindFunction(name) is not null ? new CallExpr(name.Span, name, [variable]) : formula;

    // The variable takes the name of the function's parameter, which then labels the axis.
    private SeriesExpr BindFunctionCurve(NameExpr function, Expr low, Expr high)
    {
        var variable = function with { Name = FindFunction(function)?.Syntax.Parameters is [var first, ..] ? first.Name : new Name("x") };
        return BindCurve(new CallExpr(function.Span, function, [variable]), variable, low, high);
    }

    private SeriesExpr BindCurve(Expr formula, NameExpr variable, Expr low, Expr high)
    {
        var ends = bind(new ListExpr(low.Span.To(high.Span), [low, high]));
        var (local, body) = bindOver(variable, formula);
        return new SeriesExpr(ends, body, local);
    }

    private AxisExpr BindAxis(string axis, Dictionary<string, Expr> options)
    {
        Expr? Option(string name) => options.GetValueOrDefault($"{axis}_{name}");
        return new AxisExpr(BindLabel(Option("title")), ReadUnit(Option("unit")), BindIfAny(Option("log")), BindIfAny(Option("flip")));
    }

    private Expr? BindIfAny(Expr? expr) => expr is null ? null : bind(expr);

    private Expr? BindLabel(Expr? label) =>
        label is NameExpr name && NameResolver.Resolve(name, scope, new DiagnosticBag()).Found is not { Line.Kind: StatementKind.Input or StatementKind.Result } ? name : BindIfAny(label);

    private UnitSyntax? ReadUnit(Expr? written)
    {
        if (written is null)
        {
            return null;
        }

        var text = written is TextExpr quoted ? quoted.Text : written.Span.Text;
        if ((text == "1" ? Unit.None : UnitReader.Parse(text)) is { IsUsable: true } unit)
        {
            return new UnitSyntax(unit, written.Span);
        }

        Fail(written.Span, $"{written.Span.Excerpt} is not a unit", "write it in quotes, as in y_unit = \"kN/m\"");
        return null;
    }

    private void Fail(SourceSpan span, string message, string hint)
    {
        var error = diagnostics.Error(span, message, hint);
        line.Error ??= error;
    }
}
