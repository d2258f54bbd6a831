using System.Collections.Concurrent;

namespace Xylem.Parsing;

/// <summary>Resolves identifiers through OASIS XML Catalogs 1.1. Any thread may use it.</summary>
internal sealed class XmlCatalog
{
    private readonly ConcurrentDictionary<string, CatalogEntry[]> files = new();
    private readonly string[] roots;
    private readonly ParseOptions options;

    /// <summary>Loads catalog files, which are consulted in order. Those that they refer to load on demand.</summary>
    public XmlCatalog(IEnumerable<string> uris, ResourceAccess access)
    {
        roots = [.. uris];
        options = new ParseOptions { Access = access with { Catalog = null } };
        foreach (var uri in roots)
            files[uri] = CatalogEntry.Load(uri, options);
    }

    /// <summary>Where an external DTD or entity is, or null if the catalog does not say.</summary>
    public string? ResolveEntity(string? publicId, string? systemId) => Search(
        roots,
        [],
        systemId is null ? null : new(CatalogSpace.System, CatalogEntry.NormalizeUri(systemId)),
        publicId is null ? null : new(CatalogSpace.Public, Model.XmlChars.Collapse(publicId)));

    /// <summary>Where any other resource is. System entries count too, since schemas often have them.</summary>
    public string? ResolveUri(string uri) =>
        Search(roots, [], new(CatalogSpace.Uri, CatalogEntry.NormalizeUri(uri)), null) ?? ResolveEntity(null, uri);

    private string? Search(IEnumerable<string> catalogs, HashSet<(string, int)> visited, Key? first, Key? second)
    {
        Key[] keys = [.. new[] { first, second }.OfType<Key>()];
        var pending = new Stack<string>(catalogs.Reverse());
        while (pending.TryPop(out var catalog))
        {
            if (!visited.Add((catalog, keys.Length)))
                continue;

            var entries = files.GetOrAdd(catalog, LoadIfPossible);
            foreach (var key in keys)
            {
                var matches = Matches(entries, key, hasSystemId: first is not null);
                if (matches is [{ Rule: CatalogRule.Delegate }, ..])
                    return Delegate([.. matches.Select(entry => entry.Target)], visited, key);
                if (matches is [var best, ..])
                    return best.Rule == CatalogRule.Rewrite ? best.Target + key.Id[best.Pattern.Length..] : best.Target;
            }

            foreach (var next in entries.Where(entry => entry.Rule == CatalogRule.Next).Reverse())
                pending.Push(next.Target);
        }

        return null;
    }

    // Delegation keeps only the identifier that matched, and never comes back.
    private string? Delegate(string[] catalogs, HashSet<(string, int)> visited, Key key) =>
        key.Space == CatalogSpace.Public ? Search(catalogs, visited, null, key) : Search(catalogs, visited, key, null);

    // The best comes first: by its rule, then by the length of what it matches.
    private static CatalogEntry[] Matches(CatalogEntry[] entries, Key key, bool hasSystemId) =>
    [
        .. entries
            .Where(entry => entry.Space == key.Space && entry.Matches(key.Id))
            .Where(entry => entry.Space != CatalogSpace.Public || entry.PrefersPublic || !hasSystemId)
            .OrderBy(entry => entry.Rule)
            .ThenByDescending(entry => entry.Pattern.Length),
    ];

    // The standard has a catalog that is missing or malformed count as empty.
    private CatalogEntry[] LoadIfPossible(string uri)
    {
        try
        {
            return CatalogEntry.Load(uri, options);
        }
        catch (XylemException)
        {
            return [];
        }
    }

    private sealed record Key(CatalogSpace Space, string Id);
}
