using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>
/// Copies a tree, whose text nodes come whole, without the space and the annotations that are stripped.
/// </summary>
/// <param name="builder">Builds the copy.</param>
/// <param name="rules">Where space is stripped.</param>
/// <param name="stripsAnnotations">Whether annotations are.</param>
/// <param name="followed">A node of the tree, which is to be found again.</param>
internal sealed class Stripper(TreeBuilder builder, SpaceRules rules, bool stripsAnnotations, Node followed) : NodeSink
{
    private readonly Dictionary<QName, bool> known = new(ReferenceEqualityComparer.Instance);
    private readonly Stack<(bool Strips, bool IsPreserved)> outer = [];
    private (bool Strips, bool IsPreserved) current;
    private int original = followed.Root.Index;

    /// <summary>The index of the followed node in the copy, or null if it was stripped.</summary>
    public int? Followed { get; private set; }

    /// <summary>The space in what a DTD declares as element content is no part of the data model.</summary>
    public HashSet<string>? ElementOnlyNames { get; init; }

    private TreeBuilder Next
    {
        get
        {
            var copy = builder.Tree;
            if (original == followed.Index)
                Followed = copy.Nodes.Count;
            if (followed.Tree.EntityUris?.GetValueOrDefault(original) is { } uri)
                (copy.EntityUris ??= [])[copy.Nodes.Count] = uri;
            original++;
            return builder;
        }
    }

    public override void StartDocument() => Next.StartDocument();

    public override void EndDocument() => builder.EndDocument();

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        if (!known.TryGetValue(name, out var strips))
            known.Add(name, strips = rules.Strips(name) || ElementOnlyNames?.Contains(name.Lexical) == true);

        // The space in simple content is a part of the typed value.
        annotation = Kept(annotation, BuiltInTypes.Untyped);
        outer.Push(current);
        current.Strips = strips && annotation?.Type is not (SimpleType or ComplexType { SimpleContent: not null });
        Next.StartElement(name, scope, annotation);
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null)
    {
        if (name.Is(Namespaces.Xml, "space"))
        {
            var token = value.Trim(" \t\r\n"u8);
            current.IsPreserved = token.SequenceEqual("preserve"u8)
                || (current.IsPreserved && !token.SequenceEqual("default"u8));
        }

        Next.Attribute(name, value, Kept(annotation, BuiltInTypes.UntypedAtomic));
    }

    public override void EndElement()
    {
        current = outer.Pop();
        builder.EndElement();
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        if (current is (true, false) && !text.ContainsAnyExcept(" \t\r\n"u8))
            original++;
        else
            Next.Text(text);
    }

    public override void Comment(ReadOnlySpan<byte> text) => Next.Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        Next.ProcessingInstruction(target, text);

    public override void Locate(int line, int column) => builder.Locate(line, column);

    // An ID or an IDREF stays one.
    private Annotation? Kept(Annotation? annotation, SchemaType untyped) =>
        annotation is null || !stripsAnnotations ? annotation
        : annotation.IsId || annotation.IsIdRefs
            ? new(untyped) { IsId = annotation.IsId, IsIdRefs = annotation.IsIdRefs }
            : null;
}
