namespace Xylem.Syntax;

internal enum AxisSyntax
{
    Child,
    Descendant,
    Attribute,
    Self,
    DescendantOrSelf,
    FollowingSibling,
    Following,
    Namespace,
    Parent,
    Ancestor,
    PrecedingSibling,
    Preceding,
    AncestorOrSelf,
}

/// <summary>A leading or lone <c>/</c>: the document node above the context node.</summary>
internal sealed record RootSyntax(SourcePosition Position) : ExpressionSyntax(Position);

/// <summary><c>left/right</c>. <c>a//b</c> is parsed as <c>(a/descendant-or-self::node())/b</c>.</summary>
internal sealed record PathSyntax(ExpressionSyntax Left, ExpressionSyntax Right, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>axis::test[predicate]</c>, whose predicates count in the direction of the axis.</summary>
internal sealed record AxisStepSyntax(
    AxisSyntax Axis, NodeTestSyntax Test, IReadOnlyList<ExpressionSyntax> Predicates, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>input[predicate]</c>, where the input is not an axis step.</summary>
internal sealed record FilterSyntax(ExpressionSyntax Input, ExpressionSyntax Predicate, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary>A name test or a kind test.</summary>
internal abstract record NodeTestSyntax(SourcePosition Position);

/// <summary>A test for one name.</summary>
internal sealed record NameTestSyntax(Name Name) : NodeTestSyntax(Name.Position);

/// <summary>
/// <c>*</c>, <c>prefix:*</c>, <c>Q{uri}*</c> or <c>*:local</c>. At most one of the three parts is not null.
/// </summary>
internal sealed record WildcardSyntax(string? Prefix, string? Uri, string? LocalName, SourcePosition Position)
    : NodeTestSyntax(Position);

internal abstract record KindTestSyntax(SourcePosition Position) : NodeTestSyntax(Position);

/// <summary><c>node()</c>.</summary>
internal sealed record AnyKindTestSyntax(SourcePosition Position) : KindTestSyntax(Position);

internal sealed record TextTestSyntax(SourcePosition Position) : KindTestSyntax(Position);

internal sealed record CommentTestSyntax(SourcePosition Position) : KindTestSyntax(Position);

internal sealed record NamespaceNodeTestSyntax(SourcePosition Position) : KindTestSyntax(Position);

/// <summary><c>processing-instruction(target)</c>. The target is an NCName, or null for any.</summary>
internal sealed record ProcessingInstructionTestSyntax(string? Target, SourcePosition Position)
    : KindTestSyntax(Position);

/// <summary><c>document-node(element)</c>, where the element is an element test or a schema element test.</summary>
internal sealed record DocumentTestSyntax(KindTestSyntax? Element, SourcePosition Position) : KindTestSyntax(Position);

/// <summary><c>element(name, type?)</c>. The name is null if it is absent or <c>*</c>.</summary>
internal sealed record ElementTestSyntax(Name? Name, Name? TypeName, bool AllowsNilled, SourcePosition Position)
    : KindTestSyntax(Position);

/// <summary><c>attribute(name, type)</c>. The name is null if it is absent or <c>*</c>.</summary>
internal sealed record AttributeTestSyntax(Name? Name, Name? TypeName, SourcePosition Position)
    : KindTestSyntax(Position);

internal sealed record SchemaElementTestSyntax(Name Name, SourcePosition Position) : KindTestSyntax(Position);

internal sealed record SchemaAttributeTestSyntax(Name Name, SourcePosition Position) : KindTestSyntax(Position);
