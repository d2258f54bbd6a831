using System.Diagnostics;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>Builds the operators that remember values and indexes from one evaluation to the next.</summary>
internal sealed class JoinOperatorBuilder(OperatorBuilder builder)
{
    public Operator Create(IRemembers plan) => plan switch
    {
        Remembered kept => new RememberedOperator(builder.Build(kept.Value), builder.Build(kept.Dependencies)),
        IndexedFilter join => Create(join),
        Candidates candidates => Create(candidates),
        _ => throw new UnreachableException($"There is no operator for {plan}."),
    };

    /// <summary>For a call of <c>index-of</c> with a variable and the default collation.</summary>
    public IndexOfOperator CreateIndexOf(BuiltInCall call)
    {
        var (values, sought) = (builder.Build(call.Arguments[0]), builder.Build(call.Arguments[1]));
        var (itemSlot, soughtSlot) = (builder.Layout.Reserve(1), builder.Layout.Reserve(1));
        var (key, probe) = (new ItemSlotOperator(itemSlot), new ItemSlotOperator(soughtSlot));
        var function = (FunctionDefinition)call.Function;
        var scan = function.CreateCall(new([values, probe], call.Environment, call.Position));
        scan.Position = call.Position;
        var collation = call.Environment.DefaultCollation;
        var search = new KeySearch(ComparisonOperator.Equal, KeyRules.Value, collation, itemSlot, key, probe);
        return new(values, sought, soughtSlot, search, scan);
    }

    private IndexedFilterOperator Create(IndexedFilter join)
    {
        var input = builder.Build(join.Input);
        builder.Layout.Declare(join.Focus);
        var test = join.Comparison;
        var (key, probe) = (builder.Build(test.Left), builder.Build(test.Right));
        var (guard, residual) = (builder.BuildOptional(join.Guard), builder.BuildOptional(join.Residual));
        Operator comparison = test is GeneralComparison general
            ? new GeneralComparisonOperator(general, key, probe)
            : new ValueComparisonOperator((ValueComparison)test, key, probe);
        comparison.Position = test.Position;

        var focus = builder.Layout.SlotsOf(join.Focus);
        return new IndexedFilterOperator(
            new FilterOperator(focus, input, JunctionOperator.All(guard, comparison, residual)!, mayBeNumeric: false),
            input,
            new KeySearch(test.Operator, KeyTest.RulesOf(test), test.Collation, focus.Item, key, probe),
            JunctionOperator.All(guard, residual),
            builder.Build(join.Dependencies));
    }

    private CandidatesOperator Create(Candidates candidates)
    {
        var (input, dependencies) = (builder.Build(candidates.Input), builder.Build(candidates.Dependencies));
        builder.Layout.Declare(candidates.Focus);
        var slot = builder.Layout.SlotOf(candidates.Focus.Item);
        return new(input, dependencies, [.. candidates.Requirements.Select(Alternatives)]);

        Alternative[] Alternatives(Requirement requirement) =>
            [.. requirement.Alternatives.Select(test => Create(test, slot))];
    }

    private Alternative Create(KeyTest test, int itemSlot) => new(
        new(test.Operator, test.Rules, test.Collation, itemSlot, builder.Build(test.Keys), builder.Build(test.Probes)),
        builder.Build(test.Dependencies));
}
