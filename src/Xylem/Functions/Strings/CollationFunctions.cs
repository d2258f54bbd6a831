using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

/// <summary>Comparison of strings.</summary>
internal static class CollationFunctions
{
    [Function("fn:compare($comparand1 as xs:string?, $comparand2 as xs:string?) as xs:integer?", Collated = true)]
    public static long? Compare(string? left, string? right, Collation collation) =>
        left is null || right is null ? null : Math.Sign(collation.Compare(left, right));

    [Function("fn:codepoint-equal($comparand1 as xs:string?, $comparand2 as xs:string?) as xs:boolean?")]
    public static bool? CodepointEqual(string? left, string? right) =>
        left is null || right is null ? null : left == right;

    [Function("fn:collation-key($key as xs:string) as xs:base64Binary", Collated = true)]
    public static Item CollationKey(string key, Collation collation) =>
        Item.Box(BuiltInTypes.Base64Binary, collation.KeyOf(key));

    [Function("fn:contains-token($input as xs:string*, $token as xs:string) as xs:boolean", Collated = true)]
    public static bool ContainsToken(Sequence input, string token, Collation collation)
    {
        var sought = XmlChars.Trim(token);
        if (sought.Length == 0)
            return false;

        foreach (var item in input)
        {
            var text = item.AsString;
            for (var tokens = new WhitespaceTokens(text); tokens.MoveNext();)
            {
                if (collation is CodepointCollation
                    ? tokens.Span.SequenceEqual(sought)
                    : collation.Equals(tokens.Text, sought))
                {
                    return true;
                }
            }
        }

        return false;
    }

    [Function("fn:default-collation() as xs:string")]
    public static string DefaultCollation(StaticEnvironment environment) => environment.DefaultCollation.Uri;
}
