using Calcbook.Kernel.Evaluation;
using Calcbook.Kernel.Syntax;
using Calcbook.Kernel.Text;
using Calcbook.Kernel.Units;

namespace Calcbook.Kernel.Binding;

/// <summary>A name whose value the working puts in.</summary>
internal abstract record OperandExpr(SourceSpan Span, Name Name) : Expr(Span);

/// <summary>A value that an earlier line holds, here or in a module that is reached by way of some use lines.</summary>
internal abstract record Reference(SourceSpan Span, Name Name, Line Line, IReadOnlyList<Line> Via) : OperandExpr(Span, Name)
{
    /// <summary>The same value as it is seen from outside some modules.</summary>
    public Reference Through(IReadOnlyList<Line> outer) =>
        outer.Count == 0 ? this : this with { Via = [.. outer, .. Via], Name = outer.Reverse().Aggregate(Name, (name, use) => name.Within(use.Name)) };
}

internal sealed record LineRef(SourceSpan Span, Name Name, Line Line, IReadOnlyList<Line> Via) : Reference(Span, Name, Line, Via);

/// <summary>A part of a line's value, such as a column of a table.</summary>
internal sealed record PartRef(SourceSpan Span, Name Name, Line Line, IReadOnlyList<Line> Via, Name Part) : Reference(Span, Name, Line, Via);

/// <summary>A table with the columns that have been computed for it so far.</summary>
internal sealed record ExtendedTable(SourceSpan Span, LineRef Table, IReadOnlyList<LineRef> Columns) : OperandExpr(Span, Table.Name);

/// <summary>A table that was read while binding.</summary>
internal sealed record TableExpr(SourceSpan Span, TableValue Table) : Expr(Span);

/// <summary>given(A_c): whether an input was set from outside.</summary>
internal sealed record GivenExpr(SourceSpan Span, Line Input) : Expr(Span);

/// <summary>A national parameter without a confirmed value. It is a fault only if it is reached.</summary>
internal sealed record UnconfirmedExpr(SourceSpan Span, NationalParameter Parameter) : Expr(Span);

/// <summary>A parameter, or the variable of a solve or an integral.</summary>
internal sealed record LocalRef(SourceSpan Span, Name Name, int Index) : OperandExpr(Span, Name);

/// <summary>A name listed after with: it enters as its number in that unit.</summary>
internal sealed record PlainRef(SourceSpan Span, OperandExpr Operand, Unit Unit) : OperandExpr(Span, Operand.Name);

internal sealed record PiExpr(SourceSpan Span) : Expr(Span);

/// <summary>Stands where binding failed. A line that has one is never evaluated.</summary>
internal sealed record ErrorExpr(SourceSpan Span) : Expr(Span);

internal abstract record BoundCall(SourceSpan Span, IReadOnlyList<Expr> Arguments) : Expr(Span)
{
    public override IReadOnlyList<Expr> Children => Arguments;

    public override Expr Map(Func<Expr, Expr> replace) => this with { Arguments = MapAll(Arguments, replace) };
}

internal sealed record BuiltinCall(SourceSpan Span, Builtin Function, IReadOnlyList<Expr> Arguments) : BoundCall(Span, Arguments);

internal sealed record FunctionCall(SourceSpan Span, LineRef Callee, IReadOnlyList<Expr> Arguments) : BoundCall(Span, Arguments)
{
    public Line Function => Callee.Line;
}

/// <summary>There is one more branch than there are conditions: the last is "otherwise".</summary>
internal sealed record IfExpr(SourceSpan Span, IReadOnlyList<Expr> Conditions, IReadOnlyList<Expr> Branches) : Expr(Span)
{
    /// <summary>The branch that a run took. Set only in the trail's copy of a formula.</summary>
    public int? Taken { get; init; }

    public override IReadOnlyList<Expr> Children => [.. Conditions.Zip(Branches).SelectMany(arm => new[] { arm.First, arm.Second }), Branches[^1]];

    public override Expr Map(Func<Expr, Expr> replace) =>
        this with { Conditions = MapAll(Conditions, replace), Branches = MapAll(Branches, replace) };
}

/// <summary>A formula that is sampled while its variable runs between two ends.</summary>
internal abstract record SampledExpr(SourceSpan Span, Expr Body, LocalRef Variable, Expr Low, Expr High) : Expr(Span)
{
    public override IReadOnlyList<Expr> Children => [Body, Low, High];

    public override Expr Map(Func<Expr, Expr> replace) => this with { Body = replace(Body), Low = replace(Low), High = replace(High) };
}

/// <summary>Its body is the comparison A == B.</summary>
internal sealed record SolveExpr(SourceSpan Span, Expr Body, LocalRef Variable, Expr Low, Expr High) : SampledExpr(Span, Body, Variable, Low, High);

internal sealed record IntegralExpr(SourceSpan Span, Expr Body, LocalRef Variable, Expr Low, Expr High) : SampledExpr(Span, Body, Variable, Low, High);
