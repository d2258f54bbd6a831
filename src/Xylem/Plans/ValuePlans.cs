using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Plans;

/// <summary>Arithmetic on two xs:anyAtomicType? values.</summary>
internal sealed record Calculation(
    ArithmeticOperator Operator, Plan Left, Plan Right, IntegerMode Mode = IntegerMode.ArbitraryPrecision) : Plan
{
    /// <summary>The numeric type as which an operand takes part, or null if it may be no number.</summary>
    public static ItemType? NumericType(ItemType operand) =>
        operand.IsSubtypeOf(ItemType.Integer) ? ItemType.Integer
        : operand.IsSubtypeOf(ItemType.Decimal) ? ItemType.Decimal
        : operand.IsSubtypeOf(ItemType.Double) || operand == ItemType.UntypedAtomic ? ItemType.Double
        : operand.IsSubtypeOf(ItemType.Numeric) ? ItemType.Numeric
        : null;

    protected override SequenceType Infer() => OneUnlessEmpty(ResultType(), Left, Right);

    private ItemType ResultType()
    {
        var (left, right) = (NumericType(Left.Type.ItemType), NumericType(Right.Type.ItemType));
        if (Operator == ArithmeticOperator.IntegerDivide)
            return ItemType.Integer;
        if (left is null || right is null)
        {
            // Only multiplication and division mix numbers with durations.
            var isNumeric = Operator == ArithmeticOperator.Modulus
                || (Operator is ArithmeticOperator.Add or ArithmeticOperator.Subtract && (left ?? right) is not null);
            return isNumeric ? ItemType.Numeric : ItemType.AnyAtomic;
        }

        var promoted = left == ItemType.Double || right == ItemType.Double ? ItemType.Double : left.Union(right);
        return promoted == ItemType.Integer && Operator == ArithmeticOperator.Divide ? ItemType.Decimal : promoted;
    }
}

/// <summary>Unary plus or minus of an xs:anyAtomicType?.</summary>
internal sealed record Sign(bool IsMinus, Plan Operand, IntegerMode Mode = IntegerMode.ArbitraryPrecision) : Plan
{
    protected override SequenceType Infer() =>
        OneUnlessEmpty(Calculation.NumericType(Operand.Type.ItemType) ?? ItemType.Numeric, Operand);
}

/// <summary>
/// The string values of atomic operands, one after another; the items within one operand are parted by spaces. It
/// is <c>||</c>, fn:concat, a string constructor, and the value of a constructed node.
/// </summary>
internal sealed record Concatenation(ImmutableArray<Plan> Operands) : Plan
{
    protected override SequenceType Infer() => SequenceType.String;
}

/// <summary>Each key is one atomic value.</summary>
internal sealed record MapConstructor(ImmutableArray<Plan> Keys, ImmutableArray<Plan> Values) : Plan
{
    protected override SequenceType Infer() => MapType.AnyMap.One;
}

internal sealed record SquareArray(ImmutableArray<Plan> Members) : Plan
{
    protected override SequenceType Infer() => ArrayType.AnyArray.One;
}

internal sealed record CurlyArray(Plan Items) : Plan
{
    protected override SequenceType Infer() => ArrayType.AnyArray.One;
}

/// <summary><c>Input?Keys</c>, for any items and atomic keys; no keys is <c>?*</c>.</summary>
internal sealed record Lookup(Plan Input, Plan? Keys) : Plan
{
    protected override SequenceType Infer() => SequenceType.Any;
}
