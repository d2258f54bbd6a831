using Xylem.Model;
using Xylem.Optimizer;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>
/// <c>group by $k return count($r)</c> → a count for each key, where a grouped variable is only ever aggregated. A
/// later <c>order by</c> then carries the tuple of results in place of the variable.
/// </summary>
internal sealed class GroupFolder(FactFinder facts, GroupBy grouping, TupleOf ungrouped, bool hasDistinctRecords)
{
    private readonly Variable incoming = new(null, ItemType.Any.One);
    private readonly List<Accumulation> accumulations = [];
    private readonly Dictionary<Plan, Plan> replacements = new(ReferenceEqualityComparer.Instance);

    // The variables of loops over the groups; and for each later tuple, the grouped field that each of its own carries.
    private readonly HashSet<Variable> groups = [];
    private readonly Dictionary<Variable, Dictionary<int, int>> carriers = [];

    /// <summary>Folds the groups of a streamed path, if there are any and they allow it.</summary>
    public static Plan Apply(Plan body, FactFinder facts)
    {
        var inlined = new FieldInliner().Map(body);
        var scan = PlanUse.Find(inlined, plan => plan is StreamedPath).FirstOrDefault();
        if (scan?.Ancestors().FindLast(use => use.Plan is GroupBy)?.Plan is not GroupBy grouping
            || TupleOf(grouping.Tuples) is not { } tuple)
        {
            return body;
        }

        var folder = new GroupFolder(facts, grouping, tuple, HasDistinctRecords(grouping, tuple));
        return folder.Fold(inlined) ?? body;
    }

    private static TupleOf? TupleOf(Plan nest) => nest switch
    {
        TupleOf tuple => tuple,
        For loop => TupleOf(loop.Body),
        Let let => TupleOf(let.Body),
        If { Else: Constant { Value.IsEmpty: true } } choice => TupleOf(choice.Then),
        _ => null,
    };

    // With one loop over a path, no node is in a group twice.
    private static bool HasDistinctRecords(GroupBy grouping, TupleOf tuple)
    {
        var loops = PlanUse.Find(grouping, plan => ReferenceEquals(plan, tuple))[0].Ancestors();
        return loops.FindAll(use => use.Plan is For) is [{ Plan: For { Input: StreamedPath } }];
    }

    private static Plan Unselected(Plan tuples) =>
        tuples is Filter or InvariantFilter or Take or ItemAt or LastItem ? Unselected(DownwardPath.InputOf(tuples)!)
        : tuples is OrderBy sort ? Unselected(sort.Tuples)
        : tuples;

    private Plan? Fold(Plan body)
    {
        // Inner loops come first, since they make the tuples of the outer ones.
        foreach (var plan in PlanChildren.Within(body).Reverse())
        {
            if (((plan as For)?.Focus ?? (plan as Filter)?.Focus) is { } focus)
                Follow(focus.Item, Unselected(DownwardPath.InputOf(plan)!));
        }

        if (groups.Count == 0 || PlanUse.Find(body, IsTuple).Exists(use => use.Parent?.Plan is not TupleField))
            return null;
        if (!PlanUse.Find(body, plan => GroupedIndex(plan) is not null).TrueForAll(Replace))
            return null;

        var needed = accumulations.SelectMany(accumulation => facts.Of(accumulation.Input).FreeVariables);
        if (needed.Any(use => use.Variable != incoming && !facts.Of(grouping).Uses(use.Variable)))
            return null;

        replacements[grouping] = new FoldedGroups(grouping.Tuples, grouping.Keys, incoming, [.. accumulations])
        {
            Position = grouping.Position,
        };
        return new PlanReplacer(replacements.GetValueOrDefault).Map(body);
    }

    private bool IsTuple(Plan plan) =>
        plan is VariableReference { Variable: var variable }
        && (groups.Contains(variable) || carriers.GetValueOrDefault(variable)?.Count > 0);

    private void Follow(Variable item, Plan tuples)
    {
        if (ReferenceEquals(tuples, grouping))
        {
            groups.Add(item);
        }
        else if (TupleOf(tuples) is { } tuple)
        {
            carriers[item] = [];
            for (var i = 0; i < tuple.Fields.Length; i++)
            {
                if (GroupedIndex(tuple.Fields[i]) is { } index)
                    (carriers[item][i], replacements[tuple.Fields[i]]) = (index, Results((TupleField)tuple.Fields[i]));
            }
        }
    }

    /// <summary>The index in the ungrouped tuples of the field that a plan reads, if that is a grouped one.</summary>
    private int? GroupedIndex(Plan plan) =>
        plan is not TupleField { Tuple: VariableReference { Variable: var tuple }, Index: var index } ? null
        : groups.Contains(tuple) && index >= grouping.Keys.Length ? index
        : carriers.TryGetValue(tuple, out var carried) && carried.TryGetValue(index, out var original) ? original
        : null;

    private Plan Results(TupleField grouped) => groups.Contains(((VariableReference)grouped.Tuple).Variable)
        ? grouped.Tuple
        : grouped with { FieldType = ItemType.Any.One };

    private bool Replace(PlanUse use)
    {
        if (replacements.ContainsKey(use.Plan))
            return true;

        var index = GroupedIndex(use.Plan)!.Value;
        var isRecord = hasDistinctRecords && ungrouped.Fields[index] is VariableReference { Variable: var variable }
            && grouping.Tuples is For loop && loop.Focus.Item == variable;
        if (use.FindAggregate(facts, plan => isRecord && SortsChildren(plan)) is not { } aggregate)
            return false;

        var value = new TupleField(new VariableReference(incoming), index, ungrouped.Fields[index].Type);
        replacements[aggregate.Replaced] =
            aggregate.Replacement(Results((TupleField)use.Plan), grouping.Keys.Length + accumulations.Count);
        accumulations.Add(aggregate.Accumulation(
            new PlanReplacer(plan => ReferenceEquals(plan, use.Plan) ? value : null).Map(aggregate.Input)));
        return true;
    }

    // Different nodes have different children, so sorting those of each record by itself leaves no duplicates.
    private static bool SortsChildren(Plan plan) => plan is InDocumentOrder && DownwardPath.Spine(plan).All(part =>
        part is InDocumentOrder or Filter or Check or TupleField or Step { Axis: Axis.Child or Axis.Attribute });

    /// <summary>Puts each field that a variable has been bound to in the variable's place.</summary>
    private sealed class FieldInliner : PlanMapper
    {
        private readonly Dictionary<Variable, TupleField> fields = [];

        protected override PlanNode Visit(PlanNode node)
        {
            if (node is Let { Value: TupleField { Tuple: VariableReference } field } let)
            {
                fields[let.Variable] = field;
                return Map(let.Body);
            }

            return node is VariableReference reference && fields.TryGetValue(reference.Variable, out var value)
                ? value with { Position = reference.Position }
                : MapChildren(node);
        }
    }
}
