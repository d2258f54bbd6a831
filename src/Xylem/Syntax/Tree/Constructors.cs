namespace Xylem.Syntax;

/// <summary><c>&lt;name attributes&gt;content&lt;/name&gt;</c>. The attributes include those named xmlns.</summary>
internal sealed record DirectElementSyntax(
    Name Name,
    IReadOnlyList<DirectAttributeSyntax> Attributes,
    IReadOnlyList<ContentPartSyntax> Content,
    SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary>An attribute in a start tag. An empty value has no parts.</summary>
internal sealed record DirectAttributeSyntax(Name Name, IReadOnlyList<ContentPartSyntax> Value)
{
    /// <summary>Whether this is <c>xmlns</c> or <c>xmlns:prefix</c>, whose value is at most one text part.</summary>
    public bool IsNamespaceDeclaration => Name.Prefix.Length == 0 ? Name.LocalName == "xmlns" : Name.Prefix == "xmlns";
}

/// <summary>A part of an attribute value or of element content.</summary>
internal abstract record ContentPartSyntax;

/// <summary>
/// A longest run of characters, references and CDATA sections, expanded and, in an attribute, normalized. It is never
/// empty.
/// </summary>
internal sealed record TextPartSyntax(string Text, bool IsBoundaryWhitespace, SourcePosition Position)
    : ContentPartSyntax;

/// <summary><c>{ expression }</c>.</summary>
internal sealed record EnclosedPartSyntax(ExpressionSyntax Expression) : ContentPartSyntax;

/// <summary>A direct constructor of an element, a comment or a processing instruction within an element.</summary>
internal sealed record NestedPartSyntax(ExpressionSyntax Constructor) : ContentPartSyntax;

internal sealed record DirectCommentSyntax(string Text, SourcePosition Position) : ExpressionSyntax(Position);

internal sealed record DirectProcessingInstructionSyntax(string Target, string Text, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary>The name of a computed constructor. Exactly one of the two parts is not null.</summary>
internal sealed record ConstructorNameSyntax(Name? Constant, ExpressionSyntax? Expression);

internal sealed record ComputedDocumentSyntax(ExpressionSyntax Content, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record ComputedElementSyntax(
    ConstructorNameSyntax Name, ExpressionSyntax Content, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record ComputedAttributeSyntax(
    ConstructorNameSyntax Name, ExpressionSyntax Content, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>namespace prefix { uri }</c>. A constant prefix has become a string literal.</summary>
internal sealed record ComputedNamespaceSyntax(ExpressionSyntax Prefix, ExpressionSyntax Uri, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record ComputedTextSyntax(ExpressionSyntax Content, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record ComputedCommentSyntax(ExpressionSyntax Content, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>processing-instruction target { content }</c>. A constant target has become a string literal.</summary>
internal sealed record ComputedProcessingInstructionSyntax(
    ExpressionSyntax Target, ExpressionSyntax Content, SourcePosition Position)
    : ExpressionSyntax(Position);
