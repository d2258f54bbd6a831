using Xylem.Model;

namespace Xylem.Functions;

/// <summary>Functions related to QNames.</summary>
internal static class QNameFunctions
{
    [Function("fn:resolve-QName($qname as xs:string?, $element as element()) as xs:QName?")]
    public static QName? ResolveQName(string? lexical, Node element)
    {
        if (lexical is null)
            return null;

        var (prefix, localName) = Split(lexical);
        var uri = element.Scope.Find(prefix)
            ?? throw ErrorCode.FONS0004.Error($"the prefix {Errors.Quote(prefix)} is not in scope for {element}");
        return new QName(uri, localName, prefix);
    }

    [Function("fn:QName($paramURI as xs:string?, $paramQName as xs:string) as xs:QName")]
    public static QName MakeQName(string uri, string lexical)
    {
        var (prefix, localName) = Split(lexical);
        return prefix.Length == 0 || uri.Length > 0
            ? new QName(uri, localName, prefix)
            : throw ErrorCode.FOCA0002.Error($"the name {Errors.Quote(lexical)} has a prefix but no namespace");
    }

    [Function("fn:prefix-from-QName($arg as xs:QName?) as xs:NCName?")]
    public static Item PrefixFromQName(QName? name) => name is null or { Prefix: "" } ? default : NCName(name.Prefix);

    [Function("fn:local-name-from-QName($arg as xs:QName?) as xs:NCName?")]
    public static Item LocalNameFromQName(QName? name) => name is null ? default : NCName(name.LocalName);

    [Function("fn:namespace-uri-from-QName($arg as xs:QName?) as xs:anyURI?")]
    public static Item NamespaceUriFromQName(QName? name) => Item.AnyUri(name?.NamespaceUri);

    [Function("fn:namespace-uri-for-prefix($prefix as xs:string?, $element as element()) as xs:anyURI?")]
    public static Item NamespaceUriForPrefix(string prefix, Node element) =>
        element.Scope.Find(prefix) is { Length: > 0 } uri ? Item.AnyUri(uri) : default;

    [Function("fn:in-scope-prefixes($element as element()) as xs:string*")]
    public static Sequence InScopePrefixes(Node element)
    {
        var prefixes = new SequenceBuilder();
        prefixes.Add(Item.String("xml"));
        foreach (var (prefix, _) in element.Scope.Bindings())
            prefixes.Add(Item.String(prefix));
        return prefixes.Build();
    }

    private static Item NCName(string name) => Item.Box(BuiltInTypes.NCName, name);

    private static (string Prefix, string LocalName) Split(string lexical) =>
        XmlChars.TrySplitQName(lexical, out var prefix, out var localName)
            ? (prefix, localName)
            : throw ErrorCode.FOCA0002.Error($"{Errors.Quote(lexical)} is not a QName");
}
