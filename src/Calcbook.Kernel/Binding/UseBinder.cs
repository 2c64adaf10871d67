using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Syntax;
using Calcbook.Kernel.Text;

namespace Calcbook.Kernel.Binding;

/// <summary>Binds r = use("path", ...): finds the module, and matches the arguments to its inputs.</summary>
internal sealed class UseBinder(Line line, Scope scope, IHost host, DiagnosticBag diagnostics)
{
    private const string Usage = "write r = use(\"ec2/shear\", f_ck, d = d_eff)";

    public void Bind()
    {
        var call = (CallExpr)line.Syntax.Body!;
        if (call.Arguments is not [TextExpr path, ..])
        {
            Fail(call.Span, "use needs the name of a module first, in quotes", Usage);
        }
        else if ((line.Module = host.FindModule(path.Text, path.Span)) is null)
        {
            line.Error = diagnostics.Latest;
        }

        var misspelt = new HashSet<string>();
        foreach (var argument in call.Arguments.Skip(1))
        {
            BindArgument(argument, misspelt);
        }

        if (line.Module is not { } module)
        {
            return;
        }

        var missing = module.Sheet.Inputs.Where(input => input.Syntax is { Body: null, Error: null } && !line.Arguments.ContainsKey(input) && !misspelt.Contains(input.Name!.Text)).ToList();
        if (missing.Count > 0)
        {
            Fail(call.Span, $"{module.Name} needs {Spelling.List(missing.Select(input => input.Name!.Text))}", $"add {string.Join(", ", missing.Select(Describe))}");
        }

        foreach (var picked in line.Syntax.Picked?.Where(picked => module.Sheet.Find(picked.Name) is null) ?? [])
        {
            NameResolver.NotInModule(picked, picked.Name, module, diagnostics);
        }

        CountRun(module, call.Span);
    }

    private void CountRun(Module module, SourceSpan call)
    {
        scope.ModuleRuns += module.Sheet.ModuleRuns + 1;
        scope.ModuleLength += module.Sheet.RunLength;
        var excess = scope.ModuleRuns > Limits.ModuleRuns ? $"this makes more than {Limits.ModuleRuns} runs of modules"
            : scope.ModuleLength > Limits.RepeatedLength ? $"the runs of modules come to more than {Limits.RepeatedLength} characters"
            : null;
        if (excess is not null)
        {
            line.Module = null;
            line.Error = scope.TooManyRuns ??= diagnostics.Error(call, excess, "pass a list to one run in place of many runs");
        }
    }

    private static string Describe(Line input) =>
        $"{input.Name} = ...{(input.Syntax.Unit is { Unit.IsNone: false } unit ? " " + unit.Unit : "")}{(input.Syntax.Note.Description is { Length: > 0 } about ? $" ({about})" : "")}";

    private void BindArgument(Expr argument, HashSet<string> misspelt)
    {
        // A bare name passes itself, and c.f_ck passes as f_ck.
        var (name, value) = argument switch
        {
            NamedArgument named => (named.Name, named.Value),
            NameExpr bare => (bare with { Name = new Name(bare.Name.OwnText) }, bare),
            _ => (null, argument),
        };
        var given = new Line(new Statement(argument.Span, Note.Empty) { Name = name, Body = value }, line.Slot);
        new LineBinder(given, scope, host, diagnostics).Bind();
        if (name is null)
        {
            Fail(argument.Span, "this argument has no name", $"write NAME = {argument.Span.Excerpt}");
        }
        else if (line.Module is { } module && Match(name, module, misspelt) is { } input && !line.Arguments.TryAdd(input, given))
        {
            Fail(name.Span, $"{name.Name} is given twice", "remove one of the two");
        }
    }

    private Line? Match(NameExpr name, Module module, HashSet<string> misspelt)
    {
        if (module.Sheet.Find(name.Name) is { Kind: StatementKind.Input } input)
        {
            return input;
        }

        var inputs = module.Sheet.Inputs.Select(known => known.Name!.Text).ToList();
        var near = Spelling.Nearest(name.Name.Text, inputs);
        misspelt.Add(near ?? "");
        Fail(name.Span, $"{module.Name} has no input called {name.Name}", near is not null ? $"did you mean {near}?" : $"its inputs are {Spelling.List(inputs, most: 30)}; to pass a value under another name, write NAME = {name.Name}");
        return null;
    }

    private void Fail(SourceSpan span, string message, string hint)
    {
        var error = diagnostics.Error(span, message, hint);
        line.Error ??= error;
    }
}
