using System.Collections.Immutable;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>
/// Tells which plans have IL of their own. It goes by the operator too: where the interpreter has chosen a special one,
/// compiled code calls that.
/// </summary>
internal static class Coverage
{
    /// <summary>The most operands that compiled code passes to a strict operator.</summary>
    public const int MostOperands = 8;

    public static bool Includes(Plan plan, RoutineSource source) => (plan, source.OperatorOf(plan)) switch
    {
        (Constant or VariableReference, _) or (GlobalReference, GlobalOperator) => true,
        (If, IfOperator) or (Let, LetOperator) or (For, ForOperator) or (Filter, FilterOperator) => true,
        (SequenceOf, SequenceOperator) or (IntegerRange, RangeOperator) or (DeclaredCall, CallOperator) => true,
        (And or Or, JunctionOperator) or (Not or BooleanValue, BooleanValueOperator) => true,
        (Calculation, CalculationOperator) or (Sign, SignOperator) => true,
        (ValueComparison, ValueComparisonOperator) => true,
        (Exists, ExistsOperator) or (Count, CountOperator) or (ItemAt, FirstItemOperator) => true,
        (GeneralComparison comparison, GeneralComparisonOperator) =>
            IsPlainOperand(comparison.Left, source) && IsPlainOperand(comparison.Right, source),
        (ItemAt item, InvariantFilterOperator) => source.OperatorOf(item.Input).Laziness == Laziness.None,
        (InvariantFilter filter, InvariantFilterOperator) => source.OperatorOf(filter.Input).Laziness == Laziness.None,
        (Atomize atomize, AtomizeOperator) => atomize.Input is not Step,
        (Check, CheckOperator or ItemCheckOperator) or (Conversion, ConversionOperator) or (Cast, CastOperator) => true,
        (_, IStrictOperator) => StrictOperandsOf(plan) is { Length: <= MostOperands },
        _ => IsSumOfLoop(plan),
    };

    public static bool IsSumOfLoop(Plan plan) =>
        plan is BuiltInCall { Arguments: [var input] } call && call.Is("sum")
        && (input is Atomize atomize ? atomize.Input : input) is For or Filter or Let or If or SequenceOf;

    public static ImmutableArray<Plan>? StrictOperandsOf(Plan plan) => plan switch
    {
        BuiltInCall call => call.Arguments,
        DynamicCall call => [call.Function, .. call.Arguments],
        Concatenation text => text.Operands,
        TupleOf tuple => tuple.Fields,
        TupleField field => [field.Tuple],
        SquareArray array => array.Members,
        Lookup { Keys: { } keys } lookup => [lookup.Input, keys],
        InstanceOf test => [test.Input],
        _ => null,
    };

    // The interpreter has ways of comparing with the others that do not need all their items.
    private static bool IsPlainOperand(Plan operand, RoutineSource source) =>
        operand is not (IntegerRange or Atomize { Input: Step })
        && source.OperatorOf(operand).Laziness != Laziness.Preferred;
}
