using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Xml.Schema;
using Xylem.Model;

namespace Xylem.Schema;

/// <summary>The components of a <see cref="SchemaSet"/>, which keeps System.Xml out of that class.</summary>
internal sealed class CompiledSchemas
{
    // System.Xml.Schema does not promise that even reading a compiled set is safe on several threads.
    private readonly Lock gate = new();
    private readonly ConcurrentDictionary<(NodeKind, QName), DeclarationTest?> declarations = new();
    private readonly IReadOnlyDictionary<string, string> namespaceByUri;

    public CompiledSchemas(
        XmlSchemaSet native,
        SchemaSupplement supplement,
        ImmutableArray<SchemaDocument> documents,
        IReadOnlyDictionary<string, string> namespaceByUri)
    {
        Native = native;
        Supplement = supplement;
        Documents = documents;
        Types = new TypeTable(native, supplement);
        this.namespaceByUri = namespaceByUri;
    }

    /// <summary>To be read only by what this class calls while it holds its lock.</summary>
    public XmlSchemaSet Native { get; }

    public SchemaSupplement Supplement { get; }

    public ImmutableArray<SchemaDocument> Documents { get; }

    public TypeTable Types { get; }

    public IEnumerable<string> TargetNamespaces => namespaceByUri.Values;

    public bool Has(string targetNamespace) => TargetNamespaces.Contains(targetNamespace);

    public bool Has(SchemaSource source) =>
        namespaceByUri.TryGetValue(source.Uri, out var actual) && actual == (source.TargetNamespace ?? actual);

    public DeclarationTest? FindDeclaration(NodeKind kind, QName name) => declarations.GetOrAdd((kind, name), _ =>
    {
        lock (gate)
            return kind == NodeKind.Element ? Declarations.Element(this, name) : Declarations.Attribute(this, name);
    });

    public AttributeRule? FindAttribute(QName name)
    {
        lock (gate)
            return AttributeValidator.FindGlobal(this, name);
    }

    public Node Validate(Node node, Node root, bool isLax, SchemaType? asType)
    {
        lock (gate)
            return new TreeValidator(node, new StructureValidator(this, root, isLax, asType)).Validate();
    }
}
