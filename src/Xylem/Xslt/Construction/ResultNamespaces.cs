using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>Decides the namespaces of literal result elements: which are excluded, and which are aliases.</summary>
internal sealed class ResultNamespaces
{
    private readonly Dictionary<string, Target> aliases = [];

    // Elements that share a scope cost least to write inside each other.
    private readonly Dictionary<Key, NamespaceScope> scopes = [];

    private ResultNamespaces(PackageCompiler package)
    {
        foreach (var declaration in package.Source.OfKind("namespace-alias").Reverse())
            Declare(declaration);

        // A prefix that is not declared is an error even if no literal result element is affected.
        foreach (var module in package.Source.Declarations.Select(each => each.Element.Parent).Distinct())
            Excluded(module);
    }

    public static ResultNamespaces Of(PackageCompiler package) =>
        package.Part(static owner => new ResultNamespaces(owner));

    /// <summary>The name that the result has for one in the stylesheet.</summary>
    public QName Alias(QName name) => aliases.TryGetValue(name.NamespaceUri, out var target)
        ? new QName(target.Uri, name.LocalName, target.Prefix)
        : name;

    /// <summary>The namespaces that a literal result element is given.</summary>
    public NamespaceScope For(XslElement element)
    {
        var excluding = element;
        while (excluding.Setter is not null && excluding.Standard("exclude-result-prefixes") is null
            && excluding.Standard("extension-element-prefixes") is null)
        {
            excluding = excluding.Setter;
        }

        var key = new Key(element.Scope, excluding);
        if (!scopes.TryGetValue(key, out var scope))
            scopes.Add(key, scope = Copy(element.Scope, Excluded(excluding)));
        return scope;
    }

    private static HashSet<string> Excluded(XslElement? element)
    {
        HashSet<string> uris = [Namespaces.Xslt];
        for (; element is not null; element = element.Parent)
        {
            if (element.Standard("exclude-result-prefixes") is { } excluded)
            {
                uris.UnionWith(excluded.Token == "#all"
                    ? element.Scope.Bindings().Select(binding => binding.Uri)
                    : Named(excluded, ErrorCode.XTSE0808, ErrorCode.XTSE0809));
            }

            if (element.Standard("extension-element-prefixes") is { } extensions)
                uris.UnionWith(Named(extensions, ErrorCode.XTSE1430, ErrorCode.XTSE1430));
        }

        return uris;
    }

    private static IEnumerable<string> Named(XslAttribute attribute, ErrorCode noPrefix, ErrorCode noDefault) =>
        attribute.Tokens.Select(token => attribute.Owner.Scope.Find(token == "#default" ? "" : token) switch
        {
            null when !XmlChars.IsNCName(token) => throw attribute.Invalid("a list of prefixes"),
            null => throw attribute.Error(noPrefix, $"the prefix {token} is not declared"),
            "" => throw attribute.Error(noDefault, "there is no default namespace for #default to name"),
            var uri => uri,
        });

    private static (string Prefix, string Uri) Binding(XslAttribute attribute)
    {
        var prefix = attribute.Token == "#default" ? "" : attribute.Token;
        return (prefix, attribute.Owner.Scope.Find(prefix)
            ?? throw attribute.Error(ErrorCode.XTSE0812, $"the prefix {prefix} is not declared"));
    }

    // Declarations come by falling precedence.
    private void Declare(Declaration declaration)
    {
        var element = declaration.Element;
        var literal = Binding(element.Required("stylesheet-prefix")).Uri;
        var (prefix, uri) = Binding(element.Required("result-prefix"));
        if (!aliases.TryAdd(literal, new Target(prefix, uri, declaration.Precedence))
            && aliases[literal] is var other && other.Precedence == declaration.Precedence && other.Uri != uri)
        {
            throw element.Error(ErrorCode.XTSE0810, $"the namespace \"{literal}\" is an alias for two namespaces");
        }
    }

    private NamespaceScope Copy(NamespaceScope source, HashSet<string> excluded)
    {
        var scope = NamespaceScope.Empty;
        foreach (var (prefix, uri) in source.Bindings())
        {
            var isReplaced = aliases.TryGetValue(uri, out var alias) && alias.Uri != uri;
            if (!isReplaced && (!excluded.Contains(uri) || aliases.Values.Any(target => target.Uri == uri)))
                scope = scope.Declare(prefix, uri);
        }

        return scope;
    }

    private sealed record Target(string Prefix, string Uri, int Precedence);

    private sealed record Key(NamespaceScope Scope, XslElement Excluding);
}
