using Calcbook.Kernel.Text;
using Calcbook.Kernel.Trail;
using Calcbook.Kernel.Units;

namespace Calcbook.Kernel.Syntax;

/// <summary>
/// A formula. One tree serves every stage: the binder swaps its names for slots, and the trail swaps those for
/// the printed numbers, so that the working can be evaluated exactly as it is shown.
/// </summary>
internal abstract record Expr(SourceSpan Span)
{
    /// <summary>The step that this name, call or put-in value stands for. Set only in the trail's copy of a formula.</summary>
    public Step? StandsFor { get; init; }

    public virtual IReadOnlyList<Expr> Children => [];

    /// <summary>A copy with each child replaced.</summary>
    public virtual Expr Map(Func<Expr, Expr> replace) => this;

    /// <summary>This node and all below it, from left to right.</summary>
    public List<Expr> Walk()
    {
        var all = new List<Expr>();
        Has(part =>
        {
            all.Add(part);
            return false;
        });
        return all;
    }

    /// <summary>Whether this node or any below it passes the test.</summary>
    public bool Has(Func<Expr, bool> test)
    {
        if (test(this))
        {
            return true;
        }

        // Half of all nodes are binary, and a list of their children would be made only to be thrown away.
        if (this is BinaryExpr binary)
        {
            return binary.Left.Has(test) || binary.Right.Has(test);
        }

        var children = Children;
        for (var i = 0; i < children.Count; i++)
        {
            if (children[i].Has(test))
            {
                return true;
            }
        }

        return false;
    }

    public static Expr[] MapAll(IReadOnlyList<Expr> exprs, Func<Expr, Expr> replace)
    {
        var mapped = new Expr[exprs.Count];
        for (var i = 0; i < mapped.Length; i++)
        {
            mapped[i] = replace(exprs[i]);
        }

        return mapped;
    }
}

internal sealed record NumberExpr(SourceSpan Span, Numeral Numeral, Unit Unit, Quantity Value) : Expr(Span)
{
    public NumberExpr(SourceSpan span, Numeral numeral, Unit unit)
        : this(span, numeral, unit, unit.OfTyped(numeral.Value))
    {
    }

    /// <summary>False for a number that the trail has put in.</summary>
    public bool IsTyped { get; init; } = true;

    /// <summary>Where the words of a typed unit stand.</summary>
    public IReadOnlyList<SourceSpan> UnitWords => IsTyped && !Unit.IsNone && Lexer.Read(Span) is [.., { Unit: { } typed }] ? UnitReader.WordsOf(typed) : [];
}

internal sealed record TextExpr(SourceSpan Span, string Text) : Expr(Span);

internal sealed record BooleanExpr(SourceSpan Span, bool Value) : Expr(Span);

internal sealed record NameExpr(SourceSpan Span, Name Name) : Expr(Span);

internal sealed record ListExpr(SourceSpan Span, IReadOnlyList<Expr> Items) : Expr(Span)
{
    public override IReadOnlyList<Expr> Children => Items;

    public override Expr Map(Func<Expr, Expr> replace) => this with { Items = MapAll(Items, replace) };
}

internal sealed record CallExpr(SourceSpan Span, NameExpr Function, IReadOnlyList<Expr> Arguments) : Expr(Span)
{
    public override IReadOnlyList<Expr> Children => Arguments;
}

/// <summary>d = d_eff among the arguments of a call.</summary>
internal sealed record NamedArgument(SourceSpan Span, NameExpr Name, Expr Value) : Expr(Span);

/// <summary>v[1] or A[1, 2], counted from 1.</summary>
internal sealed record IndexExpr(SourceSpan Span, Expr Target, IReadOnlyList<Expr> Indices) : Expr(Span)
{
    public override IReadOnlyList<Expr> Children => [Target, .. Indices];

    public override Expr Map(Func<Expr, Expr> replace) => this with { Target = replace(Target), Indices = MapAll(Indices, replace) };
}

internal abstract record UnaryExpr(SourceSpan Span, Expr Operand) : Expr(Span)
{
    public override IReadOnlyList<Expr> Children => [Operand];

    public override Expr Map(Func<Expr, Expr> replace) => this with { Operand = replace(Operand) };
}

internal sealed record NegateExpr(SourceSpan Span, Expr Operand) : UnaryExpr(Span, Operand);

internal sealed record NotExpr(SourceSpan Span, Expr Operand) : UnaryExpr(Span, Operand);

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    And,
    Or,
}

internal sealed record BinaryExpr(SourceSpan Span, Expr Left, Operator Operator, SourceSpan Sign, Expr Right) : Expr(Span)
{
    public bool IsLogical => Operator is Operator.And or Operator.Or;

    public override IReadOnlyList<Expr> Children => [Left, Right];

    public override Expr Map(Func<Expr, Expr> replace) => Between(replace(Left), replace(Right));

    /// <summary>The same operation on other operands.</summary>
    public BinaryExpr Between(Expr left, Expr right) => ReferenceEquals(left, Left) && ReferenceEquals(right, Right) ? this : new(Span, left, Operator, Sign, right);
}

internal enum Relation
{
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
}

/// <summary>a &lt;= b, or a chain; relation i stands between sides i and i + 1.</summary>
internal sealed record ComparisonExpr(SourceSpan Span, IReadOnlyList<Expr> Sides, IReadOnlyList<Relation> Relations, IReadOnlyList<SourceSpan> Signs) : Expr(Span)
{
    public override IReadOnlyList<Expr> Children => Sides;

    public override Expr Map(Func<Expr, Expr> replace) => this with { Sides = MapAll(Sides, replace) };
}
