using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>local:f(E)</c> → <c>let $parameter := E return BODY</c>, for a small function that calls no other.
/// </summary>
internal sealed class InlineFunctions : Rewrite
{
    private const int Largest = 60;

    // What a filter searches can often be computed once for the caller's whole loop.
    private const int LargestWithFilter = 200;

    public override Plan? Apply(Plan plan, Rewriter context)
    {
        if (plan is not DeclaredCall call || context.Declaration(call.Function) is not { } function)
            return null;

        // A function that the host declares has no place, so its errors need the call's.
        if (function.Body.Position.Source is null)
            return null;

        // A script's function has a frame of its own, in which its parameters can be assigned.
        if (function.Body is ScriptPlan)
            return null;

        var facts = context.Facts(function.Body);
        if (facts.CallsDeclaredFunction || facts.Size > (facts.HasFilter ? LargestWithFilter : Largest))
            return null;

        var copy = new PlanCopier().Map(function);
        var body = copy.Body;
        for (var i = call.Arguments.Length - 1; i >= 0; i--)
            body = new Let(copy.Parameters[i], call.Arguments[i], body);
        return body;
    }
}
