using System.Collections.Immutable;
using Xylem.Binding;
using Xylem.Model;
using Xylem.Schema;
using Xylem.Syntax;

namespace Xylem.Xslt;

/// <summary>The static context of XPath at each element of a package. Most elements share one.</summary>
internal sealed class StaticContexts(CompileSettings settings)
{
    public static readonly MainModuleSyntax NoProlog = new(null, [], new ContextItemSyntax(default));

    private readonly Dictionary<Key, ExpressionBinder> binders = [];
    private readonly Dictionary<PrefixKey, NamespaceScope> prefixes = [];

    /// <summary>The global variables and the functions that expressions can name.</summary>
    public SymbolTable Symbols { get; } = new();

    /// <summary>It is set before any expression or type is compiled.</summary>
    public SchemaSet? Schemas { get; set; } = settings.Schemas;

    /// <summary>They are set before any expression is compiled.</summary>
    public ImmutableArray<DecimalFormat> DecimalFormats { get; set; } = settings.DecimalFormats;

    /// <summary>It is set before any expression is compiled, in a library package.</summary>
    public string? Package { get; set; }

    public ExpressionBinder BinderFor(XslElement element)
    {
        var key = new Key(element.IsBackwardsCompatible, element.BaseUri, CollationFor(element), PrefixesFor(element));
        if (!binders.TryGetValue(key, out var binder))
            binders.Add(key, binder = new ExpressionBinder(ModuleFor(key)));
        return binder;
    }

    public TypeBinder TypesFor(XslElement element) => new(PrefixesFor(element), Schemas, settings.Features);

    /// <summary>The element's namespaces, with the xpath-default-namespace for the empty prefix.</summary>
    public NamespaceScope PrefixesFor(XslElement element)
    {
        var key = new PrefixKey(element.Scope, element.Inherited("xpath-default-namespace")?.Token ?? "");
        if (!prefixes.TryGetValue(key, out var scope))
            prefixes.Add(key, scope = key.Scope.Ensure("", key.DefaultNamespace));
        return scope;
    }

    /// <summary>The default collation.</summary>
    public Collation CollationFor(XslElement element)
    {
        if (element.Inherited("default-collation") is not { } attribute)
            return Find(settings.DefaultCollation) ?? Collation.Codepoint;

        return attribute.Tokens.Select(uri => Find(Uris.Resolve(uri, attribute.Owner.BaseUri)))
                .FirstOrDefault(collation => collation is not null)
            ?? throw attribute.Error(ErrorCode.XTSE0125, $"no collation in {Errors.Quote(attribute.Value)} is known");
    }

    /// <summary>The collation that has an absolute URI, or null.</summary>
    public Collation? Find(string uri) => settings.Collations?.Invoke(uri) ?? Collation.Find(uri);

    private ModuleContext ModuleFor(Key key) => new(
        NoProlog, settings with { Language = Language.XPath, IsXPath10Compatible = key.IsCompatible }, key.BaseUri)
    {
        Prefixes = key.Prefixes,
        DefaultFunctionNamespace = Namespaces.Functions,
        DefaultCollation = key.Collation,
        DecimalFormats = DecimalFormats,
        Schemas = Schemas,
        Visible = Symbols,
        Package = Package,
    };

    private sealed record Key(bool IsCompatible, string? BaseUri, Collation Collation, NamespaceScope Prefixes);

    private sealed record PrefixKey(NamespaceScope Scope, string DefaultNamespace);
}
