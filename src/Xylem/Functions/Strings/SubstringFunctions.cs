using Xylem.Model;

namespace Xylem.Functions;

/// <summary>Functions based on substring matching.</summary>
internal static class SubstringFunctions
{
    [Function("fn:contains($arg1 as xs:string?, $arg2 as xs:string?) as xs:boolean", Collated = true)]
    public static bool Contains(string text, string part, Collation collation) =>
        collation.IndexOf(text, part, out _) >= 0;

    [Function("fn:starts-with($arg1 as xs:string?, $arg2 as xs:string?) as xs:boolean", Collated = true)]
    public static bool StartsWith(string text, string prefix, Collation collation) =>
        collation.StartsWith(text, prefix);

    [Function("fn:ends-with($arg1 as xs:string?, $arg2 as xs:string?) as xs:boolean", Collated = true)]
    public static bool EndsWith(string text, string suffix, Collation collation) => collation.EndsWith(text, suffix);

    [Function("fn:substring-before($arg1 as xs:string?, $arg2 as xs:string?) as xs:string", Collated = true)]
    public static string SubstringBefore(string text, string part, Collation collation) =>
        collation.IndexOf(text, part, out _) is > 0 and var start ? CodePoints.Slice(text, 0, start) : "";

    [Function("fn:substring-after($arg1 as xs:string?, $arg2 as xs:string?) as xs:string", Collated = true)]
    public static string SubstringAfter(string text, string part, Collation collation) =>
        collation.IndexOf(text, part, out var length) is >= 0 and var start
            ? CodePoints.Slice(text, start + length, text.Length)
            : "";
}
