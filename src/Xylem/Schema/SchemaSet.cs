using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Schema;

/// <summary>A schema document to load.</summary>
/// <param name="TargetNamespace">The namespace that it must have, or null for any.</param>
/// <param name="Uri">Its absolute URI.</param>
internal sealed record SchemaSource(string? TargetNamespace, string Uri);

/// <summary>An immutable set of compiled schemas, safe on any number of threads.</summary>
internal sealed class SchemaSet
{
    public static SchemaSet Empty => throw new NotImplementedException();

    /// <summary>Tells whether the set has a schema for a namespace, or the engine has one built in.</summary>
    public bool Covers(string targetNamespace) => throw new NotImplementedException();

    /// <summary>Adds the schema that the engine has built in for a namespace, if the set has none.</summary>
    public SchemaSet WithBuiltIn(string targetNamespace) => throw new NotImplementedException();

    /// <summary>This set with more schemas; XQST0059 if one is not to be had, XQST0012 if they are not valid.</summary>
    public SchemaSet With(IEnumerable<SchemaSource> sources, ResourceAccess access) => throw new NotImplementedException();

    public SchemaType? FindType(QName name) => throw new NotImplementedException();

    /// <summary>The test <c>schema-element(name)</c> or <c>schema-attribute(name)</c>, or null.</summary>
    public DeclarationTest? FindDeclaration(NodeKind kind, QName name) => throw new NotImplementedException();

    /// <summary>What a validate expression gives for a document or an element, with all its errors.</summary>
    public Node Validate(Node node, bool isLax, SchemaType? asType = null) => throw new NotImplementedException();
}
