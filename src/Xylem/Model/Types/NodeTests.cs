using System.Collections.Immutable;

namespace Xylem.Model;

/// <summary>A kind test or a name test.</summary>
internal abstract record NodeTest : ItemType
{
    /// <summary>The kind of the nodes that pass, or null if any can.</summary>
    public abstract NodeKind? NodeKind { get; }

    public sealed override bool Matches(Item item) => item.IsNode && Matches(item.AsNode);

    public abstract bool Matches(Node node);

    protected override ItemType Widen() =>
        NodeKind is not { } kind ? Any : this == new KindTest(kind) ? AnyNode : new KindTest(kind);

    protected override bool IsWithin(ItemType other) =>
        other is AnyKindTest || this == other || (NodeKind is { } kind && other == new KindTest(kind));
}

internal sealed record AnyKindTest : NodeTest
{
    public override NodeKind? NodeKind => null;

    public override bool Matches(Node node) => true;

    protected override string Format() => "node()";
}

/// <summary>Tests the kind of a node and the parts of its name that are not null.</summary>
internal sealed record KindTest(NodeKind Kind, string? NamespaceUri = null, string? LocalName = null) : NodeTest
{
    public KindTest(NodeKind kind, QName name)
        : this(kind, name.NamespaceUri, name.LocalName)
    {
    }

    /// <summary>The name, if both its parts are given.</summary>
    public QName? Name { get; } = NamespaceUri is null || LocalName is null ? null : new(NamespaceUri, LocalName);

    public override NodeKind? NodeKind => Kind;

    public override bool Matches(Node node) =>
        node.Kind == Kind
        && (LocalName is null || LocalName == node.Name?.LocalName)
        && (NamespaceUri is null || NamespaceUri == node.Name?.NamespaceUri);

    public string FormatName() => Name?.ToString()
        ?? (LocalName is not null ? $"*:{LocalName}" : NamespaceUri is not null ? $"Q{{{NamespaceUri}}}*" : "");

    protected override bool IsWithin(ItemType other) => other switch
    {
        KindTest test => test.Kind == Kind && (test.LocalName ?? LocalName) == LocalName
            && (test.NamespaceUri ?? NamespaceUri) == NamespaceUri,
        AnnotationTest { AdmitsAnyAnnotation: true } test => IsWithin(test.Test),
        _ => other is AnyKindTest,
    };

    protected override string Format() => $"{Kind.Keyword}({FormatName()})";
}

/// <summary><c>element(name, type)</c> or <c>attribute(name, type)</c>.</summary>
internal sealed record AnnotationTest(KindTest Test, SchemaType Type, bool Nillable = false) : NodeTest
{
    public override NodeKind? NodeKind => Test.Kind;

    public bool AdmitsAnyAnnotation => Test.Kind == Model.NodeKind.Element
        ? Type == BuiltInTypes.AnyType && Nillable
        : BuiltInTypes.AnySimpleType.DerivesFrom(Type);

    public override bool Matches(Node node) =>
        Test.Matches(node) && node.TypeAnnotation!.DerivesFrom(Type) && (Nillable || !node.IsNilled);

    protected override bool IsWithin(ItemType other) => other is AnnotationTest test
        ? Test.IsSubtypeOf(test.Test) && Type.DerivesFrom(test.Type) && (test.Nillable || !Nillable)
        : Test.IsSubtypeOf(other);

    protected override string Format() =>
        $"{Test.Kind.Keyword}({(Test.Name is null ? "*" : Test.FormatName())}, {Type}{(Nillable ? "?" : "")})";
}

/// <summary><c>schema-element(name)</c> or <c>schema-attribute(name)</c>.</summary>
/// <param name="Kind">Element or attribute.</param>
/// <param name="Name">The name of the declaration.</param>
/// <param name="Members">A test for each declaration in the actual substitution group.</param>
internal sealed record DeclarationTest(NodeKind Kind, QName Name, ImmutableArray<AnnotationTest> Members) : NodeTest
{
    public override NodeKind? NodeKind => Kind;

    public override bool Matches(Node node) => Members.Any(member => member.Matches(node));

    protected override bool IsWithin(ItemType other) => Members.All(member =>
        other is DeclarationTest test ? test.Members.Any(member.IsSubtypeOf) : member.IsSubtypeOf(other));

    protected override string Format() => $"schema-{Kind.Keyword}({Name})";
}

/// <summary><c>document-node(element(…))</c>.</summary>
internal sealed record DocumentTest(NodeTest Element) : NodeTest
{
    public override NodeKind? NodeKind => Model.NodeKind.Document;

    public override bool Matches(Node node) =>
        node.Kind == Model.NodeKind.Document
        && node.Children.Where(child => child.Kind is Model.NodeKind.Element or Model.NodeKind.Text).Take(2).ToArray()
            is [var only]
        && Element.Matches(only);

    protected override bool IsWithin(ItemType other) =>
        other is DocumentTest test ? Element.IsSubtypeOf(test.Element) : base.IsWithin(other);

    protected override string Format() => $"document-node({Element})";
}
