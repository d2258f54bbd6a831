using System.Reflection.Emit;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>Builds, counts, sums and selects from sequences.</summary>
internal sealed class SequenceEmitter(MethodCompiler method, IlWriter il)
{
    public Value Build(Plan plan)
    {
        var builder = il.NewLocal(typeof(SequenceBuilder));
        il.Clear(builder);
        method.Loops.Produce(plan, new BuildingConsumer(method, il, builder));
        il.LoadAddress(builder);
        return il.Receive(il.Call(typeof(SequenceBuilder), nameof(SequenceBuilder.Build)), plan.Type);
    }

    public Value Range(Plan range, Value first, Value last)
    {
        il.LoadObject(method.OperatorOf(range));
        il.LoadItem(first);
        il.LoadItem(last);
        return il.Receive(il.Call(typeof(RangeOperator), nameof(RangeOperator.Between)), range.Type);
    }

    public Value Count(Plan input)
    {
        il.Load(0);
        var count = il.Keep(typeof(long));
        method.Loops.Produce(input, new CountingConsumer(method, il, count, method.OperatorOf(input)));
        return il.Long(count);
    }

    public Value First(Plan input)
    {
        var (first, found) = (il.NewRegister(input.Type.ItemType.ZeroOrOne), il.NewLabel());
        il.Assign(first, il.Empty);
        method.Loops.Produce(input, new StoppingConsumer(method, il, first, found));
        il.Mark(found);
        return first.Value;
    }

    public void JumpIfExists(Plan input, Label target) =>
        method.Loops.Produce(input, new StoppingConsumer(method, il, first: null, target));

    public Value Sum(BuiltInCall call)
    {
        var (input, atomizer) = call.Arguments[0] is Atomize atomize && method.Covers(atomize)
            ? (atomize.Input, method.OperatorOf(atomize))
            : (call.Arguments[0], null);
        var (total, empty, done) = (il.NewRegister(ItemType.AnyAtomic.ZeroOrOne), il.NewLabel(), il.NewLabel());
        il.Assign(total, il.Empty);
        method.Loops.Produce(input, new SummingConsumer(method, il, total, method.OperatorOf(call), atomizer));
        il.JumpIfEmpty(total.Value, empty);
        il.Jump(done);
        il.Mark(empty);
        il.Assign(total, il.Long(() => il.Load(0)));
        il.Mark(done);
        return total.Value with { Type = call.Type };
    }

    /// <summary>A filter whose predicate is the same for all items, and is not evaluated if there are none.</summary>
    public Value Select(Plan filter, Plan input, Plan predicate)
    {
        var items = method.Evaluate(input);
        var (result, general, done) = (il.NewRegister(filter.Type), il.NewLabel(), il.NewLabel());
        il.Assign(result, il.Empty);
        il.JumpIfEmpty(items, done);

        var value = method.Evaluate(predicate);
        if (value.MayBeLong)
        {
            il.JumpUnless(value, typeof(IntegerTag), general);
            il.LoadSequence(items);
            value.LoadBits();
            il.Receive(il.Call(typeof(Intrinsics), nameof(Intrinsics.ItemAt)), result);
            il.Jump(done);
        }

        il.Mark(general);
        il.LoadObject(method.OperatorOf(filter));
        il.LoadSequence(items);
        il.LoadSequence(value);
        il.Receive(il.Call(typeof(InvariantFilterOperator), nameof(InvariantFilterOperator.Apply)), result);
        il.Mark(done);
        return result.Value;
    }
}
