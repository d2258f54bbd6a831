using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>if (true()) then A else B</c> → <c>A</c>, and <c>true() and A</c> → <c>boolean(A)</c>: dead code goes.
/// </summary>
internal sealed class DecideConditions : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context) => plan switch
    {
        If choice when TruthOf(choice.Condition) is { } truth => truth ? choice.Then : choice.Else,
        If { Condition: BooleanValue test } choice => choice with { Condition = test.Operand },
        BooleanValue test when test.Operand.Type.IsSubtypeOf(SequenceType.Boolean) => test.Operand,
        Not { Operand: Not inner } => new BooleanValue(inner.Operand),
        And all => Junction(all.Operands, decisive: false, operands => all with { Operands = [.. operands] }),
        Or any => Junction(any.Operands, decisive: true, operands => any with { Operands = [.. operands] }),
        _ => null,
    };

    private static bool? TruthOf(Plan plan) =>
        plan is Constant { Value.Single: { Reference: null or BooleanTag } value }
            ? value.IsPresent && value.AsBoolean
            : null;

    private static Plan? Junction(IReadOnlyList<Plan> operands, bool decisive, Func<List<Plan>, Plan> rebuild)
    {
        var kept = new List<Plan>();
        var hasChanged = false;
        foreach (var operand in operands)
        {
            if (kept.Count == 0 && TruthOf(operand) == decisive)
                return Constant.Of(decisive);

            var nested = decisive ? (operand as Or)?.Operands : (operand as And)?.Operands;
            hasChanged |= nested is not null || TruthOf(operand) == !decisive;
            if (TruthOf(operand) != !decisive)
                kept.AddRange(nested ?? [operand]);
        }

        return kept switch
        {
            [] => Constant.Of(!decisive),
            [var only] => new BooleanValue(only),
            _ => hasChanged ? rebuild(kept) : null,
        };
    }
}
