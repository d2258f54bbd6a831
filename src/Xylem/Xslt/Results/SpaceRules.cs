using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>The xsl:strip-space and xsl:preserve-space declarations of a package.</summary>
internal sealed class SpaceRules
{
    // By rising precedence and priority, and then in declaration order.
    private readonly List<Rule> rules;

    public SpaceRules(IEnumerable<Declaration> declarations)
    {
        List<Rule> all = [];
        foreach (var (element, precedence, _) in declarations)
        {
            if (element.Kind is not ("strip-space" or "preserve-space"))
                continue;

            foreach (var token in element.Required("elements").Tokens)
            {
                var (uri, localName) = NameTest(token, element.Required("elements"));
                var rule = new Rule(precedence, uri, localName, element.Kind == "strip-space");
                if (all.Contains(rule with { Strips = !rule.Strips }))
                    throw element.Error(ErrorCode.XTSE0270, $"the space in {token} is both stripped and preserved");
                all.Add(rule);
            }
        }

        rules = [.. all.OrderBy(rule => rule.Precedence).ThenBy(rule => rule.Priority)];
    }

    public bool StripsAny => rules.Exists(rule => rule.Strips);

    public bool Strips(QName element) => rules.FindLast(rule => rule.Matches(element))?.Strips ?? false;

    // Null stands for a wildcard.
    private static (string? Uri, string? LocalName) NameTest(string token, XslAttribute attribute)
    {
        if (token == "*")
            return (null, null);
        if (token.StartsWith("*:", StringComparison.Ordinal) && XmlChars.IsNCName(token.AsSpan(2)))
            return (null, token[2..]);
        if (token is [.., ':' or '}', '*'])
            return (attribute.ResolveName($"{token[..^1]}any").NamespaceUri, null);

        var name = attribute.ResolveName(token, attribute.Owner.Inherited("xpath-default-namespace")?.Token ?? "");
        return (name.NamespaceUri, name.LocalName);
    }

    private sealed record Rule(int Precedence, string? Uri, string? LocalName, bool Strips)
    {
        public int Priority => (Uri is null ? 0 : 1) + (LocalName is null ? 0 : 1);

        public bool Matches(QName name) =>
            (Uri is null || Uri == name.NamespaceUri) && (LocalName is null || LocalName == name.LocalName);
    }
}
