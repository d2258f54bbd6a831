using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>
/// An element or a text of a stylesheet, after comments, white space and use-when have been dealt with.
/// </summary>
internal abstract class XslNode(XslElement? parent, SourcePosition position)
{
    public XslElement? Parent { get; } = parent;

    public SourcePosition Position { get; } = position;

    public XylemException Error(ErrorCode code, string message) => code.Error(message, Position);
}

internal sealed class XslText(XslElement parent, string value, SourcePosition position) : XslNode(parent, position)
{
    public string Value { get; } = value;
}

/// <summary>An attribute, with the readings of its value that XSLT defines. A wrong value is XTSE0020.</summary>
internal sealed class XslAttribute(XslElement owner, QName name, string value, SourcePosition position)
{
    public XslElement Owner { get; } = owner;

    public QName Name { get; } = name;

    public string Value { get; } = value;

    public SourcePosition Position { get; } = position;

    public string Token => XmlChars.Trim(Value);

    public string[] Tokens => XmlChars.Collapse(Value).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public bool AsBoolean => BooleanOf(Value) ?? throw Invalid("yes or no");

    public QName AsQName => ResolveName(Token);

    /// <summary>The value as a text whose errors are placed at the attribute.</summary>
    public SourceText Source => field ??= new PlacedText(Value, Position);

    public static bool? BooleanOf(string text) => XmlChars.Trim(text) switch
    {
        "yes" or "true" or "1" => true,
        "no" or "false" or "0" => false,
        _ => null,
    };

    /// <summary>Expands an EQName that is written in this attribute.</summary>
    public QName ResolveName(string text, string defaultNamespace = "") =>
        ExpandedNames.Parse(text, Owner.Scope, defaultNamespace, out var isWellFormed)
        ?? throw (isWellFormed
            ? Error(ErrorCode.XTSE0280, $"the prefix of {text} is not declared")
            : Invalid("a name"));

    public XylemException Error(ErrorCode code, string message) => code.Error(message, Position);

    public XylemException Invalid(string expected) => Error(
        ErrorCode.XTSE0020,
        $"the attribute {Name.Lexical} of {Owner.Name.Lexical} must be {expected}, not {Errors.Quote(Value)}");
}
