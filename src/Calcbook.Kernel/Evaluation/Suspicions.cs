using Calcbook.Kernel.Binding;
using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Syntax;
using Calcbook.Kernel.Units;

namespace Calcbook.Kernel.Evaluation;

/// <summary>Warnings for formulas that have a value, though hardly the one that was meant.</summary>
internal static class Suspicions
{
    /// <summary>sin(30), or the same through a name.</summary>
    public static void OfAngle(Arguments call, Func<Expr, Value> evaluate, DiagnosticBag warnings)
    {
        var (expr, value) = call[0];
        if (value.Flatten().OfType<Quantity>().MaxBy(item => Math.Abs(item.Number)) is not { Flavour: Flavour.None, Number: not 0 and var radians })
        {
            return;
        }

        var isTyped = expr is NumberExpr or LineRef { Line.Body: NumberExpr };
        if (isTyped || (Math.Abs(radians) > Math.Tau && !expr.Has(part => !IsPlain(part))))
        {
            var (name, text) = (call.Call.Function.Name, expr.Span.Excerpt);
            warnings.Warning(
                expr.Span,
                $"{text} has no unit, so {name} reads it as radians",
                expr is NumberExpr ? $"write {name}({text}°) for degrees, or {name}({text} rad)" : "give the angle its unit where it is typed, as in 30° or 0.5 rad");
        }

        bool IsPlain(Expr part) => part switch
        {
            PiExpr or BoundCall or SampledExpr or IndexExpr => false,
            NumberExpr or Reference or LocalRef => evaluate(part).First is Quantity { Dimension.IsNone: true, Flavour: not Flavour.Angle },
            _ => true,
        };
    }

    /// <summary>RH &lt;= 80 holds for any humidity.</summary>
    public static void OfComparison(ComparisonExpr comparison, Value[] sides, DiagnosticBag? warnings)
    {
        if (warnings is null || !Array.Exists(sides, side => side.First is Quantity { Flavour: Flavour.Percentage }))
        {
            return;
        }

        foreach (var number in comparison.Sides.OfType<NumberExpr>().Where(number => number.Unit.IsNone && Math.Abs(number.Value.Number) >= 2))
        {
            var percent = Numeral.Round(number.Value.Number * 100, Limits.Digits);
            warnings.Warning(number.Span, $"{number.Numeral} has no unit, so it is compared as {percent} %", $"write {number.Numeral} % or {number.Numeral} ‰ if that is what you mean");
        }
    }

    /// <summary>A * B of two matrices looks like their matrix product.</summary>
    public static void OfProduct(BinaryExpr product, Value left, Value right, DiagnosticBag? warnings)
    {
        if (product.Operator == Operator.Multiply && left is ListValue { IsMatrix: true } && right is ListValue)
        {
            warnings?.Warning(product.Sign, "* multiplies two matrices item by item", "for the matrix product, write matmul(A, B)");
        }
    }

    /// <summary>A result in MPa^(2/3) is an empirical formula that was given quantities.</summary>
    public static void OfResult(Line line, Value value, Func<Reference, Unit> unitOf, DiagnosticBag warnings)
    {
        if (line.Syntax is not { Unit: null, Name: not null } || value.First is not Quantity { Dimension.IsWhole: false } quantity)
        {
            return;
        }

        var plainNames = line.Uses.Where(used => !unitOf(used).Dimension.IsNone).Select(used => $"{used.Name} in {unitOf(used)}").ToList();
        warnings.Warning(
            line.Syntax.Name.Span,
            $"{line.Name} comes out in {CustomaryUnits.For(quantity.Dimension)}",
            $"for an empirical formula, end the line with: -> UNIT with {(plainNames.Count > 0 ? string.Join(", ", plainNames) : "NAME in UNIT")}");
    }
}
