namespace Xylem.Model;

/// <summary>
/// The indexes of a large tree, built or not. If two threads add one at once, either may be dropped and made again.
/// </summary>
internal sealed class TreeIndexes(Tree tree)
{
    /// <summary>Scanning fewer nodes than this is as quick as a look-up.</summary>
    public const int FewestNodes = 512;

    private readonly NameIndex?[] names = new NameIndex?[tree.Names.Count];
    private readonly AttributeIndex[]?[] attributes = new AttributeIndex[]?[tree.Names.Count];

    public PathIndex Paths => field ??= new PathIndex(tree);

    public NameIndex OfName(int elementCode) => names[NodeCode.Name(elementCode)] ??= new NameIndex(tree, elementCode);

    public AttributeIndex OfAttribute(int elementCode, int name)
    {
        var known = attributes[name] ?? [];
        foreach (var index in known)
        {
            if (index.ElementCode == elementCode)
                return index;
        }

        var added = new AttributeIndex(tree, elementCode, NodeCode.Of(NodeKind.Attribute, name));
        attributes[name] = [.. known, added];
        return added;
    }
}
