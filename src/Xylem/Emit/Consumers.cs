using System.Reflection.Emit;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>
/// Writes what happens to the pieces of a sequence. Its code is repeated at each place that gives a piece.
/// </summary>
internal abstract class Consumer
{
    /// <summary>True if the interpreter would ask for the items one at a time.</summary>
    public virtual bool ReadsLazily => false;

    /// <summary>True if it gains nothing from an operator that is lazy.</summary>
    public virtual bool NeedsWholeValue => false;

    public abstract void Take(Value piece);

    /// <summary>Takes the items of a plan from its operator.</summary>
    public abstract void Interpret(Plan plan);
}

/// <summary>Adds to a <see cref="SequenceBuilder"/>.</summary>
internal sealed class BuildingConsumer(MethodCompiler method, IlWriter il, LocalBuilder builder) : Consumer
{
    public override bool NeedsWholeValue => true;

    public override void Take(Value piece)
    {
        il.LoadAddress(builder);
        if (piece.Type.Occurrence == Occurrence.One)
        {
            il.LoadItem(piece);
            il.Call(typeof(Intrinsics), nameof(Intrinsics.AddItem));
        }
        else
        {
            il.LoadSequence(piece);
            il.Call(typeof(Intrinsics), nameof(Intrinsics.AddSequence));
        }
    }

    public override void Interpret(Plan plan)
    {
        method.Scope.LoadOperatorAndFrame(plan);
        il.LoadAddress(builder);
        il.Call(typeof(Operator), nameof(Operator.AddTo));
    }
}

internal sealed class CountingConsumer(MethodCompiler method, IlWriter il, LocalBuilder count, Operator counted)
    : Consumer
{
    public override void Take(Value piece)
    {
        if (piece.Type.Occurrence == Occurrence.One)
        {
            il.Load(1);
        }
        else
        {
            il.LoadSequence(piece);
            il.Call(typeof(Intrinsics), nameof(Intrinsics.CountOf));
        }

        Add();
    }

    public override void Interpret(Plan plan)
    {
        method.CallOperator(plan, nameof(Operator.Count));
        Add();
    }

    private void Add()
    {
        il.Load(count);
        il.LoadObject(counted);
        il.Call(typeof(Intrinsics), nameof(Intrinsics.AddCounts));
        il.Store(count);
    }
}

/// <summary>Leaves all loops at the first item, which it keeps if it has a register for it.</summary>
internal sealed class StoppingConsumer(MethodCompiler method, IlWriter il, Register? first, Label found) : Consumer
{
    public override bool ReadsLazily => true;

    public override void Take(Value piece)
    {
        var empty = il.NewLabel();
        il.JumpIfEmpty(piece, empty);
        if (first is not null && piece.Type.IsAtMostOne)
        {
            il.Assign(first, piece);
        }
        else if (first is not null)
        {
            il.LoadSequence(piece);
            il.Receive(il.Call(typeof(Intrinsics), nameof(Intrinsics.FirstOf)), first);
        }

        il.Jump(found);
        il.Mark(empty);
    }

    public override void Interpret(Plan plan)
    {
        if (first is not null)
        {
            Take(il.Receive(method.CallOperator(plan, nameof(Operator.First)), plan.Type.ItemType.ZeroOrOne));
            return;
        }

        method.CallOperator(plan, nameof(Operator.Exists));
        il.JumpIf(true, found);
    }
}

/// <summary>Adds to the total of a call of fn:sum, which is empty until there is an item.</summary>
internal sealed class SummingConsumer(
    MethodCompiler method, IlWriter il, Register total, Operator call, Operator? atomizer) : Consumer
{
    public override bool ReadsLazily => true;

    public override void Take(Value piece)
    {
        var done = il.NewLabel();
        method.Arithmetic.TryFastPaths(ArithmeticOperator.Add, total.Value, piece, total, done);
        il.JumpIfEmpty(piece, done);
        il.LoadItem(total.Value);
        il.LoadSequence(piece);
        if (atomizer is null)
            il.Emit(OpCodes.Ldnull);
        else
            il.LoadObject(atomizer);
        il.LoadObject(call);
        il.LoadExecution();
        il.Receive(il.Call(typeof(Intrinsics), nameof(Intrinsics.Sum)), total);
        il.Mark(done);
    }

    public override void Interpret(Plan plan)
    {
        if (method.IsWhole(plan))
            Take(method.Interpret(plan));
        else
            method.Loops.Iterate(plan, (item, _) => Take(item));
    }
}
