using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Schema;

/// <summary>A schema document to load.</summary>
/// <param name="TargetNamespace">The namespace that it must have, or null for any.</param>
/// <param name="Uri">Its absolute URI.</param>
internal sealed record SchemaSource(string? TargetNamespace, string Uri);

/// <summary>A schema document as it was read.</summary>
/// <param name="Uri">Its absolute URI.</param>
/// <param name="Content">Its bytes.</param>
/// <param name="IsRoot">True if it was asked for, and not only reached from another.</param>
internal sealed record SchemaDocument(string Uri, ReadOnlyMemory<byte> Content, bool IsRoot);

/// <summary>An immutable set of compiled schemas, safe on any number of threads.</summary>
internal sealed class SchemaSet
{
    // Types lie in a lower layer, and cannot refer to their set themselves.
    private static readonly ConditionalWeakTable<SchemaType, SchemaSet> Origins = [];

    // Null in the empty set, which does not load System.Xml until it has to validate.
    private readonly CompiledSchemas? compiled;

    private SchemaSet(CompiledSchemas? compiled)
    {
        this.compiled = compiled;
        foreach (var type in compiled?.Types.All ?? [])
            Origins.TryAdd(type, this);
    }

    public static SchemaSet Empty { get; } = new(null);

    /// <summary>The set that has only the schema for the results of fn:analyze-string and fn:json-to-xml.</summary>
    public static SchemaSet ForFunctions => field ??= Restore([BuiltInSchemas.Functions]);

    /// <summary>Every document that was read. <see cref="Restore"/> makes an equal set from them.</summary>
    public ImmutableArray<SchemaDocument> Documents => compiled?.Documents ?? [];

    private static CompiledSchemas Minimal => field ??= SchemaLoader.Load([], [], access: null);

    /// <summary>Makes a set again from its <see cref="Documents"/>, and reads nothing else.</summary>
    public static SchemaSet Restore(IEnumerable<SchemaDocument> documents) =>
        new(SchemaLoader.Load([.. documents], [], access: null));

    /// <summary>A set in which <see cref="FindDesignated"/> finds a type.</summary>
    public static SchemaSet Defining(SchemaType type) => Origins.TryGetValue(type, out var set) ? set : ForFunctions;

    /// <summary>Tells whether the set has a schema for a namespace, or the engine has one built in.</summary>
    public bool Covers(string targetNamespace) =>
        targetNamespace is Namespaces.Xml or Namespaces.Functions or Namespaces.Schema or Namespaces.SchemaInstance
        || Has(targetNamespace);

    /// <summary>Adds the schema that the engine has built in for a namespace, if the set has none.</summary>
    public SchemaSet WithBuiltIn(string targetNamespace) => targetNamespace switch
    {
        _ when Has(targetNamespace) => this,
        Namespaces.Functions => compiled is null ? ForFunctions : Restore([.. Documents, BuiltInSchemas.Functions]),
        Namespaces.Xml => new SchemaSet(Minimal),
        _ => this,
    };

    /// <summary>This set with more schemas; XQST0059 if one is not to be had, XQST0012 if they are not valid.</summary>
    /// <param name="sources">The schemas.</param>
    /// <param name="access">What may be read.</param>
    /// <param name="atHand">Documents that need not be read, such as those written inside a stylesheet.</param>
    public SchemaSet With(
        IEnumerable<SchemaSource> sources, ResourceAccess access, params ReadOnlySpan<SchemaDocument> atHand)
    {
        SchemaSource[] added = [.. sources];
        return added.All(source => compiled?.Has(source) == true)
            ? this
            : new SchemaSet(SchemaLoader.Load([.. Documents, .. atHand], added, access));
    }

    public SchemaType? FindType(QName name) => BuiltInTypes.Find(name) ?? compiled?.Types.Find(name.Expanded);

    /// <summary>Finds any type again, even an anonymous one, by what <see cref="DesignatorOf"/> gave.</summary>
    public SchemaType? FindDesignated(string designator) =>
        BuiltInTypes.Find(designator) ?? InstanceAttributes.Find(designator) ?? compiled?.Types.Find(designator);

    /// <summary>A text that identifies a type in every set that holds its schema.</summary>
    public static string DesignatorOf(SchemaType type) => type.Designator ?? type.Name!.LocalName;

    /// <summary>The test <c>schema-element(name)</c> or <c>schema-attribute(name)</c>, or null.</summary>
    public DeclarationTest? FindDeclaration(NodeKind kind, QName name) => compiled?.FindDeclaration(kind, name);

    /// <summary>What a validate expression gives for a document or an element, with all its errors.</summary>
    public Node Validate(Node node, bool isLax, SchemaType? asType = null)
    {
        var root = ValidationRoot.Of(node);
        return asType == BuiltInTypes.Untyped || asType == BuiltInTypes.UntypedAtomic
            ? UntypedCopy.Of(node, root, asType)
            : (compiled ?? Minimal).Validate(node, root, isLax, asType);
    }

    /// <summary>A copy of an attribute without its element, checked against a type or else its declaration.</summary>
    public Node ValidateAttribute(Node attribute, bool isLax, SimpleType? asType) => AttributeValidator.Validate(
        attribute,
        asType is null ? (compiled ?? Minimal).FindAttribute(attribute.Name!) : new(attribute.Name!, asType),
        isLax);

    /// <summary>Tells whether a schema for a namespace is loaded.</summary>
    public bool Has(string targetNamespace) => compiled?.Has(targetNamespace) == true;
}
