using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>Extends namespace scopes, and remembers the results so that like elements share one scope.</summary>
internal struct ScopeCache
{
    private const int Size = 64;

    private (NamespaceScope Outer, object Addition, NamespaceScope Result)[]? entries;

    // One element is not worth a cache.
    private int misses;

    /// <summary>The scope with the binding that a name needs.</summary>
    public NamespaceScope Ensure(NamespaceScope scope, QName name) =>
        scope.Find(name.Prefix) == name.NamespaceUri ? scope : Extend(scope, name);

    /// <summary>The outer scope, overridden by the bindings and undeclarations of the inner one.</summary>
    public NamespaceScope Merge(NamespaceScope outer, NamespaceScope inner) =>
        outer == NamespaceScope.Empty || outer == inner ? inner
            : inner == NamespaceScope.Empty ? outer
            : Extend(outer, inner);

    private static NamespaceScope Compute(NamespaceScope outer, object addition)
    {
        if (addition is QName name)
            return outer.Declare(name.Prefix, name.NamespaceUri);

        var bindings = new Stack<NamespaceScope>();
        for (var inner = (NamespaceScope)addition; inner.Outer is not null; inner = inner.Outer)
            bindings.Push(inner);

        var merged = outer;
        var changed = new HashSet<string>();
        foreach (var binding in bindings)
        {
            // Looking only in the outer scope keeps the time linear in the bindings of the inner one.
            if (changed.Contains(binding.Prefix) || (outer.Find(binding.Prefix) ?? "") != binding.Uri)
            {
                merged = merged.Declare(binding.Prefix, binding.Uri);
                changed.Add(binding.Prefix);
            }
        }

        return merged;
    }

    private NamespaceScope Extend(NamespaceScope outer, object addition)
    {
        if (entries is null && ++misses < 4)
            return Compute(outer, addition);

        entries ??= new (NamespaceScope, object, NamespaceScope)[Size];
        ref var entry =
            ref entries[(RuntimeHelpers.GetHashCode(outer) ^ RuntimeHelpers.GetHashCode(addition)) & (Size - 1)];
        if (entry.Outer != outer || !ReferenceEquals(entry.Addition, addition))
            entry = (outer, addition, Compute(outer, addition));
        return entry.Result;
    }
}
