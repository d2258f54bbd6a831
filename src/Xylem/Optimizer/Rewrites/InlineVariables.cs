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
        var isInlined = (let.Value is Constant or VariableReference || (!use.IsRepeated && IsMovable(let, context)))
            && let.Value.Type.IsSubtypeOf(let.Variable.Type);
        return isInlined ? context.Substitute(let.Body, let.Variable, () => let.Value) : null;
    }

    // Trees are in the order of their creation, which users expect to be that of their clauses. So a constructor moves
    // only to where its nodes would be copied, and there it need not build them at all.
    private static bool IsMovable(Let let, Rewriter context) =>
        context.Facts(let.Value).IsPure || IsContent(let.Variable, let.Body, isInside: false, context);

    private static bool IsContent(Variable variable, Plan plan, bool isInside, Rewriter context)
    {
        while (plan is not VariableReference)
        {
            isInside |= plan is ElementConstructor;
            IEnumerable<Plan> parts = plan switch
            {
                ElementConstructor element => element.Content,
                SequenceOf sequence => sequence.Operands,
                If choice => [choice.Then, choice.Else],
                Let inner => [inner.Body],
                _ => [],
            };
            if (parts.FirstOrDefault(part => context.Facts(part).Uses(variable)) is not { } next)
                return false;
            plan = next;
        }

        return isInside;
    }
}
