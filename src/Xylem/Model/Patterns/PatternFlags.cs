namespace Xylem.Model;

/// <summary>How a regular expression is to be read.</summary>
[Flags]
internal enum PatternFlags
{
    None = 0,
    DotAll = 1,
    Multiline = 2,
    IgnoreCase = 4,
    IgnoreWhitespace = 8,
    Literal = 16,

    /// <summary>The pattern facet of XML Schema: it matches whole strings, and has none of XPath's additions.</summary>
    Facet = 32,
}
