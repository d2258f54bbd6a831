using System.Reflection.Emit;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>
/// Atomizes, checks, converts and casts. These come in chains, as around an operand with no declared type, and one test
/// of its tag lets a number pass a whole chain.
/// </summary>
internal sealed class ConversionEmitter(MethodCompiler method, IlWriter il)
{
    public Value Evaluate(Plan plan)
    {
        var (chain, input) = (new List<Plan> { plan }, InputOf(plan));
        for (; input is Atomize or Check or Conversion && method.Covers(input); input = InputOf(input))
            chain.Insert(0, input);

        var value = method.Evaluate(input);
        var (result, done) = (il.NewRegister(plan.Type), il.NewLabel());
        if (value.MayBeLong && FastPath(chain, value, ItemType.Integer, result, done) is { } integer)
            return integer;
        if (value.MayBeDouble && FastPath(chain, value, ItemType.Double, result, done) is { } number)
            return number;

        foreach (var step in chain)
            value = Apply(step, value);
        il.Assign(result, value);
        il.Mark(done);
        return result.Value;
    }

    private static Plan InputOf(Plan step) => step switch
    {
        Atomize atomize => atomize.Input,
        Check check => check.Input,
        Conversion conversion => conversion.Input,
        _ => ((Cast)step).Input,
    };

    // The type that a number has after a step, or null if that takes more than a promotion.
    private static AtomicItemType? After(Plan step, AtomicItemType number) => step switch
    {
        Atomize => number,
        Check check when number.One.IsSubtypeOf(check.Required) => number,
        Conversion conversion when number.One.IsSubtypeOf(conversion.Required) => number,
        Conversion { Required: { Occurrence.AllowsItems: true } required } when required.ItemType == ItemType.Double =>
            ItemType.Double,
        Cast cast when cast.Target == number.Type => number,
        Cast cast when cast.Target == BuiltInTypes.Double => ItemType.Double,
        _ => null,
    };

    // Gives the result if the value's form proves that no other path is needed.
    private Value? FastPath(List<Plan> chain, Value value, AtomicItemType number, Register result, Label done)
    {
        var converted = number;
        foreach (var step in chain)
        {
            if (After(step, converted) is not { } next)
                return null;
            converted = next;
        }

        var otherwise = il.NewLabel();
        il.JumpUnless(value, number == ItemType.Integer ? typeof(IntegerTag) : typeof(DoubleTag), otherwise);

        // A cast also drops a derived type.
        var passed = converted != number ? il.Double(() => LoadPromoted(value))
            : chain[^1] is not Cast ? value
            : number == ItemType.Integer ? il.Long(value.LoadBits)
            : il.Double(() => il.LoadBits(value, Form.Double));
        if (value.Form == Form.Any)
        {
            il.Assign(result, passed);
            il.Jump(done);
        }

        il.Mark(otherwise);
        return value.Form == Form.Any ? null : passed;
    }

    private void LoadPromoted(Value integer)
    {
        integer.LoadBits();
        il.Emit(OpCodes.Conv_R8);
    }

    private Value Apply(Plan step, Value value)
    {
        var built = method.OperatorOf(step);
        il.LoadObject(built);
        il.LoadSequence(value);
        var received = built switch
        {
            AtomizeOperator => il.Call(typeof(AtomizeOperator), nameof(AtomizeOperator.Apply)),
            ItemCheckOperator => il.Call(typeof(ItemCheckOperator), nameof(ItemCheckOperator.Apply)),
            CheckOperator => il.Call(typeof(CheckOperator), nameof(CheckOperator.Apply)),
            ConversionOperator => il.Call(typeof(ConversionOperator), nameof(ConversionOperator.Apply)),
            _ => il.Call(typeof(CastOperator), nameof(CastOperator.Apply)),
        };
        return il.Receive(received, step.Type);
    }
}
