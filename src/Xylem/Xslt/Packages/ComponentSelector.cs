using System.Globalization;

namespace Xylem.Xslt;

/// <summary>One token in the names attribute of an xsl:expose or xsl:accept. A part that is null matches all.</summary>
internal sealed record ComponentSelector(XslElement Element, string Token, string? Uri, string? LocalName, int? Arity)
{
    public bool IsWildcard => Uri is null || LocalName is null;

    public Visibility Visibility => Component.VisibilityOf(Element)!.Value;

    private string Kind => Element.Required("component").Token;

    /// <summary>The tokens of some elements, those that take precedence first.</summary>
    public static List<ComponentSelector> Of(IEnumerable<XslElement> elements) =>
    [
        .. elements.SelectMany(element => element.Required("names").Tokens.Select(token => Parse(element, token)))
            .Reverse()
            .OrderBy(each => (each.Uri is null ? 1 : 0) + (each.LocalName is null ? 1 : 0)),
    ];

    public bool Matches(ComponentId id) => (Kind == "*" || Kind == id.Kind)
        && (Arity is null || (id.Kind == "function" && Arity == id.Arity))
        && (Uri ?? id.Name.NamespaceUri) == id.Name.NamespaceUri
        && (LocalName ?? id.Name.LocalName) == id.Name.LocalName;

    /// <summary>True if it names a component in full, which for a function takes its arity.</summary>
    public bool Names(Component component) =>
        !component.IsParameter && Matches(component.Id) && (Kind != "function" || Arity is not null);

    private static ComponentSelector Parse(XslElement element, string token)
    {
        var names = element.Required("names");
        var selector = token switch
        {
            "*" => new ComponentSelector(element, token, null, null, null),
            ['*', ':', .. var local] => new(element, token, null, names.ResolveName(local).LocalName, null),
            [.. var start, '*'] when start is [.., ':' or '}'] =>
                new(element, token, NamespaceOf(start, names), null, null),
            _ => Named(names, token),
        };
        if (selector is { Kind: "*", IsWildcard: false })
        {
            throw names.Error(
                element.Kind == "expose" ? ErrorCode.XTSE3022 : ErrorCode.XTSE3032,
                $"{token} must be a wildcard, since the component is *");
        }

        return selector;
    }

    private static string NamespaceOf(string wildcardStart, XslAttribute names) =>
        ExpandedNames.Parse(wildcardStart + "any", names.Owner.Scope, "", out _)?.NamespaceUri
        ?? throw names.Invalid("names and wildcards whose prefixes are declared");

    private static ComponentSelector Named(XslAttribute names, string token)
    {
        var hash = token.LastIndexOf('#');
        int? arity = hash > 0
            && int.TryParse(token.AsSpan(hash + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
        var name = names.ResolveName(arity is null ? token : token[..hash]);
        return new(names.Owner, token, name.NamespaceUri, name.LocalName, arity);
    }
}
