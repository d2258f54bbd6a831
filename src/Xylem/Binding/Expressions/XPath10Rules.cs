using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Binding;

/// <summary>The conversions that XPath 1.0 compatibility mode adds.</summary>
internal sealed class XPath10Rules(ModuleContext module)
{
    /// <summary>An argument of another type gives way to its first item, as a string or number if due.</summary>
    public Plan Argument(Plan argument, SequenceType expected)
    {
        // In XPath 1.0 the rounding functions give NaN for no value.
        if (expected == ItemType.Numeric.ZeroOrOne)
            expected = ItemType.Numeric.One;
        if (!expected.IsAtMostOne || !expected.Occurrence.AllowsItems || argument.Type.IsSubtypeOf(expected))
            return argument;

        // xs:numeric is the parameter type of fn:floor, fn:ceiling and fn:round, which took any value in XPath 1.0.
        var isNumber = expected.ItemType == ItemType.Double || expected.ItemType == ItemType.Numeric;
        if (!isNumber && expected.ItemType != ItemType.String)
            return First(argument);

        return Lowering.Share(argument, value => new If(
            new InstanceOf(value, expected),
            Check.Of(value, expected, "an argument"),
            Call(isNumber ? "number" : "string", First(value))));
    }

    /// <summary>An empty operand makes the result NaN, whatever the other is.</summary>
    public Plan Calculate(ArithmeticOperator op, Plan left, Plan right, SourcePosition at) =>
        Lowering.Share(First(Atomize.Of(left)), first => Lowering.Share(First(Atomize.Of(right)), second => new If(
            new And([new Exists(first), new Exists(second)]),
            new Calculation(op, AsNumber(first), AsNumber(second)) { Position = at },
            new Constant(Item.Double(double.NaN)))));

    public Plan ArithmeticOperand(Plan operand) => Lowering.Share(First(Atomize.Of(operand)), AsNumber);

    private static Plan First(Plan input) =>
        input.Type.IsAtMostOne ? input : new ItemAt(input, Constant.Of(1)) { Position = input.Position };

    /// <summary>Dates and durations stay as they are.</summary>
    private If AsNumber(Plan value)
    {
        ItemType[] converted = [ItemType.UntypedAtomic, ItemType.Numeric, ItemType.String, ItemType.Boolean];
        var isConverted = new Or([.. converted.Select(type => new InstanceOf(value, type.ZeroOrOne))]);
        return new If(isConverted, Call("number", value), value) { Position = value.Position };
    }

    private BuiltInCall Call(string name, Plan argument)
    {
        var function = Lowering.Unary(name);
        var converted = Conversion.Of(argument, function.Signature.Parameters[0], $"the argument of {name}()");
        return new BuiltInCall(function, [converted], module.Environment) { Position = argument.Position };
    }
}
