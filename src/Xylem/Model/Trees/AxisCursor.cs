namespace Xylem.Model;

/// <summary>Walks an axis in its own order, and gives the nodes that pass a test.</summary>
internal struct AxisCursor
{
    private readonly Tree tree;
    private readonly NodeMatcher matcher;
    private readonly Walk walk;

    // Going forward, the index at which to stop. Going back, an ancestor: the one to stop at or the next to skip.
    private int limit;
    private int next;

    // The context node, if it comes first and the walk would not give it.
    private Item self;

    public AxisCursor(Node node, Axis axis, NodeTest test)
        : this(node, axis, test, new NodeMatcher(node.Tree, test))
    {
    }

    /// <summary>Starts with the test already resolved for the node's tree.</summary>
    public AxisCursor(Node node, Axis axis, NodeTest test, NodeMatcher matcher)
    {
        var index = node.Index;
        tree = node.Tree;
        if (axis is Axis.Self or Axis.DescendantOrSelf or Axis.AncestorOrSelf
            && matcher.Matches(tree, index, tree.Nodes.Code(index)))
        {
            self = node;
        }

        if (axis == Axis.Namespace || tree.Owner is not null)
        {
            (tree, walk, next, limit) = StartAmongNamespaces(node, axis);
            matcher = new NodeMatcher(tree, test);
        }
        else if (!matcher.MatchesNothing)
        {
            (walk, next, limit) = Start(tree, index, axis);
        }

        this.matcher = matcher;
    }

    private enum Walk : byte { None, Siblings, Attributes, Forward, Parent, Ancestors, SiblingsBack, Backward }

    /// <summary>The next node, or absent.</summary>
    public Item Next()
    {
        if (self.IsPresent)
        {
            var first = self;
            self = Item.Absent;
            return first;
        }

        var index = walk switch
        {
            Walk.Siblings => NextSibling(),
            Walk.Attributes => NextAttribute(),
            Walk.Forward => NextForward(),
            Walk.None => -1,
            _ => NextBackward(),
        };
        return index < 0 ? Item.Absent : new Item(tree, index);
    }

    private static (Walk Walk, int Next, int Limit) Start(Tree tree, int index, Axis axis)
    {
        switch (axis)
        {
            case Axis.Child:
                return (Walk.Siblings, index + 1, tree.EndOf(index));
            case Axis.Attribute:
                return (Walk.Attributes, index + 1, tree.EndOf(index));
            case Axis.Descendant or Axis.DescendantOrSelf:
                return (Walk.Forward, index + 1, tree.EndOf(index));
            case Axis.Following:
                return (Walk.Forward, tree.EndOf(index), tree.EndOf(tree.RootOf(index)));
        }

        var parent = tree.ParentOf(index);
        var hasSiblings = parent >= 0 && tree.KindOf(index) != NodeKind.Attribute;
        return axis switch
        {
            Axis.Parent => (Walk.Parent, parent, 0),
            Axis.Ancestor or Axis.AncestorOrSelf => (Walk.Ancestors, parent, 0),
            Axis.Preceding => (Walk.Backward, index - 1, parent),
            Axis.FollowingSibling when hasSiblings => (Walk.Siblings, tree.EndOf(index), tree.EndOf(parent)),
            Axis.PrecedingSibling when hasSiblings => (Walk.SiblingsBack, index - 1, parent),
            _ => default,
        };
    }

    // Namespace nodes live in a tree of their own, so these walks go from one tree to another.
    private static (Tree Tree, Walk Walk, int Next, int Limit) StartAmongNamespaces(Node node, Axis axis)
    {
        if (node.Tree.Owner is not var (tree, owner))
        {
            var nodes = node.Kind == NodeKind.Element ? NamespaceNodes.Of(node) : null;
            return nodes is null ? (node.Tree, Walk.None, 0, 0) : (nodes, Walk.Siblings, 0, nodes.Nodes.Count);
        }

        return axis switch
        {
            Axis.Parent => (tree, Walk.Parent, owner, 0),
            Axis.Ancestor or Axis.AncestorOrSelf => (tree, Walk.Ancestors, owner, 0),
            Axis.Following => (tree, Walk.Forward, owner + 1, tree.EndOf(tree.RootOf(owner))),
            Axis.Preceding => (tree, Walk.Backward, owner - 1, tree.ParentOf(owner)),
            _ => (tree, Walk.None, 0, 0),
        };
    }

    private int NextSibling()
    {
        for (var index = next; index < limit; index = next)
        {
            var code = tree.Nodes.Code(index);
            var kind = NodeCode.Kind(code);
            next = index + (kind == NodeKind.Element ? tree.Nodes.Record(index).Extent : 1);
            if (matcher.Matches(tree, index, code) && kind != NodeKind.Attribute)
                return index;
        }

        return -1;
    }

    private int NextAttribute()
    {
        while (next < limit && tree.Nodes.Code(next) is var code && NodeCode.Kind(code) == NodeKind.Attribute)
        {
            if (matcher.Matches(tree, next++, code))
                return next - 1;
        }

        return -1;
    }

    private int NextForward()
    {
        while (matcher.Find(tree, next, limit) is var index && index < limit)
        {
            next = index + 1;
            if (!matcher.AdmitsAttributes || tree.KindOf(index) != NodeKind.Attribute)
                return index;
        }

        next = limit;
        return -1;
    }

    private int NextBackward()
    {
        while (StepBack() is >= 0 and var index)
        {
            var code = tree.Nodes.Code(index);
            if (matcher.Matches(tree, index, code) && NodeCode.Kind(code) != NodeKind.Attribute)
                return index;
        }

        return -1;
    }

    private int StepBack()
    {
        var index = next;
        switch (walk)
        {
            case Walk.Parent or Walk.Ancestors:
                next = walk == Walk.Parent || index < 0 ? -1 : tree.ParentOf(index);
                return index;
            case Walk.SiblingsBack when index <= limit:
                return -1;
            case Walk.SiblingsBack:
                while (tree.ParentOf(index) != limit)
                    index = tree.ParentOf(index);
                break;
            default:
                for (; index >= 0 && index == limit; index--)
                    limit = tree.ParentOf(limit);

                // What lies before the last ancestor belongs to another root.
                if (limit < 0)
                    return -1;
                break;
        }

        next = Math.Max(index - 1, -1);
        return index;
    }
}
