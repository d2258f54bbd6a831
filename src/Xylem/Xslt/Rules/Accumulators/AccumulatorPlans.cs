using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <param name="Pattern">One case of the pattern of an xsl:accumulator-rule.</param>
/// <param name="IsAtEnd">True for the phase end.</param>
/// <param name="Next">Gives the new value, from the node and the old value.</param>
internal sealed record AccumulatorRulePlan(PatternCase Pattern, bool IsAtEnd, DeclaredFunction Next) : PlanNode;

/// <param name="Name">The accumulator.</param>
/// <param name="Initial">Gives the initial value, from the root.</param>
/// <param name="Rules">The first that matches is used.</param>
internal sealed record AccumulatorPlan(QName Name, DeclaredFunction Initial, ImmutableArray<AccumulatorRulePlan> Rules)
    : PlanNode;

/// <summary>Gives the accumulators of a package as a <see cref="NamedParts{T}"/>, for a global variable.</summary>
internal sealed record AccumulatorTablePlan(ImmutableArray<AccumulatorPlan> Accumulators) : Plan, IBuildsOperator
{
    public Operator Build(OperatorBuilder builder) => new ConstantOperator(new NamedParts<AccumulatorDefinition>(
        Accumulators.ToDictionary(each => each.Name, each => new AccumulatorDefinition(each, builder))).AsItem());

    protected override SequenceType Infer() => ItemType.Any.One;
}

internal sealed record AccumulatorRule(PatternTest Pattern, Routine Next);

/// <summary>An accumulator that can be run. All executions share it.</summary>
internal sealed class AccumulatorDefinition(AccumulatorPlan plan, OperatorBuilder builder)
{
    public QName Name { get; } = plan.Name;

    public Routine Initial { get; } = builder.RoutineOf(plan.Initial);

    public AccumulatorRule[] AtStart { get; } = Link(plan, builder, isAtEnd: false);

    public AccumulatorRule[] AtEnd { get; } = Link(plan, builder, isAtEnd: true);

    private static AccumulatorRule[] Link(AccumulatorPlan plan, OperatorBuilder builder, bool isAtEnd) =>
    [
        .. plan.Rules.Where(rule => rule.IsAtEnd == isAtEnd)
            .Select(rule => new AccumulatorRule(rule.Pattern.Link(builder), builder.RoutineOf(rule.Next))),
    ];
}
