using Xylem.Updates;

namespace Xylem;

/// <summary>A document, or another tree, that a program has updated.</summary>
public sealed class UpdatedDocument
{
    internal UpdatedDocument(UpdatedTree tree) =>
        (Original, Updated) = (new XdmNode(tree.Source.Root), new XdmNode(tree.Result.Root));

    /// <summary>The root of the tree that the program read, which has not changed.</summary>
    public XdmNode Original { get; }

    /// <summary>The root of a new tree that has the updates.</summary>
    public XdmNode Updated { get; }
}
