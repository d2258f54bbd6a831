using Xylem.Optimizer;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>
/// <c>let $r := $doc//r return (count($r), sum($r/@n))</c> → <c>count($doc//r), sum($doc//r/@n)</c>: a variable would
/// hold the records, where each use can take them as they pass.
/// </summary>
internal sealed class PathInliner(FactFinder facts, DownwardPath paths) : PlanMapper
{
    private int nodesLeft = 5000;

    /// <summary>True for a path from the streamed node, perhaps with more that is done to each of its items.</summary>
    public bool IsFromStream(Plan plan)
    {
        for (var next = plan; next is not null; next = DownwardPath.InputOf(next))
        {
            if (paths.Includes(next))
                return facts.Of(plan).IsPure;
            if (!DownwardPath.IsItemwise(next, facts) && next is not InDocumentOrder)
                break;
        }

        return false;
    }

    protected override PlanNode Visit(PlanNode node)
    {
        if (node is not Let let || nodesLeft <= 0)
            return MapChildren(node);

        var value = Map(let.Value);
        if (!IsFromStream(value) || !value.Type.IsSubtypeOf(let.Variable.Type))
            return let with { Value = value, Body = Map(let.Body) };

        var substitution = new PlanReplacer(
            plan => plan is VariableReference reference && reference.Variable == let.Variable ? Copy(value) : null);
        return Map(substitution.Map(let.Body));
    }

    private Plan Copy(Plan value)
    {
        nodesLeft -= facts.Of(value).Size;
        return new PlanCopier().Map(value);
    }
}
