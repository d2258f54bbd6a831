using Xylem.Plans;

namespace Xylem.Binding;

/// <summary>Finishes a plan that was bound in scripting mode.</summary>
internal static class ScriptAssembler
{
    public static QueryPlan Assemble(QueryPlan plan)
    {
        plan = new Sequencer().Map(plan);
        if (plan.Body is not Script script)
            return plan;

        var used = PlanChildren.Within(plan).OfType<GlobalReference>().Select(use => use.Variable).ToHashSet();
        return plan with
        {
            Globals = [.. plan.Globals.Select(Conceal)],
            Body = script with { Globals = [.. plan.Globals.Select(global => global.Variable).Where(used.Contains)] },
        };
    }

    // The order of an initializer's nodes tells the optimizer nothing about the variable's later values.
    private static GlobalDeclaration Conceal(GlobalDeclaration global) =>
        global.Variable.Type.IsAtMostOne || global.Value is ExternalValue or Check { Input: ExternalValue }
            ? global
            : global with { Value = new Effect(global.Value) { Position = global.Value.Position } };
}
