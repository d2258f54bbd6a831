using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary><c>if (E)</c> → <c>if (exists(E))</c> for nodes, which needs neither all of them nor their order.</summary>
internal sealed class TestExistence : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context) => plan switch
    {
        If choice when IsNodes(choice.Condition) => choice with { Condition = new Exists(choice.Condition) },
        Filter filter when IsNodes(filter.Predicate) => filter with { Predicate = new Exists(filter.Predicate) },
        BooleanValue test when IsNodes(test.Operand) => new Exists(test.Operand),
        Not test when IsNodes(test.Operand) => new Not(new Exists(test.Operand)),
        And all when all.Operands.Any(IsNodes) => all with { Operands = [.. all.Operands.Select(AsTest)] },
        Or any when any.Operands.Any(IsNodes) => any with { Operands = [.. any.Operands.Select(AsTest)] },
        Exists { Input: For { Body: Constant { Value.IsEmpty: false } } loop } => new Exists(loop.Input),
        _ => null,
    };

    private static Plan AsTest(Plan operand) => IsNodes(operand) ? new Exists(operand) : operand;
}
