namespace Xylem.Parsing;

/// <summary>What to do when an object has two members of one name.</summary>
internal enum JsonDuplicates { UseFirst, UseLast, Reject, Retain }

/// <summary>The options that fn:parse-json, fn:json-doc and fn:json-to-xml share.</summary>
internal sealed record JsonOptions
{
    public static readonly JsonOptions Default = new();

    /// <summary>Accepts comments and trailing commas.</summary>
    public bool IsLiberal { get; init; }

    public JsonDuplicates Duplicates { get; init; }

    /// <summary>Gives the special characters of a string as escape sequences.</summary>
    public bool Escapes { get; init; }

    /// <summary>Gives the text for the escape sequence of a character that XML lacks; null means U+FFFD.</summary>
    public Func<string, string>? Fallback { get; init; }
}
