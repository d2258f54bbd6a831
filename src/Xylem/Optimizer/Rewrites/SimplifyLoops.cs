using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary><c>for $x in E return $x</c> → <c>E</c>, and a loop over exactly one item → <c>let</c>.</summary>
internal sealed class SimplifyLoops : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context) => plan switch
    {
        For loop when IsEmpty(loop.Input) || IsReferenceTo(loop.Body, loop.Focus.Item) => loop.Input,

        // A variable that nothing uses would go, and with it the errors that users expect of 1/2 or of position().
        For { Input.Type.Occurrence: Occurrence.One, Focus: var focus } loop
            when context.Facts(loop.Body).Uses(focus.Item) =>
            new Let(focus.Item, loop.Input, AsOne(focus.Position, AsOne(focus.Size, loop.Body))),
        _ => null,
    };

    private static Plan AsOne(Variable? variable, Plan body) =>
        variable is null ? body : new Let(variable, Constant.Of(1), body);
}
