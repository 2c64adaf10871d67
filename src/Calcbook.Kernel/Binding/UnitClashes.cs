using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Syntax;

namespace Calcbook.Kernel.Binding;

/// <summary>Warns where a word is read as a unit although the user has a name that is spelt the same.</summary>
internal static class UnitClashes
{
    private static readonly HashSet<string> CustomaryWholes =
    [
        "km/h", "m/s^2", "kN/m", "kN/m^2", "kN/m^3", "MN/m", "MN/m^2", "N/m", "N/m^2", "N/m^3", "kNm/m", "kN*m", "kN*m^2", "kN*m/m",
        "mm^2/m", "cm^2/m", "mm^3/m", "mm^4/m", "kg/m", "kg/m^2", "kg/m^3", "t/m^3", "rad/m", "N/mm^2",
    ];

    public static void Warn(Expr expr, Func<Name, bool> isName, DiagnosticBag diagnostics)
    {
        if (expr is NumberExpr { Unit.Factors.Count: > 1 } number && !CustomaryWholes.Contains(number.Unit.Text))
        {
            WarnInCompound(number, isName, diagnostics);
        }

        // In a product no dimension check would catch "2 h" for 2 * h. These three are far more often names than units.
        if (expr is BinaryExpr { Operator: Operator.Multiply or Operator.Divide } and ({ Left: NumberExpr { Unit.IsNone: false } } or { Right: NumberExpr { Unit.IsNone: false } }))
        {
            foreach (var factor in expr.Children.OfType<NumberExpr>())
            {
                if (factor is { Unit.Factors: [{ Unit.Name: "h" or "t" or "g" } unit], UnitWords: [var word] } && word.Text == unit.Unit.Name && isName(new Name(word.Text)))
                {
                    var spelt = word.Text switch { "h" => "hour", "t" => "tonne", _ => "* 0.001 kg" };
                    diagnostics.Warning(word, $"{word.Text} is read as a unit here, though it is also a name", $"write {factor.Numeral} * {word.Text} for the name, or {factor.Numeral} {spelt} for the unit");
                }
            }
        }
    }

    private static void WarnInCompound(NumberExpr number, Func<Name, bool> isName, DiagnosticBag diagnostics)
    {
        foreach (var word in number.UnitWords.Skip(1).Where(word => Name.Parse(word.Text) is { } name && isName(name)).Take(1))
        {
            var before = word.Source.Span(number.Span.Start, word.Start - 1).Text;
            var sign = word.Source.Content[word.Start - 1];
            var rest = word.To(number.Span).Text;
            var hint = sign == '(' || before.Contains('(', StringComparison.Ordinal)
                ? "put spaces around the operators for the name, or write each unit after a 1 of its own"
                : $"write {before} {sign} {rest} for the name, or {before} {sign} 1 {rest} for the unit";
            diagnostics.Warning(word, $"{word.Text} is read as a unit in {number.Span.Text}, though it is also a name", hint);
        }
    }
}
