using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>let $x := E return f($x)</c> → <c>f(E)</c>, if E is trivial or is used once and not in a loop. A variable that is
/// not used goes.
/// </summary>
internal sealed class InlineVariables : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context)
    {
        if (plan is not Let let || context.Facts(let.Value).Effects.HasFlag(Effects.Acts))
            return null;
        if (context.Facts(let.Body).UseOf(let.Variable) is not { } use)
            return let.Body;

        // The variable of a typeswitch case knows more of its value than the value's own type does.
        var isInlined = (let.Value is Constant or VariableReference || !use.IsRepeated && IsMovable(let.Value, context))
            && let.Value.Type.IsSubtypeOf(let.Variable.Type);
        return isInlined ? context.Substitute(let.Body, let.Variable, () => let.Value) : null;
    }

    // Trees are in the order of their creation, and users expect that to be the order of their clauses.
    private static bool IsMovable(Plan value, Rewriter context) => context.Facts(value).IsPure;
}
