using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>
/// Builds parentless elements, many to a tree, since a tree for each would cost more than parsing it. The trees are
/// small, so that an element which is kept holds few others in memory. What stands between the elements is dropped.
/// </summary>
internal sealed class ForestBuilder(string? baseUri) : NodeSink
{
    private const int UsualNodes = 1000, MostExpectedBytes = 40_000;

    private TreeBuilder builder = new();
    private int depth;

    // The index after the last complete element.
    private int end;

    private Queue<(Tree Forest, int End)> finished = [];

    public Queue<(Tree Forest, int End)> TakeFinished() => Interlocked.Exchange(ref finished, []);

    /// <summary>Finishes the tree if it has a complete element. One that is still open moves to the next.</summary>
    public void Cut()
    {
        if (end == 0)
            return;

        var (tree, open) = (builder.Tree, depth);
        (tree.IsForest, tree.BaseUri) = (true, baseUri);
        finished.Enqueue((tree, end));
        builder.EndOpenNodes();
        builder = new TreeBuilder(
            Math.Min(tree.Nodes.Count, UsualNodes) * 9 / 8,
            Math.Min(Math.Max(tree.Texts.Length, 2 * tree.Values.Length) * 9 / 8, MostExpectedBytes));
        if (open > 0)
            new Resumption(builder).Copy(new Node(tree, end), open);
        end = 0;
    }

    public override void StartDocument()
    {
    }

    public override void EndDocument()
    {
    }

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        depth++;
        builder.StartElement(name, scope, annotation);
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        builder.Attribute(name, value, annotation);

    public override void EndElement()
    {
        builder.EndElement();
        if (--depth == 0 && (end = builder.Tree.Nodes.Count) >= UsualNodes)
            Cut();
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        if (depth > 0)
            builder.Text(text);
    }

    public override void Comment(ReadOnlySpan<byte> text)
    {
        if (depth > 0)
            builder.Comment(text);
    }

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text)
    {
        if (depth > 0)
            builder.ProcessingInstruction(target, text);
    }

    /// <summary>Copies an element, and leaves open those of its elements that the input has not closed yet.</summary>
    private sealed class Resumption(TreeBuilder copy) : NodeSink
    {
        private int heldEnds;

        public void Copy(Node element, int open)
        {
            element.WriteTo(this);
            heldEnds -= open;
            Target();
        }

        public override void StartDocument() => Target().StartDocument();

        public override void EndDocument() => heldEnds++;

        public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null) =>
            Target().StartElement(name, scope, annotation);

        public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
            copy.Attribute(name, value, annotation);

        public override void EndElement() => heldEnds++;

        public override void Text(ReadOnlySpan<byte> text) => Target().Text(text);

        public override void Comment(ReadOnlySpan<byte> text) => Target().Comment(text);

        public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
            Target().ProcessingInstruction(target, text);

        private TreeBuilder Target()
        {
            for (; heldEnds > 0; heldEnds--)
                copy.EndElement();
            return copy;
        }
    }
}
