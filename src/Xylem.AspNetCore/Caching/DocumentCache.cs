using Xylem.Contexts;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Updates;

namespace Xylem.AspNetCore;

/// <summary>Keeps parsed documents between requests, until their files change.</summary>
internal sealed class DocumentCache
{
    private const long MostBytes = 64 << 20;

    // A larger one is left to the engine, which builds only what the query needs of it.
    private const long LargestDocument = MostBytes / 4;

    private readonly BoundedCache<string, Entry> entries = new(MostBytes);

    /// <summary>The document at an absolute URI, or null if it is not one to keep.</summary>
    public Node? Find(string uri, ParseOptions options, ResponseMonitor monitor)
    {
        if (Uris.ToPath(uri) is null)
            return null;

        var path = options.Access.PathOf(uri, ErrorCode.FODC0002);
        if (entries.Find(uri) is { Version.HasChanged: false } known)
        {
            monitor.Add(known.Version);
            return known.Document;
        }

        var version = new ResponseMonitor();
        version.AddFile(path);
        if (LengthOf(path) is not (> 0 and <= LargestDocument and var length))
            return null;

        var document = DocumentParser.Load(uri, options);
        document.Tree.Trim();
        entries.Keep(uri, new Entry(document, version), length + (2 * uri.Length));
        return document;
    }

    // A compressed file says nothing of the size of its document.
    private static long LengthOf(string path) =>
        new FileInfo(FileBatch.Resolve(path)) is { Exists: true, Extension: not ".gz" } file ? file.Length : 0;

    private sealed record Entry(Node Document, ResponseMonitor Version);
}
