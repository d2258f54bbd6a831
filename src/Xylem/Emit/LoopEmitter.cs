using System.Reflection.Emit;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>
/// Writes loops, with the code of their consumer inside them, so that no sequence lies between the two.
/// </summary>
internal sealed class LoopEmitter(MethodCompiler method, IlWriter il)
{
    /// <summary>Writes the code that gives the items of a plan to a consumer.</summary>
    public void Produce(Plan plan, Consumer consumer)
    {
        if (method.TryDescend(plan, branch => Produce(branch, consumer)))
            return;

        switch (method.Covers(plan) ? plan : null)
        {
            case Constant { Value.IsEmpty: true }:
                break;
            case SequenceOf sequence:
                foreach (var operand in sequence.Operands)
                    Produce(operand, consumer);
                break;
            case For loop:
                Loop(loop.Focus, loop.Input, consumer.ReadsLazily, (_, _) => Produce(loop.Body, consumer));
                break;
            case Filter filter:
                Loop(filter.Focus, filter.Input, consumer.ReadsLazily, (item, position) =>
                    Select(filter, item, position, consumer));
                break;
            case not null when method.IsWhole(plan) || consumer.NeedsWholeValue:
                consumer.Take(method.Evaluate(plan));
                break;
            default:
                consumer.Interpret(plan);
                break;
        }
    }

    /// <summary>
    /// Writes a loop over the interpreter's iterator of a plan. The body gets the item and its position.
    /// </summary>
    public void Iterate(Plan input, Action<Value, Value> body)
    {
        var iterator = il.Keep(method.CallOperator(input, nameof(Operator.Iterate)));
        Repeat(body, (_, done) =>
        {
            il.Load(iterator);
            var next = il.Call(typeof(ItemIterator), nameof(ItemIterator.Next));
            var item = il.Receive(next, input.Type.ItemType.ZeroOrOne);
            il.JumpIfEmpty(item, done);
            return item with { Type = input.Type.ItemType.One };
        });
    }

    private void Select(Filter filter, Value item, Value position, Consumer consumer)
    {
        var rejected = il.NewLabel();
        if (filter.MayBePositional)
        {
            var value = method.Evaluate(filter.Predicate);
            il.LoadObject(method.OperatorOf(filter));
            il.LoadSequence(value);
            position.LoadBits();
            il.Call(typeof(FilterOperator), nameof(FilterOperator.Selects));
            il.JumpIf(false, rejected);
        }
        else
        {
            method.Conditions.JumpIf(filter.Predicate, false, rejected);
        }

        consumer.Take(item);
        il.Mark(rejected);
    }

    // The input is read as lazily as the interpreter would read it.
    private void Loop(Focus focus, Plan input, bool readsLazily, Action<Value, Value> body)
    {
        var laziness = method.OperatorOf(input).Laziness;
        if (!method.Scope.IsRead(focus.Size) && !input.Type.IsAtMostOne
            && (readsLazily ? laziness != Laziness.None : laziness == Laziness.Preferred))
        {
            Iterate(input, Bind);
        }
        else if (input is IntegerRange range && method.Covers(range))
        {
            LoopOverRange(range, focus, Bind);
        }
        else
        {
            LoopOverValue(method.Evaluate(input), input, focus, Bind);
        }

        void Bind(Value item, Value position)
        {
            method.Scope.Bind(focus.Item, item);
            method.Scope.Bind(focus.Position, position);
            body(item, position);
        }
    }

    private void LoopOverValue(Value items, Plan input, Focus focus, Action<Value, Value> body)
    {
        var length = il.NewLocal(typeof(long));
        Measure(items, length);
        Repeat(focus, length, body, index =>
            input is Constant { Value.IsRange: true } ? Offset(items, index) : ItemOf(items, index));
    }

    // A range within 64 bits allocates nothing. For any other the operator makes the items, or raises the error.
    private void LoopOverRange(IntegerRange range, Focus focus, Action<Value, Value> body)
    {
        var (first, last) = (method.First(range.First), method.First(range.Last));
        var (made, length) = (il.NewRegister(range.Type), il.NewLocal(typeof(long)));
        var (unusual, measured) = (il.NewLabel(), il.NewLabel());
        il.Assign(made, il.Empty);
        il.JumpUnless(first, typeof(IntegerTag), unusual);
        il.JumpUnless(last, typeof(IntegerTag), unusual);
        first.LoadBits();
        last.LoadBits();
        il.LoadAddress(length);
        il.Call(typeof(Intrinsics), nameof(Intrinsics.TryMeasureRange));
        il.JumpIf(true, measured);
        il.Mark(unusual);
        il.Assign(made, method.Sequences.Range(range, first, last));
        Measure(made.Value, length);
        il.Mark(measured);

        Repeat(focus, length, body, index =>
        {
            if (first.Form == Form.Long && last.Form == Form.Long)
                return Offset(first, index);

            var (item, usual, known) = (il.NewRegister(SequenceType.Integer), il.NewLabel(), il.NewLabel());
            il.JumpIfEmpty(made.Value, usual);
            il.Assign(item, ItemOf(made.Value, index));
            il.Jump(known);
            il.Mark(usual);
            il.Assign(item, Offset(first, index));
            il.Mark(known);
            return item.Value;
        });
    }

    private void Measure(Value items, LocalBuilder length)
    {
        il.LoadSequence(items);
        il.Call(typeof(Intrinsics), nameof(Intrinsics.CountOf));
        il.Store(length);
    }

    private Value Offset(Value first, LocalBuilder index)
    {
        first.LoadBits();
        il.Load(index);
        il.Emit(OpCodes.Add);
        return il.Long(il.Keep(typeof(long)));
    }

    private Value ItemOf(Value items, LocalBuilder index)
    {
        il.LoadSequence(items);
        il.Load(index);
        return il.Receive(il.Call(typeof(Intrinsics), nameof(Intrinsics.ItemOf)), items.Type.ItemType.One);
    }

    private void Repeat(Focus focus, LocalBuilder length, Action<Value, Value> body, Func<LocalBuilder, Value> itemAt)
    {
        method.Scope.Bind(focus.Size, il.Long(length));
        Repeat(body, (index, done) =>
        {
            il.Load(index);
            il.Load(length);
            il.Jump(OpCodes.Bge, done);
            return itemAt(index);
        });
    }

    // The step gets the number of items so far, and gives the next one or jumps to the label.
    private void Repeat(Action<Value, Value> body, Func<LocalBuilder, Label, Value> step)
    {
        var (next, done) = (il.NewLabel(), il.NewLabel());
        il.Load(0);
        var count = il.Keep(typeof(long));
        il.Mark(next);
        var item = step(count, done);
        il.Increment(count);
        il.LoadExecution();
        il.Call(typeof(Execution), nameof(Execution.ThrowIfCancelled));
        body(item, il.Long(count));
        il.Jump(next);
        il.Mark(done);
    }
}
