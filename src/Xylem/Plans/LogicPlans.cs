using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Plans;

/// <summary>An expression that gives one boolean.</summary>
internal abstract record BooleanPlan : Plan
{
    protected sealed override SequenceType Infer() => SequenceType.Boolean;
}

/// <summary>The effective boolean value. The other logical plans take that of their operands unasked.</summary>
internal sealed record BooleanValue(Plan Operand) : BooleanPlan;

internal sealed record Not(Plan Operand) : BooleanPlan;

internal sealed record And(ImmutableArray<Plan> Operands) : BooleanPlan;

internal sealed record Or(ImmutableArray<Plan> Operands) : BooleanPlan;

/// <summary>True at the first item. Quantified expressions become this over a <see cref="For"/>.</summary>
internal sealed record Exists(Plan Input) : BooleanPlan;

/// <summary>A comparison of atomic values.</summary>
internal abstract record Comparison(ComparisonOperator Operator, Plan Left, Plan Right, Collation Collation) : Plan
{
    /// <summary>The same comparison with its operands exchanged.</summary>
    public Comparison Mirrored() => this with { Operator = Mirror(Operator), Left = Right, Right = Left };

    public static ComparisonOperator Mirror(ComparisonOperator op) => op switch
    {
        ComparisonOperator.Less => ComparisonOperator.Greater,
        ComparisonOperator.LessOrEqual => ComparisonOperator.GreaterOrEqual,
        ComparisonOperator.Greater => ComparisonOperator.Less,
        ComparisonOperator.GreaterOrEqual => ComparisonOperator.LessOrEqual,
        _ => op,
    };
}

/// <summary>Compares two xs:anyAtomicType? values.</summary>
internal sealed record ValueComparison(ComparisonOperator Operator, Plan Left, Plan Right, Collation Collation)
    : Comparison(Operator, Left, Right, Collation)
{
    protected override SequenceType Infer() => OneUnlessEmpty(ItemType.Boolean, Left, Right);
}

/// <summary>Compares two sequences of atomic values.</summary>
internal sealed record GeneralComparison(
    ComparisonOperator Operator, Plan Left, Plan Right, Collation Collation, NamespaceScope Scope)
    : Comparison(Operator, Left, Right, Collation)
{
    protected override SequenceType Infer() => SequenceType.Boolean;
}

/// <summary>A general comparison in XPath 1.0 compatibility mode. Its operands are not atomized.</summary>
internal sealed record CompatibleComparison(
    ComparisonOperator Operator, Plan Left, Plan Right, Collation Collation, NamespaceScope Scope) : BooleanPlan;

/// <summary><c>is</c>, <c>&lt;&lt;</c> and <c>&gt;&gt;</c> of two node()? values, as Equal, Less and Greater.</summary>
internal sealed record NodeComparison(ComparisonOperator Operator, Plan Left, Plan Right) : Plan
{
    protected override SequenceType Infer() => OneUnlessEmpty(ItemType.Boolean, Left, Right);
}

/// <summary>Tells whether two xs:anyAtomicType? values are deep-equal, as a case of a switch needs.</summary>
internal sealed record SameValue(Plan Left, Plan Right, Collation Collation) : BooleanPlan;
