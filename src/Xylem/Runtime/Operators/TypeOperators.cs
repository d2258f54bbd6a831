using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>Changes or checks each item of its input by itself, so that it can be as lazy as the input.</summary>
internal abstract class ItemwiseOperator : Operator
{
    private readonly Operator input;

    protected ItemwiseOperator(Operator input)
    {
        this.input = input;
        Laziness = input.Laziness;
    }

    public sealed override Sequence Evaluate(Frame frame) => Apply(input.Evaluate(frame));

    public sealed override Item First(Frame frame) =>
        Laziness == Laziness.Preferred ? Iterate(frame).Next() : Evaluate(frame).First;

    public sealed override ItemIterator Iterate(Frame frame) =>
        Laziness == Laziness.None ? Evaluate(frame).Iterate() : new Items(this, input.Iterate(frame));

    public abstract Sequence Apply(Sequence value);

    private sealed class Items(ItemwiseOperator owner, ItemIterator input) : ItemIterator
    {
        private ItemReader several;

        public override Item Next()
        {
            Item item;
            while ((item = several.Next()).IsAbsent && input.Next() is { IsPresent: true } next)
            {
                var result = owner.Apply(next);
                if (result is { IsEmpty: false, IsMany: false })
                    return result.Single;
                several = new ItemReader(result);
            }

            return item;
        }
    }
}

internal sealed class AtomizeOperator(Operator input) : ItemwiseOperator(input)
{
    public override Sequence Apply(Sequence value)
    {
        if (value.Single.Reference is Tree { Annotations: null })
            return value.Single.AsNode.TypedValue;
        if (!value.IsMany && (value.IsEmpty || value.Single.Kind.IsAtomic))
            return value;

        try
        {
            return Atomizer.Atomize(value);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

/// <summary>A check whose type allows any number of items.</summary>
internal sealed class ItemCheckOperator(Check plan, Operator input) : ItemwiseOperator(input)
{
    public override Sequence Apply(Sequence value) =>
        plan.Required.Matches(value) ? value : throw CheckOperator.Mismatch(plan, value);
}

internal sealed class CheckOperator(Check plan, Operator input) : Operator
{
    private readonly SequenceType required = plan.Required;

    public static XylemException Mismatch(Check plan, Sequence value)
    {
        var error = FunctionConversion.Mismatch(value, plan.Required, plan.Role, plan.Code);
        error.Locate(plan.Position);
        return error;
    }

    public override Sequence Evaluate(Frame frame) => Apply(input.Evaluate(frame));

    public Sequence Apply(Sequence value) => required.Matches(value) ? value : throw Mismatch(plan, value);
}

internal sealed class ConversionOperator(Conversion plan, Operator input) : Operator
{
    private readonly SequenceType required = plan.Required;
    private readonly bool coercesFunctions = plan.Required.ItemType is FunctionType;

    public override Sequence Evaluate(Frame frame) => Apply(input.Evaluate(frame));

    public Sequence Apply(Sequence value) => !coercesFunctions && required.Matches(value) ? value : Convert(value);

    private Sequence Convert(Sequence value)
    {
        try
        {
            return FunctionConversion.Apply(value, required, plan.Role);
        }
        catch (XylemException error)
            when (plan.Code != ErrorCode.XPTY0004 && (error.Is(ErrorCode.XPTY0004) || error.Is(ErrorCode.FORG0001)))
        {
            throw Error(plan.Code, error.Message);
        }
        catch (XylemException error) when (plan.Code != ErrorCode.XPTY0004 && error.Is(ErrorCode.FORG0001))
        {
            throw Error(plan.Code, $"{plan.Role} must be {required}, but {error.Message}");
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

internal sealed class InstanceOfOperator(SequenceType type, Operator input) : BooleanOperator, IStrictOperator
{
    public override bool Test(Frame frame) => type.Matches(input.Evaluate(frame));

    public Sequence Apply(ReadOnlySpan<Sequence> operands, Execution execution) =>
        Item.Boolean(type.Matches(operands[0]));
}

internal sealed class CastOperator(Cast plan, Operator input) : Operator
{
    public override Sequence Evaluate(Frame frame) => Apply(input.First(frame));

    public Sequence Apply(Sequence value)
    {
        try
        {
            return value.IsEmpty ? value : Casting.Cast(value.Single, plan.Target, plan.Scope);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

internal sealed class CastableOperator(Castable plan, Operator input) : BooleanOperator
{
    public override bool Test(Frame frame)
    {
        var value = input.Evaluate(frame);
        return value.IsEmpty
            ? plan.AllowsEmpty
            : !value.IsMany && Casting.TryCast(value.Single, plan.Target, plan.Scope, out _);
    }
}

internal sealed class ValidateOperator(Validate plan, Operator input) : ItemOperator
{
    public override Item First(Frame frame)
    {
        try
        {
            return plan.Schemas.Validate(input.First(frame).AsNode, plan.IsLax, plan.AsType);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}
