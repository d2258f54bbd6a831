using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Wsdl;

/// <summary>An element of a WSDL or of one of its schemas.</summary>
/// <param name="Node">The element.</param>
/// <param name="Uri">The document that it is in.</param>
/// <param name="TargetNamespace">That of the enclosing definitions or schema.</param>
internal sealed record Component(Node Node, string? Uri, string TargetNamespace)
{
    /// <summary>True in a schema that has its target namespace from the one that includes it.</summary>
    public bool IsChameleon { get; init; }

    public string Kind => Node.Name!.LocalName;

    public string Name => Require("name") is var name && XmlChars.IsNCName(name)
        ? name
        : throw Error($"{Errors.Quote(name)} is not a name");

    /// <summary>The children in this element's own namespace, without those that only document it.</summary>
    public IEnumerable<Component> Children => Node.Elements
        .Where(child => child.Name!.NamespaceUri == Node.Name!.NamespaceUri)
        .Select(child => this with { Node = child })
        .Where(child => child.Kind is not ("annotation" or "documentation"));

    public string? this[string attribute] => Node.Attribute("", attribute) is { } text ? XmlChars.Trim(text) : null;

    public bool Has(string flag) => this[flag] is "true" or "1";

    public IEnumerable<Component> All(string kind) => Children.Where(child => child.Kind == kind);

    public IEnumerable<Component> All(string namespaceUri, string kind) =>
        Node.Elements.Where(child => child.Name!.Is(namespaceUri, kind)).Select(child => this with { Node = child });

    public Component? Child(string kind) => All(kind).FirstOrDefault();

    /// <summary>The extension element of the SOAP 1.1 binding that has a name.</summary>
    public Component? Soap(string kind) => All(SoapNamespaces.Binding, kind).FirstOrDefault();

    public string Require(string attribute) =>
        this[attribute] ?? throw Error($"the {Kind} needs the attribute {attribute}");

    /// <summary>The name that an attribute refers to.</summary>
    public QName Reference(string attribute)
    {
        var name = Node.ResolveName(Require(attribute))
            ?? throw Error($"{Errors.Quote(Require(attribute))} is not a name with a declared prefix");
        return IsChameleon && name.NamespaceUri.Length == 0 ? new QName(TargetNamespace, name.LocalName) : name;
    }

    public XylemException Error(string cause) => ErrorCode.XQST0059.Error(
        $"the WSDL cannot be imported: {cause}",
        Node.Location is var (line, column) ? new SourceLocation(XmlSource.NameOf(Uri), line, column) : null);
}
