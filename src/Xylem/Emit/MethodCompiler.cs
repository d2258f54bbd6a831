using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>Writes one method. It hands each plan to the emitter of its kind, or else to its own operator.</summary>
internal sealed class MethodCompiler
{
    private readonly HotSpot spot;
    private readonly IlWriter il;
    private readonly ConversionEmitter conversions;
    private readonly CallEmitter calls;
    private readonly StrictEmitter strict;

    public MethodCompiler(Batch batch, HotSpot spot, IlWriter il)
    {
        (this.spot, this.il) = (spot, il);
        Scope = new Scope(this, il, spot.Routine);
        Arithmetic = new ArithmeticEmitter(this, il);
        Conditions = new ConditionEmitter(this, il);
        Loops = new LoopEmitter(this, il);
        Sequences = new SequenceEmitter(this, il);
        conversions = new ConversionEmitter(this, il);
        calls = new CallEmitter(this, il, batch, spot.Routine);
        strict = new StrictEmitter(this, il);
    }

    public Scope Scope { get; }

    public ArithmeticEmitter Arithmetic { get; }

    public ConditionEmitter Conditions { get; }

    public LoopEmitter Loops { get; }

    public SequenceEmitter Sequences { get; }

    /// <summary>
    /// Writes the code of a loop body or of an inline function, which works in the interpreter's frame.
    /// </summary>
    public void WriteSpot() => WriteBody(() =>
    {
        if (spot.Product == Product.Count)
            il.Return(Sequences.Count(spot.Plan));
        else if (spot.Product == Product.Choice)
            ReturnChoice(spot.Plan);
        else
            Return(spot.Plan);
    });

    public void WriteFunction() => WriteBody(() =>
    {
        Scope.MayLackFrame = true;
        calls.WritePrologue();
        Return(spot.Plan);
    });

    /// <summary>Writes the code by which the interpreter calls a function.</summary>
    public void WriteEntryOf(CompiledFunction function) => calls.WriteEntry(function);

    public Operator OperatorOf(Plan plan) => spot.Routine.Source!.OperatorOf(plan);

    public bool Covers(Plan plan) => Coverage.Includes(plan, spot.Routine.Source!);

    /// <summary>True if the interpreter computes all of the value, however little of it is asked for.</summary>
    public bool IsWhole(Plan plan) => plan.Type.IsAtMostOne || OperatorOf(plan).Laziness == Laziness.None;

    public Value Evaluate(Plan plan) => !Covers(plan) ? Interpret(plan) : plan switch
    {
        Constant constant => il.Constant(constant.Value, constant.Type),
        VariableReference reference => Scope.Read(reference),
        GlobalReference => ReadGlobal(plan),
        If choice => Evaluate(choice),
        Let let => Evaluate(let),
        Calculation calculation => Arithmetic.Evaluate(calculation),
        Sign sign => Arithmetic.Evaluate(sign),
        ValueComparison comparison => Conditions.Evaluate(comparison),
        And or Or or Not or BooleanValue or Exists or GeneralComparison => Conditions.Evaluate(plan),
        Atomize or Check or Conversion or Cast => conversions.Evaluate(plan),
        For or Filter or SequenceOf => Sequences.Build(plan),
        IntegerRange range => Sequences.Range(plan, First(range.First), First(range.Last)),
        Count count => Sequences.Count(count.Input),
        ItemAt item when OperatorOf(item) is FirstItemOperator => First(item.Input),
        ItemAt item => Sequences.Select(item, item.Input, item.Index),
        InvariantFilter filter => Sequences.Select(filter, filter.Input, filter.Predicate),
        DeclaredCall call => calls.Evaluate(call),
        BuiltInCall call when Coverage.IsSumOfLoop(call) => Sequences.Sum(call),
        _ => strict.Evaluate(plan),
    };

    public Value First(Plan plan) => plan.Type.IsAtMostOne ? Evaluate(plan) : Sequences.First(plan);

    public Value Interpret(Plan plan) => il.Receive(CallOperator(plan, nameof(Operator.Evaluate)), plan.Type);

    /// <summary>Calls one of the methods of a plan's operator that take only the frame.</summary>
    public Type CallOperator(Plan plan, string name)
    {
        Scope.LoadOperatorAndFrame(plan);
        return il.Call(typeof(Operator), name);
    }

    /// <summary>
    /// Writes a condition or a binding, and leaves what follows it to the caller. False for other plans.
    /// </summary>
    public bool TryDescend(Plan plan, Action<Plan> write)
    {
        if (plan is not (If or Let) || !Covers(plan))
            return false;

        if (plan is Let let)
        {
            Scope.Bind(let);
            write(let.Body);
            return true;
        }

        var (choice, otherwise, done) = ((If)plan, il.NewLabel(), il.NewLabel());
        Conditions.JumpIf(choice.Condition, false, otherwise);
        write(choice.Then);
        il.Jump(done);
        il.Mark(otherwise);
        write(choice.Else);
        il.Mark(done);
        return true;
    }

    private void WriteBody(Action write)
    {
        var idle = il.NewLabel();
        il.LoadExecution();
        il.JumpIf(false, idle);
        write();
        il.Mark(idle);
        il.Return(il.Empty);
    }

    private void Return(Plan plan)
    {
        if (OperatorOf(plan) is TailCallOperator)
            calls.TailCall((DeclaredCall)plan);
        else if (!TryDescend(plan, Return))
            il.Return(Evaluate(plan));
    }

    private void ReturnChoice(Plan plan)
    {
        if (TryDescend(plan, ReturnChoice))
            return;

        Scope.Spill(plan);
        il.Return(il.Constant(new Item(OperatorOf(plan), 0), SequenceType.Any));
    }

    private Value Evaluate(If choice)
    {
        var result = il.NewRegister(choice.Type);
        TryDescend(choice, branch => il.Assign(result, Evaluate(branch)));
        return result.Value;
    }

    private Value Evaluate(Let let)
    {
        Scope.Bind(let);
        return Evaluate(let.Body);
    }

    private Value ReadGlobal(Plan reference)
    {
        il.LoadObject(OperatorOf(reference));
        il.LoadExecution();
        return il.Receive(il.Call(typeof(GlobalOperator), nameof(GlobalOperator.Read)), reference.Type);
    }
}
