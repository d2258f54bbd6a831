using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>Makes a plan take its streams item by item, in one pass.</summary>
internal static class Pipelines
{
    public static bool HasStreams(QueryPlan plan) =>
        !plan.Globals[0].Variable.Type.IsAtMostOne || HasEndless(plan);

    /// <summary>Raises a static error for a use of a <c>**</c> sequence that could never finish.</summary>
    public static QueryPlan ForEndless(QueryPlan plan) =>
        !HasEndless(plan) ? plan
        : !ScriptPlan.IsIn(plan) ? new PipelineBuilder(plan, value => value.IsEndless, isEndless: true).Build()
        : throw ErrorCode.XUST0001.Error("a script cannot read a ** sequence", plan.Body.Position);

    /// <summary>For streams that end, which are held whole if the query needs more than one pass.</summary>
    public static QueryPlan ForFinite(QueryPlan plan, Func<ExternalValue, bool> isStream)
    {
        try
        {
            return ScriptPlan.IsIn(plan) ? plan : new PipelineBuilder(plan, isStream, isEndless: false).Build();
        }
        catch (XylemException)
        {
            return plan;
        }
    }

    /// <summary>What the host gives a global variable, or null if it is not external.</summary>
    public static ExternalValue? ExternalOf(GlobalDeclaration global)
    {
        var value = global.Value;
        while (value is Check check)
            value = check.Input;
        return value as ExternalValue;
    }

    private static bool HasEndless(QueryPlan plan)
    {
        foreach (var global in plan.Globals)
        {
            if (ExternalOf(global) is { IsEndless: true })
                return true;
        }

        return false;
    }
}
