using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Paths, steps, predicates and <c>!</c>: the expressions that set or use the focus.</summary>
internal sealed class PathBinder(ExpressionBinder binder)
{
    public static DocumentRoot BindRoot(RootSyntax syntax, Scope scope) =>
        scope.Focus.Item(syntax.Position).Type.IsAtMostOne
            ? new(ContextNode(scope, "the context item of \"/\"", syntax.Position))
            : throw ErrorCode.XPDY0050.Error(
                "a stream has no document node for \"/\" to start from; \".\" stands for its items", syntax.Position);

    public InDocumentOrder BindPath(PathSyntax syntax, Scope scope)
    {
        // A mixture of nodes and other items is XPTY0018 only in the last step, so the check comes before the sorting.
        var left = binder.Bind(syntax.Left, scope);
        var nodes = left is InDocumentOrder path && syntax.Left is PathSyntax
            ? path with { Input = RequireNodes(path.Input) }
            : RequireNodes(left);
        return new InDocumentOrder(BindMapping(nodes, syntax.Right, scope)) { Position = syntax.Position };
    }

    public For BindMapping(Plan input, ExpressionSyntax body, Scope scope)
    {
        var focus = LoopFocus.Over(input);
        return new For(focus, input, binder.Bind(body, scope.With(focus))) { Position = body.Position };
    }

    public Filter BindFilter(Plan input, ExpressionSyntax predicate, Scope scope)
    {
        var focus = LoopFocus.Over(input);
        return new Filter(focus, input, binder.Bind(predicate, scope.With(focus))) { Position = predicate.Position };
    }

    public Plan BindStep(AxisStepSyntax syntax, Scope scope)
    {
        // Where the context is a stream, the step is taken from each of its items.
        if (scope.Focus.Item(syntax.Position) is { Type.IsAtMostOne: false } items)
            return BindMapping(items, syntax, scope);

        var axis = AxisOf(syntax.Axis);
        var test = binder.Types(scope).BindNodeTest(syntax.Test, axis.PrincipalKind);
        var origin = ContextNode(scope, "the context item of a step", syntax.Position);
        Plan nodes = new Step(origin, axis, test) { Position = syntax.Position };
        foreach (var predicate in syntax.Predicates)
            nodes = BindFilter(nodes, predicate, scope);
        return axis.IsReverse ? new InDocumentOrder(nodes) : nodes;
    }

    private static Plan RequireNodes(Plan left) =>
        Check.Of(left, ItemType.AnyNode.ZeroOrMore, "the left operand of \"/\"", ErrorCode.XPTY0019);

    private static Plan ContextNode(Scope scope, string role, SourcePosition at) =>
        Check.Of(scope.Focus.Item(at), ItemType.AnyNode.One, role, ErrorCode.XPTY0020);

    private static Axis AxisOf(AxisSyntax axis) => axis switch
    {
        AxisSyntax.Child => Axis.Child,
        AxisSyntax.Descendant => Axis.Descendant,
        AxisSyntax.Attribute => Axis.Attribute,
        AxisSyntax.Self => Axis.Self,
        AxisSyntax.DescendantOrSelf => Axis.DescendantOrSelf,
        AxisSyntax.FollowingSibling => Axis.FollowingSibling,
        AxisSyntax.Following => Axis.Following,
        AxisSyntax.Namespace => Axis.Namespace,
        AxisSyntax.Parent => Axis.Parent,
        AxisSyntax.Ancestor => Axis.Ancestor,
        AxisSyntax.PrecedingSibling => Axis.PrecedingSibling,
        AxisSyntax.Preceding => Axis.Preceding,
        _ => Axis.AncestorOrSelf,
    };
}
