using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Functions;

/// <summary>
/// A collection is the host's, or else a folder or a pattern of files. Of a folder, fn:uri-collection lists every
/// file, and fn:collection parses those that are named as XML.
/// </summary>
internal static class CollectionFunctions
{
    [Function("fn:collection() as item()*")]
    [Function("fn:collection($arg as xs:string?) as item()*")]
    public static Sequence Collection(Execution execution, StaticEnvironment environment, string? uri = null)
    {
        var pool = DocumentPool.Of(execution, environment);
        if (pool.HostCollection(Resolve(uri, environment)) is { } items)
            return items;

        var (files, isFolder) = Files(pool, uri, environment);
        return Sequence.From(files.Where(file => !isFolder || IsXml(file)).Select(file => (Item)pool.Document(file)));
    }

    [Function("fn:uri-collection() as xs:anyURI*")]
    [Function("fn:uri-collection($arg as xs:string?) as xs:anyURI*")]
    public static Sequence UriCollection(Execution execution, StaticEnvironment environment, string? uri = null)
    {
        var pool = DocumentPool.Of(execution);
        var uris = pool.HostCollection(Resolve(uri, environment)) is { } items
            ? items.ToArray().Select(DocumentUriOf).OfType<string>()
            : Files(pool, uri, environment).Uris;
        return Sequence.From(uris.Select(Item.AnyUri));
    }

    // A question mark is a wildcard here, and must not be taken for the start of a query.
    private static DocumentPool.Listing Files(DocumentPool pool, string? uri, StaticEnvironment environment) =>
        pool.Files(Resolve(uri?.Replace("?", "%3F"), environment)
            ?? throw ErrorCode.FODC0002.Error("there is no default collection; name a folder or a pattern of files"));

    private static string? Resolve(string? uri, StaticEnvironment environment) =>
        uri is null ? null : ResourceUris.Resolve(uri, environment.BaseUri, ErrorCode.FODC0004, ErrorCode.FODC0002);

    private static string? DocumentUriOf(Item item) =>
        item.IsNode && item.AsNode.Kind == NodeKind.Document ? item.AsNode.Tree.DocumentUri : null;

    private static bool IsXml(string uri) =>
        uri.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
        || uri.EndsWith(".xml.gz", StringComparison.OrdinalIgnoreCase);
}
