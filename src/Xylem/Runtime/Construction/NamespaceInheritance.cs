using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// XSLT's rules for the namespaces that an element hands down. Results are kept, so that like elements share a scope.
/// </summary>
internal sealed class NamespaceInheritance
{
    private const int MostResults = 256;

    private readonly Dictionary<(NamespaceScope, NamespaceScope), NamespaceScope> results = [];

    /// <summary>
    /// The namespace nodes of a scope. That a prefix was undeclared does not stop it being inherited.
    /// </summary>
    public NamespaceScope NodesOf(NamespaceScope scope) => scope.HasUndeclaration ? Common(scope, scope) : scope;

    /// <summary>
    /// What passes through an element of that which it received: the bindings that it did not change.
    /// </summary>
    public NamespaceScope Passing(NamespaceScope received, NamespaceScope element) =>
        received == element || received == NamespaceScope.Empty ? received : Common(received, element);

    private NamespaceScope Common(NamespaceScope first, NamespaceScope second)
    {
        if (results.TryGetValue((first, second), out var common))
            return common;

        var bindings = first.Bindings();
        var changed = first == second ? 0 : bindings.RemoveAll(binding => second.Find(binding.Prefix) != binding.Uri);
        common = changed == 0 && !first.HasUndeclaration
            ? first
            : bindings.Aggregate(NamespaceScope.Empty, (scope, binding) => scope.Declare(binding.Prefix, binding.Uri));
        if (results.Count == MostResults)
            results.Clear();
        return results[(first, second)] = common;
    }
}
