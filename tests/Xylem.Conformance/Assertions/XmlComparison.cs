using System.Text.RegularExpressions;
using System.Xml;

namespace Xylem.Conformance.Assertions;

/// <summary>Compares XML fragments as Canonical XML would, with a parser that is not the one under test.</summary>
internal static partial class XmlComparison
{
    [GeneratedRegex(@"\A<\?xml\s[^>]*\?>")]
    private static partial Regex Declaration { get; }

    /// <summary>Unless prefixes are ignored, they and the in-scope namespaces of each element must agree.</summary>
    public static bool AreEqual(string expected, string actual, bool ignoresPrefixes)
    {
        var isDeclared = Declaration.IsMatch(expected);
        expected = Declaration.Replace(expected, "");

        // White space before the first tag and after the last may be only the catalog's layout.
        return AreSame(expected, actual, ignoresPrefixes)
            || (isDeclared && AreSame(expected.TrimStart(' ', '\t', '\r', '\n'), actual, ignoresPrefixes))
            || (expected.Trim(' ', '\t', '\r', '\n') is ['<', .., '>'] bare && AreSame(bare, actual, ignoresPrefixes));
    }

    // System.Xml rejects the names that only the fifth edition of XML allows, so equal texts are not parsed.
    private static bool AreSame(string expected, string actual, bool ignoresPrefixes) =>
        expected == actual || Events(expected, ignoresPrefixes).SequenceEqual(Events(actual, ignoresPrefixes));

    private static IEnumerable<(XmlNodeType Kind, string Name, string Value)> Events(string xml, bool ignoresPrefixes)
    {
        using var reader = XmlReader.Create(new StringReader($"<fragment>{xml}</fragment>"));
        var text = "";
        while (reader.Read())
        {
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace
                or XmlNodeType.SignificantWhitespace)
            {
                text += reader.Value;
                continue;
            }

            yield return (XmlNodeType.Text, "", text);
            text = "";
            foreach (var markup in Markup(reader, ignoresPrefixes))
                yield return markup;
        }
    }

    private static List<(XmlNodeType, string, string)> Markup(XmlReader reader, bool ignoresPrefixes)
    {
        var name = NameOf(reader, ignoresPrefixes);
        List<(XmlNodeType, string, string)> events = [(reader.NodeType, name, reader.Value)];
        if (reader.NodeType != XmlNodeType.Element)
            return events;

        var isEmpty = reader.IsEmptyElement;
        foreach (var (attribute, value) in Attributes(reader, ignoresPrefixes))
            events.Add((XmlNodeType.Attribute, attribute, value));
        if (isEmpty)
            events.AddRange([(XmlNodeType.Text, "", ""), (XmlNodeType.EndElement, name, "")]);
        return events;
    }

    private static SortedDictionary<string, string> Attributes(XmlReader reader, bool ignoresPrefixes)
    {
        var attributes = new SortedDictionary<string, string>(StringComparer.Ordinal);
        if (!ignoresPrefixes)
        {
            var inScope = ((IXmlNamespaceResolver)reader).GetNamespacesInScope(XmlNamespaceScope.ExcludeXml);
            foreach (var (prefix, uri) in inScope)
                attributes[$"xmlns:{prefix}"] = uri;
        }

        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI != Namespaces.Xmlns)
                attributes[NameOf(reader, ignoresPrefixes)] = reader.Value;
        }

        return attributes;
    }

    private static string NameOf(XmlReader reader, bool ignoresPrefixes) =>
        $"{{{reader.NamespaceURI}}}{(ignoresPrefixes ? reader.LocalName : reader.Name)}";
}
