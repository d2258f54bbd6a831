namespace Xylem.Model;

/// <summary>
/// A set of in-scope namespaces: an immutable chain of bindings, so that an element shares its parent's. The prefix
/// <c>xml</c> is always bound and never stored. A binding to the empty URI undeclares its prefix.
/// </summary>
internal sealed class NamespaceScope
{
    public static readonly NamespaceScope Empty = new(null, "", "");

    private NamespaceScope(NamespaceScope? outer, string prefix, string uri)
    {
        Outer = outer;
        Prefix = prefix;
        Uri = uri;
        HasUndeclaration = outer is not null && (outer.HasUndeclaration || uri.Length == 0);
    }

    /// <summary>The scope to which this one adds a binding; null only for <see cref="Empty"/>.</summary>
    public NamespaceScope? Outer { get; }

    public string Prefix { get; }

    public string Uri { get; }

    public bool HasUndeclaration { get; }

    /// <summary>The URI of a prefix, or null if it is unbound. The empty prefix always has one, maybe empty.</summary>
    public string? Find(string prefix)
    {
        for (var scope = this; scope.Outer is not null; scope = scope.Outer)
        {
            if (scope.Prefix == prefix)
                return scope.Uri.Length > 0 || prefix.Length == 0 ? scope.Uri : null;
        }

        return prefix.Length == 0 ? "" : prefix == "xml" ? Namespaces.Xml : null;
    }

    /// <summary>Adds a binding, in constant time.</summary>
    public NamespaceScope Declare(string prefix, string uri) => prefix == "xml" ? this : new(this, prefix, uri);

    /// <summary>Adds a binding unless it is in scope already.</summary>
    public NamespaceScope Ensure(string prefix, string uri) =>
        (Find(prefix) ?? "") == uri ? this : Declare(prefix, uri);

    /// <summary>The bindings in force, outermost first, without that of <c>xml</c>.</summary>
    public List<(string Prefix, string Uri)> Bindings()
    {
        var bindings = new List<(string, string)>();
        var seen = new HashSet<string>();
        for (var scope = this; scope.Outer is not null; scope = scope.Outer)
        {
            if (seen.Add(scope.Prefix) && scope.Uri.Length > 0)
                bindings.Add((scope.Prefix, scope.Uri));
        }

        bindings.Reverse();
        return bindings;
    }
}
