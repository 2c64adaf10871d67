using Calcbook.Kernel.Binding;
using Calcbook.Kernel.Syntax;
using Calcbook.Kernel.Units;

namespace Calcbook.Kernel.Evaluation;

/// <summary>A call with its arguments evaluated.</summary>
internal readonly record struct Arguments(BuiltinCall Call, Value[] Values, Evaluator? Evaluator = null)
{
    public int Count => Values.Length;

    public Operand this[int index] => new(Call.Arguments[index], Values[index]);

    public Quantity Scalable(int index) => Arithmetic.Scalable(Call.Arguments[index], Values[index]);

    public double Plain(int index) => Require.Number(Call.Arguments[index], Values[index]) is { Dimension.IsNone: true } plain
        ? plain.Number
        : throw FaultException.Mismatch(
            Call.Arguments[index].Span,
            $"{Call.Function.Name} needs a plain number, but this is {Values[index].Describe()}",
            "for an empirical formula, end the line with: with NAME in UNIT",
            this[index]);

    public FaultException Fault(string message, string hint, int index = 0) => new(Call.Span, message, hint, this[index]);
}

internal sealed record Builtin(string Name, string Usage, int LeastArguments, int MostArguments, Func<Arguments, Value> Apply)
{
    /// <summary>Whether the unit of an argument, counted from 0, suits the result. Null if that is to be found from the dimension.</summary>
    public Func<int, bool>? PassesUnitOf { get; init; }

    /// <summary>For one call of a host function: the name written before each argument, if any.</summary>
    public IReadOnlyList<Name?>? ArgumentNames { get; init; }

    public bool TakesAngle { get; init; }

    /// <summary>From this argument on, lists are taken whole. Those before it go item by item.</summary>
    public int FirstWholeArgument { get; init; } = int.MaxValue;

    /// <summary>Given one argument, it takes that list whole, as min and max do.</summary>
    public bool ReducesLoneList { get; init; }

    /// <summary>Finds the row that a lookup reads, for the trail.</summary>
    public Func<Arguments, int>? FindRow { get; init; }

    public int ItemwiseArguments(int count) => ReducesLoneList && count == 1 ? 0 : Math.Min(count, FirstWholeArgument);

    public Value ApplyToEach(Arguments call)
    {
        var itemwise = ItemwiseArguments(call.Count);
        if (Array.FindIndex(call.Values, 0, itemwise, value => value is ListValue) >= 0)
        {
            return ApplyToLists(call, itemwise);
        }

        var result = Apply(call);
        return result is Quantity quantity ? Arithmetic.InRange(call.Call.Span, quantity) : result;
    }

    private Value ApplyToLists(Arguments call, int itemwise) => Elementwise.Apply(
        call.Call.Span, [.. Enumerable.Range(0, itemwise).Select(i => call[i])], items => ApplyToEach(call with { Values = [.. items, .. call.Values[itemwise..]] }));
}

/// <summary>The built-in functions that evaluate all their arguments. The binder handles if, solve and integral.</summary>
internal static class Builtins
{
    private static readonly Dictionary<string, Builtin> Functions = new Builtin[]
    {
        Unary("sqrt", SquareRoot),
        Unary("abs", call => call.Scalable(0) with { Number = Math.Abs(call.Scalable(0).Number) }) with { PassesUnitOf = _ => true },
        new("min", "min(a, b, ...)", 1, int.MaxValue, call => Extreme(call, -1)) { PassesUnitOf = _ => true, ReducesLoneList = true },
        new("max", "max(a, b, ...)", 1, int.MaxValue, call => Extreme(call, 1)) { PassesUnitOf = _ => true, ReducesLoneList = true },
        Unary("exp", call => new Quantity(Math.Exp(call.Plain(0)))),
        Unary("ln", call => new Quantity(Math.Log(Positive(call)))),
        Unary("log10", call => new Quantity(Math.Log10(Positive(call)))),
        Trigonometric("sin", turns => (double.SinPi(turns), 1)),
        Trigonometric("cos", turns => (double.CosPi(turns), 1)),
        Trigonometric("tan", turns => (double.SinPi(turns), double.CosPi(turns))),
        Trigonometric("cot", turns => (double.CosPi(turns), double.SinPi(turns))),
        Unary("asin", call => Angle(Math.Asin(WithinOne(call)))),
        Unary("acos", call => Angle(Math.Acos(WithinOne(call)))),
        Unary("atan", call => Angle(Math.Atan(call.Plain(0)))),
        Rounding("round", number => Math.Round(number, MidpointRounding.AwayFromZero)),
        Rounding("ceil", Math.Ceiling),
        Rounding("floor", Math.Floor),
        new("interp", "interp(x, [x1, x2, ...], [y1, y2, ...])", 3, 3, Interpolation.Apply) { PassesUnitOf = argument => argument == 2, FirstWholeArgument = 1 },
    }.Concat(ListFunctions.All).Concat(Lookups.All).Concat(Matrices.All).ToDictionary(function => function.Name, StringComparer.Ordinal);

    private static readonly string[] BoundApart = ["if", "integral", .. HostCalls.Names];

    public static IEnumerable<string> Names => Functions.Keys.Concat(BoundApart);

    public static Builtin? Find(string name) => Functions.GetValueOrDefault(name);

    public static bool IsReserved(string name) => Functions.ContainsKey(name) || Array.IndexOf(BoundApart, name) >= 0;

    private static Builtin Unary(string name, Func<Arguments, Value> apply) => new(name, $"{name}(x)", 1, 1, apply);

    private static Quantity Angle(double radians) => new(radians, Dimension.None, Flavour.Angle);

    private static Quantity SquareRoot(Arguments call)
    {
        var square = call.Scalable(0);
        return square.Number < 0 ? throw call.Fault("cannot take the square root of a negative number", "correct the input, or cover this case with if(...)")
            : square.IsAnyZero ? square
            : new Quantity(Math.Sqrt(square.Number), square.Dimension.Pow(0.5) ?? throw call.Fault("this unit has no square root", "list the name after with"));
    }

    private static Quantity Extreme(Arguments call, int direction)
    {
        var isList = call.Count == 1;
        var values = isList ? [.. Require.List(call[0].Expr, call.Values[0]).Flatten()] : Require.Uniform(call.Call.Arguments, call.Values, "cannot compare {0} with {1}");
        var best = Require.Number(call[0].Expr, values[0]);
        for (var i = 1; i < values.Length; i++)
        {
            var next = Require.Number(call[isList ? 0 : i].Expr, values[i]);
            best = (next.Number.CompareTo(best.Number) == direction ? next : best) with { Flavour = Arithmetic.Common(best, next) };
        }

        return best;
    }

    private static double Positive(Arguments call) => call.Plain(0) is > 0 and var number
        ? number
        : throw call.Fault("only a number above zero has a logarithm", "correct the input, or cover this case with if(...)");

    private static double WithinOne(Arguments call) => Tolerance.Compare(Math.Abs(call.Plain(0)), 1) <= 0
        ? Math.Clamp(call.Plain(0), -1, 1)
        : throw call.Fault($"{call.Call.Function.Name} needs a number from -1 to 1", "correct the input, or cover this case with if(...)");

    // Counting in half turns makes cos(90°) exactly 0, so that tan(90°) is an error and not 1.6e16.
    private static Builtin Trigonometric(string name, Func<double, (double Above, double Below)> ratio) => Unary(name, call =>
        ratio(Tolerance.SnapToHalves(call.Plain(0) / Math.PI)) is (var above, not 0 and var below)
            ? new Quantity((above / below) + 0.0)
            : throw call.Fault($"{name} is infinite at this angle", "correct the input, or cover this case with if(...)")) with
    { TakesAngle = true };

    private static Builtin Rounding(string name, Func<double, double> round) => new(name, $"{name}(x) or {name}(x, step)", 1, 2, call =>
    {
        var value = call.Scalable(0);
        if (call.Count == 1 && (!value.Dimension.IsNone || value.Flavour is Flavour.Angle or Flavour.Percentage))
        {
            var step = value.Flavour switch { Flavour.Angle => "1°", Flavour.Percentage => "1 %", _ => $"1 {CustomaryUnits.For(value.Dimension)}" };
            throw FaultException.Mismatch(call.Call.Span, $"{name} needs a step for a value with a unit", $"write {name}({call[0].Expr.Span.Excerpt}, {step})", call[0]);
        }

        var size = 1.0;
        if (call.Count == 2)
        {
            Require.Alike(call[1].Expr.Span, call[0], call[1], "cannot round {0} to a step that is {1}");
            size = call.Scalable(1).Number is > 0 and var positive ? positive : throw call.Fault("the step must be above zero", $"write a step such as {name}(s, 10 mm); it is not a count of decimals", 1);
        }

        return value with { Number = (round(Tolerance.SnapToHalves(value.Number / size)) * size) + 0.0 };
    })
    { PassesUnitOf = _ => true };
}
