using System.Collections.Immutable;
using System.Diagnostics;
using Xylem.Model;
using Xylem.Schema;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Resolves sequence types, node tests and the names of schema types.</summary>
/// <param name="prefixes">The statically known namespaces.</param>
/// <param name="schemas">The in-scope schema definitions, or null if there are only the built-in types.</param>
/// <param name="features">The optional features of the language that are on.</param>
internal sealed class TypeBinder(
    NamespaceScope prefixes, SchemaSet? schemas, LanguageFeatures features = LanguageFeatures.All)
{
    /// <summary>Where no type is written, it is <c>item()*</c>.</summary>
    public SequenceType Bind(SequenceTypeSyntax? syntax) => syntax?.Occurrence switch
    {
        null => SequenceType.Any,
        OccurrenceSyntax.Zero => SequenceType.Empty,
        OccurrenceSyntax.ExactlyOne => Bind(syntax.ItemType).One,
        OccurrenceSyntax.ZeroOrOne => Bind(syntax.ItemType).ZeroOrOne,
        OccurrenceSyntax.ZeroOrMore or OccurrenceSyntax.Endless => Bind(syntax.ItemType).ZeroOrMore,
        _ => new SequenceType(Bind(syntax.ItemType), Occurrence.OneOrMore),
    };

    public ItemType Bind(ItemTypeSyntax syntax) => StackGuard.IsLow ? StackGuard.Continue(syntax, Bind) : syntax switch
    {
        AnyItemTypeSyntax => ItemType.Any,
        AtomicTypeSyntax atomic => BindAtomic(atomic.Name),
        NodeTypeSyntax node => BindKindTest(node.Test),
        AnyFunctionTypeSyntax function => Asserting(function.Annotations, ItemType.AnyFunction),
        FunctionTypeSyntax function => Asserting(function.Annotations, BindFunctionTest(function)),
        AnyMapTypeSyntax => MapType.AnyMap,
        MapTypeSyntax map => new MapType(BindAtomic(map.KeyType), Bind(map.ValueType)),
        AnyArrayTypeSyntax => ArrayType.AnyArray,
        ArrayTypeSyntax array => new ArrayType(Bind(array.MemberType)),
        _ => throw new UnreachableException(),
    };

    public FunctionType BindSignature(IReadOnlyList<VariableSyntax> parameters, SequenceTypeSyntax? result)
    {
        var types = ImmutableArray.CreateBuilder<SequenceType>(parameters.Count);
        foreach (var parameter in parameters)
            types.Add(Bind(parameter.Type));
        return new FunctionType(types.MoveToImmutable(), Bind(result));
    }

    public NodeTest BindNodeTest(NodeTestSyntax syntax, NodeKind principalKind) =>
        syntax is KindTestSyntax kindTest ? BindKindTest(kindTest) : BindNameTest(syntax, principalKind);

    /// <summary>Binds a name or a wildcard.</summary>
    public KindTest BindNameTest(NodeTestSyntax syntax, NodeKind kind) => syntax switch
    {
        NameTestSyntax test => Named(kind, test.Name),
        WildcardSyntax { Prefix: { } prefix } => new KindTest(kind, prefixes.Require(prefix, syntax.Position)),
        WildcardSyntax { Uri: { } uri } => new KindTest(kind, Names.CheckBraced(uri, syntax.Position)),
        _ => new KindTest(kind, null, ((WildcardSyntax)syntax).LocalName),
    };

    public SimpleType BindCastTarget(Name name) => Require(name, ErrorCode.XQST0052) switch
    {
        SimpleType type when IsAbstract(type) =>
            throw ErrorCode.XPST0080.Error($"nothing can be cast to the abstract type {name}", name.Position),
        SimpleType type => type,
        _ => throw ErrorCode.XQST0052.Error($"nothing can be cast to the complex type {name}", name.Position),
    };

    /// <summary>The type whose constructor function has a name, or null.</summary>
    public SimpleType? FindConstructor(QName name) => Find(name) is SimpleType type && !IsAbstract(type) ? type : null;

    public SchemaType Require(Name name, ErrorCode unknown) =>
        Find(prefixes.ResolveElement(name)) ?? throw unknown.Error(
            $"there is no type {name}"
                + (BuiltInTypes.Find(name.LocalName) is { } builtIn ? $"; did you mean {builtIn}?" : ""),
            name.Position);

    private FunctionType BindFunctionTest(FunctionTypeSyntax syntax)
    {
        features.Require(ErrorCode.XQST0129, syntax.Position);
        return new FunctionType([.. syntax.Parameters.Select(Bind)], Bind(syntax.ReturnType));
    }

    private static bool IsAbstract(SimpleType type) =>
        type == BuiltInTypes.AnyAtomic || type == BuiltInTypes.AnySimpleType || type == BuiltInTypes.Notation;

    public SchemaType? Find(QName name) => BuiltInTypes.Find(name) ?? schemas?.FindType(name);

    private AtomicItemType BindAtomic(Name name) => Require(name, ErrorCode.XPST0051) switch
    {
        SimpleType type when type is AtomicType or UnionType { IsPure: true } => new AtomicItemType(type),
        _ => throw ErrorCode.XPST0051.Error($"{name} is neither an atomic type nor a union of them", name.Position),
    };

    private ItemType Asserting(IReadOnlyList<AnnotationSyntax> assertions, ItemType type)
    {
        Annotations.CheckAssertions(assertions, prefixes);
        return assertions.Count > 0
            && UpdateAnnotations.Find(assertions, prefixes, features, ErrorCode.XUST0034) is { } one
            ? UpdateAnnotations.Assert(one, type)
            : type;
    }

    private NodeTest BindKindTest(KindTestSyntax syntax) => syntax switch
    {
        AnyKindTestSyntax => ItemType.AnyNode,
        TextTestSyntax => new KindTest(NodeKind.Text),
        CommentTestSyntax => new KindTest(NodeKind.Comment),
        NamespaceNodeTestSyntax => new KindTest(NodeKind.Namespace),
        ProcessingInstructionTestSyntax { Target: { } target } =>
            new KindTest(NodeKind.ProcessingInstruction, "", target),
        ProcessingInstructionTestSyntax => new KindTest(NodeKind.ProcessingInstruction),
        DocumentTestSyntax { Element: { } element } => new DocumentTest(BindKindTest(element)),
        DocumentTestSyntax => new KindTest(NodeKind.Document),
        ElementTestSyntax test => Typed(Named(NodeKind.Element, test.Name), test.TypeName, test.AllowsNilled),
        AttributeTestSyntax test => Typed(Named(NodeKind.Attribute, test.Name), test.TypeName, false),
        SchemaElementTestSyntax test => Declared(NodeKind.Element, test.Name),
        SchemaAttributeTestSyntax test => Declared(NodeKind.Attribute, test.Name),
        _ => throw new UnreachableException(),
    };

    private KindTest Named(NodeKind kind, Name? name) =>
        name is { } written ? new KindTest(kind, prefixes.ResolveNode(kind, written)) : new KindTest(kind);

    private NodeTest Typed(KindTest test, Name? typeName, bool allowsNilled) =>
        typeName is { } name ? new AnnotationTest(test, Require(name, ErrorCode.XPST0008), allowsNilled) : test;

    private DeclarationTest Declared(NodeKind kind, Name name)
    {
        var expanded = prefixes.ResolveNode(kind, name);
        return schemas?.FindDeclaration(kind, expanded)
            ?? throw ErrorCode.XPST0008.Error($"no imported schema declares the {kind.Keyword} {name}", name.Position);
    }
}
