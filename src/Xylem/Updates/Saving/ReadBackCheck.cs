using Xylem.Model;

namespace Xylem.Updates;

/// <summary>
/// Takes the events of the text that is about to be saved, and refuses it unless they are the updated tree. So
/// whatever a DTD, an entity or the syntax of XML would make of an edit, no file says what the query did not.
/// </summary>
/// <param name="update">The tree to expect.</param>
/// <param name="isValidated">
/// True if a schema has changed the text and attributes of the tree since its parsing.
/// </param>
internal sealed class ReadBackCheck(UpdatedTree update, bool isValidated) : NodeSink
{
    private readonly Tree tree = update.Result;
    private Dictionary<QName, int>? attributesByName;
    private int parent;
    private int next = 1;
    private int attributesSeen;
    private int attributeCount;
    private int textSeen;

    public override void StartDocument()
    {
    }

    public override void EndDocument() => EndElement();

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        parent = Take(NodeKind.Element, name);
        next = tree.ContentOf(parent);
        (attributesSeen, attributeCount, attributesByName) = (0, next - parent - 1, null);
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null)
    {
        if (isValidated)
            return;

        var attribute = FindAttribute(name);
        if (attribute < 0 && !TakesNewDefaults())
            throw new UnsavableException($"its DTD would give {NodePath.Of(tree, parent)} the attribute {name} back");
        if (attribute >= 0 && !value.SequenceEqual(tree.TextOf(attribute)))
            throw Differs(attribute);
        attributesSeen += attribute < 0 ? 0 : 1;
    }

    public override void EndElement()
    {
        Settle();
        if (next != tree.EndOf(parent))
            throw Differs(next);
        parent = tree.ParentOf(parent);
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        if (isValidated || text.IsEmpty)
            return;
        if (!IsNext(NodeKind.Text) || !tree.TextOf(next)[textSeen..].StartsWith(text))
            throw Differs(next);
        textSeen += text.Length;
    }

    public override void Comment(ReadOnlySpan<byte> text) => TakeLeaf(NodeKind.Comment, null, text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        TakeLeaf(NodeKind.ProcessingInstruction, target, text);

    private bool IsNext(NodeKind kind) => next < tree.EndOf(parent) && tree.KindOf(next) == kind;

    private void TakeLeaf(NodeKind kind, QName? name, ReadOnlySpan<byte> text)
    {
        if (!tree.TextOf(Take(kind, name)).SequenceEqual(text))
            throw Differs(next - 1);
    }

    private int Take(NodeKind kind, QName? name)
    {
        Settle();
        return IsNext(kind) && tree.NameOf(next) == name ? next++ : throw Differs(next);
    }

    // Ends the attributes and the text that came before a piece of markup.
    private void Settle()
    {
        if (attributesSeen != attributeCount && !isValidated)
            throw Differs(parent);
        if (IsNext(NodeKind.Text))
            next += isValidated || textSeen == tree.TextOf(next).Length ? 1 : throw Differs(next);
        (attributesSeen, attributeCount, textSeen) = (0, 0, 0);
    }

    private int FindAttribute(QName name)
    {
        if (attributesSeen < attributeCount && tree.NameOf(parent + 1 + attributesSeen) == name)
            return parent + 1 + attributesSeen;

        attributesByName ??= Enumerable.Range(parent + 1, attributeCount).ToDictionary(index => tree.NameOf(index)!);
        return attributesByName.GetValueOrDefault(name, -1);
    }

    // A new or renamed element gets the defaults of its name, as it would if it were typed into the file.
    private bool TakesNewDefaults() =>
        update.SourceIndexOf(parent) is not (>= 0 and var old) || update.Source.NameOf(old) != tree.NameOf(parent);

    private UnsavableException Differs(int index) => new(
        $"{NodePath.Of(tree, index < tree.EndOf(parent) ? index : parent)} would not be read back as the query left "
        + "it; an entity, a declaration of the DTD or a character that XML cannot hold there is in the way");
}
