using Xylem.Model;

namespace Xylem.Updates;

/// <summary>upd:propagateNamespace, one element at a time. Elements that had one scope get one scope.</summary>
internal sealed class NamespacePropagation
{
    private readonly Dictionary<(NamespaceScope, NamespaceScope, bool), (NamespaceScope, NamespaceScope)> known = [];

    /// <summary>Gives an element's scope with the offered bindings that it lacks, and those alone.</summary>
    public (NamespaceScope Scope, NamespaceScope Taken) Offer(NamespaceScope offered, NamespaceScope scope, QName name)
    {
        if (offered == NamespaceScope.Empty)
            return (scope, offered);

        // A default namespace would change the meaning of a name that has no prefix.
        var key = (offered, scope, TakesDefault: name.Prefix.Length > 0);
        if (known.TryGetValue(key, out var result))
            return result;

        var taken = NamespaceScope.Empty;
        foreach (var (prefix, uri) in offered.Bindings())
        {
            if (scope.Find(prefix) is null or "" && (prefix.Length > 0 || key.TakesDefault))
                (scope, taken) = (scope.Declare(prefix, uri), taken.Declare(prefix, uri));
        }

        return known[key] = (scope, taken);
    }
}
