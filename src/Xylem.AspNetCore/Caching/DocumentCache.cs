using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.AspNetCore;

/// <summary>Keeps parsed documents between requests, until their files change.</summary>
internal sealed class DocumentCache
{
    private const long MostBytes = 64 << 20;

    // A larger one is left to the engine, which builds only what the query needs of it.
    private const long LargestDocument = MostBytes / 4;

    private readonly BoundedCache<string, Entry> entries = new(MostBytes);

    /// <summary>The document at an absolute URI, or null if it is not one to keep.</summary>
    public Node? Find(string uri, ParseOptions options)
    {
        if (Uris.ToPath(uri) is null)
            return null;

        var path = options.Access.PathOf(uri, ErrorCode.FODC0002);
        if (entries.Find(uri) is { Version.HasChanged: false } known)
            return known.Document;

        var version = new FileVersion(path);
        if (version.Length is < 0 or > LargestDocument)
            return null;

        var document = DocumentParser.Load(uri, options);
        document.Tree.Trim();
        entries.Keep(uri, new Entry(document, version), version.Length + (2 * uri.Length));
        return document;
    }

    private sealed record Entry(Node Document, FileVersion Version);
}
