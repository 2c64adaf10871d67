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

/// <summary>A function of the language, or one call of a solver's.</summary>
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
