using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Optimizer;

/// <summary><c>1 + 2</c> → <c>3</c>. An expression that raises an error is left to raise it if it is reached.</summary>
internal sealed class FoldConstants : Rewrite
{
    // Operands are kept small, so that preparing is quick whatever the query would do with them.
    private const int LongestSequence = 64;
    private const int LongestString = 1024;

    public override Plan? Apply(Plan plan, Rewriter context) => plan switch
    {
        SequenceOf sequence when AreAll(sequence.Operands, IsSmall) => Evaluate(plan),
        Concatenation text when AreAll(text.Operands, IsSmall) => Evaluate(plan),
        BuiltInCall { Function.Traits: FunctionTraits.None or FunctionTraits.SelectsItems } call
            when AreAll(call.Arguments, IsSmall) && call.Type.ItemType is AtomicItemType => Evaluate(plan),
        Calculation sum when IsTimeless(sum.Left) && IsTimeless(sum.Right) => Evaluate(plan),
        Comparison test when IsTimeless(test.Left) && IsTimeless(test.Right) => Evaluate(plan),
        IntegerRange range when IntegerOf(range.First) is not null && IntegerOf(range.Last) is not null =>
            Evaluate(plan),
        _ => OnlyOperand(plan) is { } operand && IsSmall(operand) ? Evaluate(plan) : null,
    };

    private static Plan? OnlyOperand(Plan plan) => plan switch
    {
        Sign sign => sign.Operand,
        Not test => test.Operand,
        BooleanValue test => test.Operand,
        Exists test => test.Input,
        Count count => count.Input,
        Cast cast => cast.Input,
        Conversion conversion => conversion.Input,
        NodeName name => name.Input,
        InstanceOf test => test.Input,
        _ => null,
    };

    private static bool AreAll(ImmutableArray<Plan> plans, Predicate<Plan> test)
    {
        foreach (var plan in plans)
        {
            if (!test(plan))
                return false;
        }

        return true;
    }

    private static bool IsSmall(Plan plan)
    {
        if (plan is not Constant { Value: { Count: <= LongestSequence } items })
            return false;

        foreach (var item in items)
        {
            if (item.Reference is string { Length: > LongestString }
                || (item.Kind.IsNumeric && item.Reference is Boxed))
                return false;
        }

        return true;
    }

    // Dates and times may depend on the implicit time zone.
    private static bool IsTimeless(Plan plan) =>
        IsSmall(plan) && !Array.Exists(((Constant)plan).Value.ToArray(), item => item.Kind.IsDateOrTime);

    private static Constant? Evaluate(Plan plan)
    {
        try
        {
            return new Constant(Executable.Evaluate(plan));
        }
        catch (XylemException)
        {
            return null;
        }
    }
}
