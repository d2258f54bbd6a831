using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>
/// A downward path from a document node, with what a query needs of the nodes on it. The states of one document form
/// a trie, which does not change once a <see cref="Projection"/> has it.
/// </summary>
internal sealed class PathState
{
    private PathState(PathState? parent, Axis axis, NodeTest test, PathRole role) =>
        (Parent, Axis, Test, Role, Root) = (parent, axis, test, role, parent?.Root ?? this);

    public PathState Root { get; }

    public PathState? Parent { get; }

    /// <summary>Child, attribute or descendant.</summary>
    public Axis Axis { get; }

    public NodeTest Test { get; }

    public PathRole Role { get; }

    public List<PathState> Steps { get; } = [];

    /// <summary>The nodes are built, even with nothing in them.</summary>
    public bool IsNeeded { get; set; }

    public bool NeedsSubtree { get; set; }

    /// <summary>No slice may end inside one of the nodes.</summary>
    public bool IsWhole { get; set; }

    public static PathState NewDocument() => new(null, Axis.Self, new KindTest(NodeKind.Document), PathRole.Selected);

    public PathState Step(Axis axis, NodeTest test, PathRole role = PathRole.Selected)
    {
        foreach (var step in Steps)
        {
            if (step.Axis == axis && step.Role == role && step.Test == test)
                return step;
        }

        Steps.Add(new PathState(this, axis, test, role));
        return Steps[^1];
    }

    /// <summary>
    /// False only if no node of a kind and a name passes the test. Types are not known while parsing.
    /// </summary>
    public bool MayMatch(NodeKind kind, QName? name) => (Test.NodeKind ?? kind) == kind
        && (name is null || Test is not KindTest test
            || ((test.LocalName ?? name.LocalName) == name.LocalName
                && (test.NamespaceUri ?? name.NamespaceUri) == name.NamespaceUri));

    public override string ToString()
    {
        var steps = new List<string>();
        for (var state = this; state.Parent is not null; state = state.Parent)
            steps.Insert(0, state.FormatStep());
        return steps.Count == 0 ? "/" : string.Concat(steps);
    }

    private string FormatStep() =>
        (Axis switch { Axis.Descendant => "//", Axis.Attribute => "/@", _ => "/" })
        + (Test is KindTest { Kind: NodeKind.Element or NodeKind.Attribute } test
            ? test.FormatName() is { Length: > 0 } name ? name : "*"
            : Test.ToString());
}

internal enum PathRole
{
    Selected,

    /// <summary>Reached from below, so that the nodes are built anyway, as ancestors.</summary>
    Ancestor,

    /// <summary>
    /// Anything inside the parent's nodes, whose subtrees are built. A step down from it stays in it.
    /// </summary>
    Interior,
}
