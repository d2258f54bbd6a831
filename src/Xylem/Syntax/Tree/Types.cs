namespace Xylem.Syntax;

internal enum OccurrenceSyntax
{
    Zero,
    ExactlyOne,
    ZeroOrOne,
    ZeroOrMore,
    OneOrMore,

    /// <summary><c>**</c>.</summary>
    Endless,
}

/// <summary>A sequence type. <c>empty-sequence()</c> is <c>item()</c> with the occurrence <c>Zero</c>.</summary>
internal sealed record SequenceTypeSyntax(
    ItemTypeSyntax ItemType, OccurrenceSyntax Occurrence, SourcePosition Position);

/// <summary>An item type. Parentheses around one are not kept.</summary>
internal abstract record ItemTypeSyntax(SourcePosition Position);

/// <summary><c>item()</c>.</summary>
internal sealed record AnyItemTypeSyntax(SourcePosition Position) : ItemTypeSyntax(Position);

/// <summary>The name of an atomic type or a union type.</summary>
internal sealed record AtomicTypeSyntax(Name Name) : ItemTypeSyntax(Name.Position);

internal sealed record NodeTypeSyntax(KindTestSyntax Test) : ItemTypeSyntax(Test.Position);

/// <summary><c>function(*)</c>.</summary>
internal sealed record AnyFunctionTypeSyntax(IReadOnlyList<AnnotationSyntax> Annotations, SourcePosition Position)
    : ItemTypeSyntax(Position);

internal sealed record FunctionTypeSyntax(
    IReadOnlyList<AnnotationSyntax> Annotations,
    IReadOnlyList<SequenceTypeSyntax> Parameters,
    SequenceTypeSyntax ReturnType,
    SourcePosition Position)
    : ItemTypeSyntax(Position);

/// <summary><c>map(*)</c>.</summary>
internal sealed record AnyMapTypeSyntax(SourcePosition Position) : ItemTypeSyntax(Position);

internal sealed record MapTypeSyntax(Name KeyType, SequenceTypeSyntax ValueType, SourcePosition Position)
    : ItemTypeSyntax(Position);

/// <summary><c>array(*)</c>.</summary>
internal sealed record AnyArrayTypeSyntax(SourcePosition Position) : ItemTypeSyntax(Position);

internal sealed record ArrayTypeSyntax(SequenceTypeSyntax MemberType, SourcePosition Position)
    : ItemTypeSyntax(Position);
