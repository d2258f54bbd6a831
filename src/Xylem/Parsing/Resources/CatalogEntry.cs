using System.Text;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>The kind of identifier that an entry of a catalog applies to.</summary>
internal enum CatalogSpace { None, System, Public, Uri }

/// <summary>How an entry matches, in the order in which the rules are tried.</summary>
internal enum CatalogRule { Exact, Rewrite, Suffix, Delegate, Next }

/// <summary>An entry of a catalog, with its target made absolute.</summary>
internal sealed record CatalogEntry(CatalogSpace Space, CatalogRule Rule, string Pattern, string Target)
{
    private const string Namespace = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

    public bool PrefersPublic { get; private init; }

    /// <summary>The entries of a catalog file, in order.</summary>
    public static CatalogEntry[] Load(string uri, ParseOptions options)
    {
        var root = DocumentParser.Load(uri, options).Children.First(node => node.Kind == NodeKind.Element);
        if (!root.Name!.Is(Namespace, "catalog"))
        {
            throw options.Failure.Error(
                $"this is no XML catalog: its root must be <catalog xmlns=\"{Namespace}\">",
                new SourceLocation(XmlSource.NameOf(uri), 0, 0));
        }

        var entries = new List<CatalogEntry>();
        var pending = new Stack<(Node Element, string BaseUri, string Prefer)>([(root, uri, "public")]);
        while (pending.TryPop(out var next))
        {
            var element = next.Element;
            var baseUri = Uris.Resolve(element.Attribute(Namespaces.Xml, "base") ?? "", next.BaseUri);
            var prefer = element.Attribute("", "prefer") ?? next.Prefer;
            if (Read(element, baseUri) is { } entry)
                entries.Add(entry with { PrefersPublic = prefer == "public" });
            foreach (var child in element.Children.Where(node => node.Name?.NamespaceUri == Namespace).Reverse())
                pending.Push((child, baseUri, prefer));
        }

        return [.. entries];
    }

    /// <summary>Escapes what a URI cannot hold, so that two spellings of one identifier are equal.</summary>
    public static string NormalizeUri(string uri) => string.Concat(Encoding.UTF8.GetBytes(uri).Select(
        b => b is <= 0x20 or >= 0x7F || "\"<>\\^`{|}"u8.Contains(b) ? $"%{b:X2}" : ((char)b).ToString()));

    public bool Matches(string id) => Rule switch
    {
        CatalogRule.Exact => id == Pattern,
        CatalogRule.Suffix => id.EndsWith(Pattern, StringComparison.Ordinal),
        _ => id.StartsWith(Pattern, StringComparison.Ordinal),
    };

    private static CatalogEntry? Read(Node element, string baseUri)
    {
        return element.Name!.LocalName switch
        {
            "system" => Entry(CatalogSpace.System, CatalogRule.Exact, "systemId", "uri"),
            "rewriteSystem" => Entry(CatalogSpace.System, CatalogRule.Rewrite, "systemIdStartString", "rewritePrefix"),
            "systemSuffix" => Entry(CatalogSpace.System, CatalogRule.Suffix, "systemIdSuffix", "uri"),
            "delegateSystem" => Entry(CatalogSpace.System, CatalogRule.Delegate, "systemIdStartString", "catalog"),
            "public" => Entry(CatalogSpace.Public, CatalogRule.Exact, "publicId", "uri"),
            "delegatePublic" => Entry(CatalogSpace.Public, CatalogRule.Delegate, "publicIdStartString", "catalog"),
            "uri" => Entry(CatalogSpace.Uri, CatalogRule.Exact, "name", "uri"),
            "rewriteURI" => Entry(CatalogSpace.Uri, CatalogRule.Rewrite, "uriStartString", "rewritePrefix"),
            "uriSuffix" => Entry(CatalogSpace.Uri, CatalogRule.Suffix, "uriSuffix", "uri"),
            "delegateURI" => Entry(CatalogSpace.Uri, CatalogRule.Delegate, "uriStartString", "catalog"),
            "nextCatalog" => Entry(CatalogSpace.None, CatalogRule.Next, "catalog", "catalog"),
            _ => null,
        };

        CatalogEntry? Entry(CatalogSpace space, CatalogRule rule, string patternName, string targetName)
        {
            var (pattern, target) = (element.Attribute("", patternName), element.Attribute("", targetName));
            if (pattern is null || target is null)
                return null;

            pattern = space == CatalogSpace.Public ? XmlChars.Collapse(pattern) : NormalizeUri(pattern);
            return new CatalogEntry(space, rule, pattern, Uris.Resolve(target, baseUri));
        }
    }
}
