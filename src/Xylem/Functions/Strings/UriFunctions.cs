using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

/// <summary>Functions that manipulate URIs.</summary>
internal static class UriFunctions
{
    [Function("fn:resolve-uri($relative as xs:string?) as xs:anyURI?")]
    [Function("fn:resolve-uri($relative as xs:string?, $base as xs:string) as xs:anyURI?")]
    public static Item ResolveUri(StaticEnvironment environment, string? relative, string? baseUri = null)
    {
        if (relative is null)
            return Item.Absent;

        var reference = Parse(relative);
        if (reference.Scheme is not null)
            return Item.AnyUri(relative);

        baseUri ??= environment.BaseUri
            ?? throw ErrorCode.FONS0005.Error($"there is no static base URI to resolve {Errors.Quote(relative)} with");
        return Item.AnyUri(reference.ResolveAgainst(ParseBase(baseUri)).ToString());
    }

    [Function("fn:static-base-uri() as xs:anyURI?")]
    public static Item StaticBaseUri(StaticEnvironment environment) => Item.AnyUri(environment.BaseUri);

    [Function("fn:encode-for-uri($uri-part as xs:string?) as xs:string")]
    public static string EncodeForUri(string part) => Uris.Escape(part, Uris.IsUnreserved);

    [Function("fn:iri-to-uri($iri as xs:string?) as xs:string")]
    public static string IriToUri(string iri) => Uris.Escape(
        iri,
        static c => c is > ' ' and <= '~' and not ('<' or '>' or '"' or '{' or '}' or '|' or '\\' or '^' or '`'));

    [Function("fn:escape-html-uri($uri as xs:string?) as xs:string")]
    public static string EscapeHtmlUri(string uri) => Uris.Escape(uri, static c => c is >= ' ' and <= '~');

    private static UriReference Parse(string text) => Uris.IsWellFormed(text)
        ? UriReference.Parse(text)
        : throw ErrorCode.FORG0002.Error($"{Errors.Quote(text)} is not a URI reference");

    private static UriReference ParseBase(string text)
    {
        var basis = Parse(text);
        var problem = basis switch
        {
            { Scheme: null } => "is relative",
            { Fragment: not null } => "has a fragment identifier",
            { Authority: null } when !basis.Path.Contains('/') => "is not hierarchic",
            _ => null,
        };
        return problem is null ? basis : throw ErrorCode.FORG0002.Error($"the base URI {Errors.Quote(text)} {problem}");
    }
}
