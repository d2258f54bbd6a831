namespace Xylem.Syntax;

/// <summary>An expression as it was written, less its abbreviations.</summary>
/// <remarks>
/// A flat chain such as <c>a + b + c</c> or <c>a/b/c</c> leans left, and is as deep as it is long. Whatever walks a
/// tree must therefore loop or use <see cref="StackGuard"/>.
/// </remarks>
/// <param name="Position">Where the expression starts; for an infix or postfix operator, where that is.</param>
internal abstract record ExpressionSyntax(SourcePosition Position);

internal enum NumericKind
{
    Integer,
    Decimal,
    Double,
}

internal sealed record NumericLiteralSyntax(NumericKind Kind, string Text, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary>A string, with its references and doubled quotes expanded.</summary>
internal sealed record StringLiteralSyntax(string Value, SourcePosition Position) : ExpressionSyntax(Position);

internal sealed record VariableReferenceSyntax(Name Name, SourcePosition Position) : ExpressionSyntax(Position);

internal sealed record ContextItemSyntax(SourcePosition Position) : ExpressionSyntax(Position);

/// <summary>The comma operator, with two items or more; with none, it is <c>()</c> or an empty <c>{}</c>.</summary>
internal sealed record SequenceSyntax(IReadOnlyList<ExpressionSyntax> Items, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record ParenthesizedSyntax(ExpressionSyntax Operand, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary>A static call. <c>a => f(b)</c> is parsed as <c>f(a, b)</c>.</summary>
internal sealed record FunctionCallSyntax(Name Name, IReadOnlyList<ExpressionSyntax> Arguments, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary>A dynamic call. <c>a => $f(b)</c> is parsed as <c>$f(a, b)</c>.</summary>
internal sealed record DynamicCallSyntax(
    ExpressionSyntax Function, IReadOnlyList<ExpressionSyntax> Arguments, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary>The <c>?</c> of a partial application. It occurs only as an argument of a call.</summary>
internal sealed record ArgumentPlaceholderSyntax(SourcePosition Position) : ExpressionSyntax(Position);

/// <summary><c>name#arity</c>.</summary>
internal sealed record NamedFunctionReferenceSyntax(Name Name, int Arity, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record InlineFunctionSyntax(
    IReadOnlyList<AnnotationSyntax> Annotations,
    IReadOnlyList<VariableSyntax> Parameters,
    SequenceTypeSyntax? ReturnType,
    ExpressionSyntax Body,
    SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>%name(values)</c>, where each value is a string literal or a numeric literal.</summary>
internal sealed record AnnotationSyntax(Name Name, IReadOnlyList<ExpressionSyntax> Values)
{
    /// <summary>True if it is written without the percent sign.</summary>
    public bool IsKeyword { get; init; }
}

/// <summary>A variable or a parameter where it is introduced: <c>$name as type</c>.</summary>
internal sealed record VariableSyntax(Name Name, SequenceTypeSyntax? Type);

internal sealed record MapConstructorSyntax(IReadOnlyList<MapEntrySyntax> Entries, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record MapEntrySyntax(ExpressionSyntax Key, ExpressionSyntax Value);

/// <summary><c>[a, b]</c>, which has a member for each expression.</summary>
internal sealed record SquareArraySyntax(IReadOnlyList<ExpressionSyntax> Members, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>array { content }</c>, which has a member for each item.</summary>
internal sealed record CurlyArraySyntax(ExpressionSyntax Content, SourcePosition Position) : ExpressionSyntax(Position);

/// <summary><c>input?key</c>. A unary lookup has the context item as its input.</summary>
/// <param name="Input">The maps and arrays to look in.</param>
/// <param name="Key">The keys, where a name has become a string literal; null for <c>*</c>.</param>
/// <param name="Position">Where the question mark is.</param>
internal sealed record LookupSyntax(ExpressionSyntax Input, ExpressionSyntax? Key, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary>A string constructor. Its fixed parts are string literals, and the others are interpolations.</summary>
internal sealed record StringConstructorSyntax(IReadOnlyList<ExpressionSyntax> Parts, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>ordered { operand }</c> or <c>unordered { operand }</c>.</summary>
internal sealed record OrderingSyntax(bool IsOrdered, ExpressionSyntax Operand, SourcePosition Position)
    : ExpressionSyntax(Position);

internal enum ValidationModeSyntax
{
    Strict,
    Lax,
}

/// <summary><c>validate</c>. The mode is strict if none is written, as it is when a type is named.</summary>
internal sealed record ValidateSyntax(
    ValidationModeSyntax Mode, Name? TypeName, ExpressionSyntax Operand, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>(# pragma #) { operand }</c>. The operand is null if the braces are empty.</summary>
internal sealed record ExtensionSyntax(
    IReadOnlyList<PragmaSyntax> Pragmas, ExpressionSyntax? Operand, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record PragmaSyntax(Name Name, string Contents);
