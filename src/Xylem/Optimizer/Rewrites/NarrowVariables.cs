using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// Gives a variable the narrower type that its value has turned out to have, so that more checks can go.
/// </summary>
internal sealed class NarrowVariables : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context)
    {
        return plan switch
        {
            Let let when Narrowed(let.Variable, let.Value.Type) is { } narrow =>
                let with { Variable = narrow, Body = Replace(let.Body, let.Variable, narrow) },
            For loop when Narrowed(loop.Focus.Item, loop.Input.Type.ItemType.One) is { } narrow => loop with
            {
                Focus = loop.Focus with { Item = narrow },
                Body = Replace(loop.Body, loop.Focus.Item, narrow),
            },
            Filter filter when Narrowed(filter.Focus.Item, filter.Input.Type.ItemType.One) is { } narrow => filter with
            {
                Focus = filter.Focus with { Item = narrow },
                Predicate = Replace(filter.Predicate, filter.Focus.Item, narrow),
            },
            _ => null,
        };

        Plan Replace(Plan scope, Variable wide, Variable narrow) =>
            context.Substitute(scope, wide, () => new VariableReference(narrow));
    }

    private static Variable? Narrowed(Variable variable, SequenceType type) =>
        type.IsSubtypeOf(variable.Type) && !variable.Type.IsSubtypeOf(type) ? new Variable(variable.Name, type) : null;
}
