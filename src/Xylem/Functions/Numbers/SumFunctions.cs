using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class SumFunctions
{
    [Function("fn:sum($arg as xs:anyAtomicType*) as xs:anyAtomicType")]
    public static Item Sum(ItemIterator values, Execution execution) => Sum(values, Item.Integer(0), execution);

    [Function("fn:sum($arg as xs:anyAtomicType*, $zero as xs:anyAtomicType?) as xs:anyAtomicType?")]
    public static Item Sum(ItemIterator values, Item zero, Execution execution) =>
        Total(values, execution) is ({ IsPresent: true } total, _) ? total : zero;

    [Function("fn:avg($arg as xs:anyAtomicType*) as xs:anyAtomicType?")]
    public static Item Average(ItemIterator values, Execution execution) =>
        Total(values, execution) is ({ IsPresent: true } total, var count)
            ? Arithmetic.Apply(ArithmeticOperator.Divide, total, Item.Integer(count), execution)
            : Item.Absent;

    /// <summary>One step of fn:sum, from a total that is absent at first.</summary>
    public static Item Accumulate(Item total, Item value, Execution execution) =>
        total.IsAbsent ? Addend(value) : Add(total, value, execution);

    private static (Item Total, long Count) Total(ItemIterator values, Execution execution)
    {
        var total = values.Next();
        if (total.IsAbsent)
            return default;

        total = Addend(total);
        long count = 1;
        for (; values.Next() is { IsPresent: true } value; count++)
        {
            execution.ThrowIfCancelled();
            total = total.IsLong && value.IsLong ? Integers.Add(total.Bits, value.Bits) : Add(total, value, execution);
        }

        return (total, count);
    }

    private static Item Add(Item total, Item value, Execution execution)
    {
        value = Addend(value);
        if (total.IsDouble && value.IsDouble)
            return Item.Double(total.AsDouble + value.AsDouble);
        if (total.Kind != value.Kind && !(total.Kind.IsNumeric && value.Kind.IsNumeric))
            throw ErrorCode.FORG0006.Error($"{Describe.Item(value)} cannot be added to {Describe.Item(total)}");
        return Arithmetic.Apply(ArithmeticOperator.Add, total, value, execution);
    }

    private static Item Addend(Item value) => value.Kind switch
    {
        ItemKind.UntypedAtomic => Item.Double(Casting.ToDouble(value)),
        { IsNumeric: true } or ItemKind.YearMonthDuration or ItemKind.DayTimeDuration => value,
        _ => throw ErrorCode.FORG0006.Error($"{Describe.Item(value)} is not a number or a duration that can be added"),
    };
}
