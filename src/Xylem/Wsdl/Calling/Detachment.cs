using Xylem.Model;

namespace Xylem.Wsdl;

/// <summary>Copies a node out of its envelope, without the envelope's namespaces unless it uses them.</summary>
internal sealed class Detachment(HashSet<(string Prefix, string Uri)> dropped) : NodeSink
{
    private readonly TreeBuilder builder = new();
    private readonly Dictionary<NamespaceScope, NamespaceScope> scopes = [];

    public static Item Copy(Node node)
    {
        if (node.Kind != NodeKind.Element)
            return TreeBuilder.Leaf(node.Kind, node.Name, node.StringValue);

        var used = UsedPrefixes(node);
        var copier = new Detachment([.. node.Parent!.Value.Scope.Bindings().Where(b => !used.Contains(b.Prefix))]);
        node.WriteTo(copier);
        return copier.builder.Tree.Root;
    }

    /// <summary>Copies the children of an element into a new document.</summary>
    public static Item CopyAsDocument(Node element)
    {
        var document = new TreeBuilder();
        document.StartDocument();
        foreach (var child in element.Children)
            Copy(child).AsNode.WriteTo(document);
        document.EndDocument();
        return document.Tree.Root;
    }

    public override void StartDocument() => builder.StartDocument();

    public override void EndDocument() => builder.EndDocument();

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        if (!scopes.TryGetValue(scope, out var kept))
        {
            scopes[scope] = kept = scope.Bindings().Where(binding => !dropped.Contains(binding))
                .Aggregate(NamespaceScope.Empty, (outer, binding) => outer.Declare(binding.Prefix, binding.Uri));
        }

        builder.StartElement(name, kept);
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        builder.Attribute(name, value);

    public override void EndElement() => builder.EndElement();

    public override void Text(ReadOnlySpan<byte> text) => builder.Text(text);

    public override void Comment(ReadOnlySpan<byte> text) => builder.Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        builder.ProcessingInstruction(target, text);

    // A value may be a QName, as that of xsi:type is, and then it needs its prefix or the default namespace.
    private static HashSet<string> UsedPrefixes(Node root)
    {
        HashSet<string> used = [""];
        foreach (var node in root.Along(Axis.DescendantOrSelf).SelectMany(node => node.Attributes.Prepend(node)))
        {
            used.Add(node.Name?.Prefix ?? "");
            if (node.Kind != NodeKind.Element && node.Utf8Value.Contains((byte)':'))
            {
                foreach (var token in XmlChars.Tokens(node.StringValue))
                    used.Add(XmlChars.TrySplitQName(token, out var prefix, out _) ? prefix : "");
            }
        }

        return used;
    }
}
