using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>A prefix, with the URI that it has at the parser's place.</summary>
internal sealed class PrefixBinding(string prefix)
{
    public string Prefix => prefix;

    /// <summary>Null while the prefix is not declared. Equal URIs are the same object.</summary>
    public string? Uri { get; set; } = prefix.Length == 0 ? "" : prefix == "xml" ? Namespaces.Xml : null;

    /// <summary>The scope that the last declaration made, which records that repeat it can share.</summary>
    public NamespaceScope? LastScope { get; set; }
}

/// <summary>The namespaces that are in scope while parsing. Each operation takes constant time.</summary>
internal sealed class NamespaceBindings
{
    private readonly Dictionary<string, PrefixBinding> prefixes = [];
    private readonly Dictionary<string, string> uris = [];
    private Shadowed? shadowed;

    public NamespaceScope Scope { get; private set; } = NamespaceScope.Empty;

    /// <summary>Why Namespaces in XML 1.0 forbids a declaration, or null.</summary>
    public static string? FaultOf(string prefix, string uri) =>
        prefix == "xmlns" || uri == Namespaces.Xmlns ? "the prefix xmlns and its namespace cannot be declared"
        : (prefix == "xml") != (uri == Namespaces.Xml) ? $"the prefix xml and {Namespaces.Xml} go only with each other"
        : prefix.Length > 0 && uri.Length == 0 ? $"the prefix {prefix} cannot be bound to an empty namespace URI"
        : null;

    public PrefixBinding Of(string prefix)
    {
        if (!prefixes.TryGetValue(prefix, out var binding))
            prefixes.Add(prefix, binding = new PrefixBinding(prefix));
        return binding;
    }

    /// <summary>Binds a prefix until the element at a depth is closed.</summary>
    public void Declare(PrefixBinding binding, string uri, int depth)
    {
        if (binding.Uri == uri)
            return;

        if (!uris.TryGetValue(uri, out var interned))
            uris.Add(uri, interned = uri);
        shadowed = new Shadowed(binding, binding.Uri, depth, shadowed);
        binding.Uri = interned;
        if (binding.LastScope is not { } last || last.Outer != Scope || last.Uri != interned)
            binding.LastScope = Scope.Declare(binding.Prefix, interned);
        Scope = binding.LastScope;
    }

    /// <summary>Undoes the declarations of the element at a depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close(int depth)
    {
        for (; shadowed is { } last && last.Depth == depth; shadowed = last.Earlier)
        {
            last.Binding.Uri = last.Uri;
            Scope = Scope.Outer!;
        }
    }

    private sealed class Shadowed(PrefixBinding binding, string? uri, int depth, Shadowed? earlier)
    {
        public PrefixBinding Binding => binding;

        public string? Uri => uri;

        public int Depth => depth;

        public Shadowed? Earlier => earlier;
    }
}
