using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;
using static Xylem.Xslt.NodePlans;

namespace Xylem.Xslt;

/// <summary>
/// Compiles a pattern from right to left: a node matches a step if it passes the step's tests, and the step can have
/// been taken from a node that matches what is to the left.
/// </summary>
internal sealed class PatternCompiler(PatternSteps steps, Variable item, XslScope outer)
{
    private readonly XslScope scope = outer with
    {
        Current = new SingletonFocus(item),
        Context = XslScope.Top(outer.Package, outer.Focus).Context,
    };

    /// <summary>True once an expression has been compiled, which may raise an error.</summary>
    public bool MayFail { get; private set; }

    public Plan Compile(ExpressionSyntax pattern)
    {
        if (PatternGrammar.Unfiltered(pattern) is ContextItemSyntax)
            return new Exists(Evaluate(pattern, item));
        if (item.Type.ItemType is NodeTest)
            return Selects(pattern, item, Origin.Anywhere);

        var node = new Variable(null, ItemType.AnyNode.One);
        var test = Selects(pattern, node, Origin.Anywhere);
        return All(Is(item, ItemType.AnyNode), new Let(node, Check.Of(item.At(default), node.Type, "a match"), test));
    }

    private Plan Selects(ExpressionSyntax syntax, Variable node, Origin origin)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((this, syntax, node, origin), s => s.Item1.Selects(s.syntax, s.node, s.origin));

        return syntax switch
        {
            AxisStepSyntax step => Step(step, node, origin),
            PathSyntax path => Selects(path.Right, node, new(from => Selects(path.Left, from, origin), false)),
            ParenthesizedSyntax inner => Selects(inner.Operand, node, origin),
            BinarySyntax { Operator: BinaryOperator.Union } =>
                Any(PatternGrammar.Alternatives(syntax).Select(each => Selects(each, node, origin))),
            BinarySyntax set => Combine(set, node, origin),
            FilterSyntax filter when PatternGrammar.Unfiltered(filter) is ParenthesizedSyntax =>
                Filtered(filter, node, origin),
            _ => Rooted(syntax, node, origin),
        };
    }

    private Plan Step(AxisStepSyntax step, Variable node, Origin origin)
    {
        var axis = PatternSteps.AxisOf(step, origin.IsFirst);
        var passes = Any(steps.TestsOf(step, origin.IsFirst).Select(test => Is(node, test)));
        var predicates = step.Predicates.Select(predicate => Condition(predicate, node)).ToList();
        if (!predicates.Contains(null))
            return All([passes, IsReached(axis, node, origin), .. predicates.OfType<Plan>()]);

        var selected = Some(OriginsOf(axis, node), from => All(
            origin.Admits(from), IsAmong(node, RememberedNodes.Of(from, Evaluate(step with { Axis = axis }, from)))));
        return All(passes, origin.IsFirst && IsToChild(axis)
            ? Any([selected, IsTopmost(step.Predicates, node, origin)])
            : selected);
    }

    private Plan Filtered(FilterSyntax filter, Variable node, Origin origin)
    {
        if (Condition(filter.Predicate, node) is { } predicate)
            return All(Selects(filter.Input, node, origin), predicate);

        var selected = Some(Along(node, Axis.AncestorOrSelf), from => All(
            origin.Admits(from),
            IsAmong(node, RememberedNodes.Of(from, new InDocumentOrder(Evaluate(filter, from))))));
        return All(
            Selects(filter.Input, node, origin),
            origin.IsFirst ? Any([selected, IsTopmost([filter.Predicate], node, origin)]) : selected);
    }

    // Both operands of intersect and except start from one and the same node.
    private Plan Combine(BinarySyntax set, Variable node, Origin origin)
    {
        if (IsStepToChild(set.Left) && IsStepToChild(set.Right))
            return Both(origin, origin with { Test = null });

        return Some(Along(node, Axis.AncestorOrSelf), from =>
        {
            var same = origin with { Test = other => IsSame(other, from) };
            return All(origin.Admits(from), Both(same, same));
        });

        Plan Both(Origin left, Origin right) => All(
            Selects(set.Left, node, left),
            set.Operator == BinaryOperator.Except
                ? new Not(Selects(set.Right, node, right))
                : Selects(set.Right, node, right));
    }

    // The root, a variable or a call selects the same from any node of a tree.
    private Plan Rooted(ExpressionSyntax syntax, Variable node, Origin origin)
    {
        var selected = PatternGrammar.Unfiltered(syntax) switch
        {
            RootSyntax => Is(node, PatternSteps.Document),
            FunctionCallSyntax => IsAmong(node, Evaluate(syntax, node)),
            _ => IsAmong(node, new InDocumentOrder(Where(Evaluate(syntax, node), each => Is(each, ItemType.AnyNode)))),
        };
        var tree = new Step(RootOf(node), Axis.DescendantOrSelf, ItemType.AnyNode);
        return origin.IsFirst ? selected : All(selected, Some(tree, origin.Admits));
    }

    /// <summary>A first step selects a node without a parent from that node itself, as its only one.</summary>
    private Plan IsTopmost(IEnumerable<ExpressionSyntax> predicates, Variable node, Origin origin)
    {
        var filtered = predicates.Aggregate<ExpressionSyntax, ExpressionSyntax>(
            new ContextItemSyntax(default), (input, each) => new FilterSyntax(input, each, each.Position));
        return All(HasNoParent(node), origin.Admits(node), new Exists(Evaluate(filtered, node)));
    }

    /// <summary>A predicate as a test of one node, or null if the position of the node may matter.</summary>
    private BooleanValue? Condition(ExpressionSyntax predicate, Variable node)
    {
        var focus = LoopFocus.Over(node.At(default)) with { Item = node };
        var test = Bind(predicate, new LoopFocus(focus));
        var isPositional = new Filter(focus, Constant.Empty, test).MayBePositional || PlanChildren.Contains(
            test, plan => plan is VariableReference { Variable: var used }
                && (used == focus.Position || used == focus.Size));
        return isPositional ? null : new BooleanValue(test) { Position = predicate.Position };
    }

    private Plan Evaluate(ExpressionSyntax syntax, Variable from) => Bind(syntax, new SingletonFocus(from));

    private Plan Bind(ExpressionSyntax syntax, FocusSource focus)
    {
        MayFail = true;
        return scope.With(focus).Bind(syntax, steps.Element);
    }

    private static Plan IsReached(AxisSyntax axis, Variable node, Origin origin)
    {
        if (axis == AxisSyntax.Self || (axis == AxisSyntax.DescendantOrSelf && origin.Test is null))
            return origin.Admits(node);
        if (origin.Test is null && axis != AxisSyntax.Descendant)
            return Constant.Of(true);

        var reached = Some(OriginsOf(axis, node), origin.Admits);
        return origin.IsFirst && IsToChild(axis)
            ? Any([reached, All(HasNoParent(node), origin.Admits(node))])
            : reached;
    }

    private static Plan OriginsOf(AxisSyntax axis, Variable node) => axis switch
    {
        AxisSyntax.Self => node.At(default),
        AxisSyntax.Descendant => Along(node, Axis.Ancestor),
        AxisSyntax.DescendantOrSelf when node.Type.ItemType == ItemType.AnyNode || IsOwned(node.Type.ItemType) =>
            new If(IsNoChild(node), node.At(default), Along(node, Axis.AncestorOrSelf)),
        AxisSyntax.DescendantOrSelf => Along(node, Axis.AncestorOrSelf),
        _ => Along(node, Axis.Parent),
    };

    private static bool IsOwned(ItemType type) =>
        type is NodeTest { NodeKind: NodeKind.Attribute or NodeKind.Namespace };

    private static bool IsToChild(AxisSyntax axis) =>
        axis is AxisSyntax.Child or AxisSyntax.Attribute or AxisSyntax.Namespace;

    private static bool IsStepToChild(ExpressionSyntax syntax) => syntax is AxisStepSyntax step && IsToChild(step.Axis);

    /// <summary>What is asked of the node that a step is taken from.</summary>
    /// <param name="Test">Compiles a test of that node; null if any will do.</param>
    /// <param name="IsFirst">True for the first step of a path, which also selects a node without a parent.</param>
    private sealed record Origin(Func<Variable, Plan>? Test, bool IsFirst)
    {
        public static readonly Origin Anywhere = new(null, true);

        // A pattern starts from the root or from one of its descendants, which attributes and namespaces are not.
        public Plan Admits(Variable node) => Test?.Invoke(node) ?? Any([new Not(IsNoChild(node)), HasNoParent(node)]);
    }
}
