using Xylem.Parsing;
using Xylem.Updates;

namespace Xylem;

/// <summary>A document, or another tree, that a program has updated.</summary>
public sealed class UpdatedDocument
{
    private readonly UpdatedTree tree;

    internal UpdatedDocument(UpdatedTree tree) =>
        (this.tree, Original, Updated) = (tree, new XdmNode(tree.Source.Root), new XdmNode(tree.Result.Root));

    /// <summary>The root of the tree that the program read, which has not changed.</summary>
    public XdmNode Original { get; }

    /// <summary>The root of a new tree that has the updates.</summary>
    public XdmNode Updated { get; }

    /// <summary>
    /// Replaces the file from which <see cref="Original"/> was loaded, atomically, and changes only the bytes that the
    /// updates must.
    /// </summary>
    /// <exception cref="XylemException">
    /// The document was not loaded by its path or URI, the file has changed since, or it cannot take the updates.
    /// </exception>
    public void Save()
    {
        using var saver = new UpdateSaver(Disk.Real);
        saver.Add(tree, XmlSource.NameOf(tree.Source.DocumentUri) ?? "the document");
        saver.Commit();
    }
}
