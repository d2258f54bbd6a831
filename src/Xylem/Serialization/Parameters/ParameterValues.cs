using System.Globalization;
using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>Checks the text of a parameter, and gives it one form that depends on no namespace bindings.</summary>
internal static class ParameterValues
{
    private const string PublicIdPunctuation = " \r\n-'()+,./:=?;!*#@$_%";
    private const NumberStyles DecimalStyle = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    /// <summary>The canonical text, or null if the value is not permitted.</summary>
    public static string? Canonical(Parameter parameter, string text, NamespaceScope scope)
    {
        var token = XmlChars.Trim(text);
        return parameter switch
        {
            _ when parameter.IsBoolean => YesOrNo(token),
            Parameter.Standalone => token == "omit" ? token : YesOrNo(token),
            Parameter.Method => token is "json" or "adaptive" or "Q{}json" or "Q{}adaptive"
                ? ParseName(token, scope, "")!.LocalName
                : DocumentMethod(token, scope),
            Parameter.JsonNodeOutputMethod => DocumentMethod(token, scope),
            Parameter.CdataSectionElements or Parameter.SuppressIndentation =>
                ParseNames(token, scope) is { } names ? FormatNames(names) : null,
            Parameter.DoctypePublic => text.All(IsPublicIdChar) ? text : null,
            Parameter.DoctypeSystem => text.Contains('"') && text.Contains('\'') ? null : text,
            Parameter.Encoding => token.Length > 0 && !token.AsSpan().ContainsAnyExceptInRange('!', '~') ? token : null,
            Parameter.HtmlVersion => ParseDecimal(token) is null ? null : token,
            Parameter.NormalizationForm => token.Length > 0 && XmlChars.IsNCName($"_{token.Replace(':', '_')}")
                ? token
                : null,
            Parameter.UseCharacterMaps => CharacterMap.Parse(token) is null ? null : token,
            Parameter.ItemSeparator => text,
            _ => token,
        };
    }

    /// <summary>What an error message says that a parameter must be.</summary>
    public static string Expectation(Parameter parameter) => parameter switch
    {
        Parameter.Standalone => "yes, no or omit",
        Parameter.Method => "xml, xhtml, html, text, json or adaptive",
        Parameter.JsonNodeOutputMethod => "xml, xhtml, html or text",
        Parameter.CdataSectionElements or Parameter.SuppressIndentation => "a list of names with declared prefixes",
        Parameter.DoctypePublic => "a public identifier",
        Parameter.DoctypeSystem => "free of either apostrophes or quotation marks",
        Parameter.Encoding => "the name of an encoding",
        Parameter.HtmlVersion => "a decimal number",
        Parameter.NormalizationForm => "NFC, NFD, NFKC, NFKD, fully-normalized or none",
        Parameter.UseCharacterMaps => "a list of character=string pairs, with both sides percent-encoded",
        _ => "yes or no",
    };

    public static decimal? ParseDecimal(string text) =>
        decimal.TryParse(text, DecimalStyle, CultureInfo.InvariantCulture, out var value) ? value : null;

    public static string FormatNames(IEnumerable<QName> names) => string.Join(' ', names.Select(name => name.Expanded));

    /// <summary>Reads a list of element names, or gives null.</summary>
    public static List<QName>? ParseNames(string text, NamespaceScope scope)
    {
        List<QName> names = [];
        for (var rest = text.AsSpan().Trim(XmlChars.Whitespace); !rest.IsEmpty;)
        {
            // The URI of a name may have spaces in it.
            var uriEnd = rest.StartsWith("Q{") ? Math.Max(rest.IndexOf('}'), 0) : 0;
            var end = rest[uriEnd..].IndexOfAny(XmlChars.Whitespace) is >= 0 and var gap ? uriEnd + gap : rest.Length;
            if (ParseName(rest[..end].ToString(), scope, scope.Find("")!) is not { } name)
                return null;
            names.Add(name);
            rest = rest[end..].TrimStart(XmlChars.Whitespace);
        }

        return names;
    }

    private static string? YesOrNo(string token) => token switch
    {
        "yes" or "true" or "1" => "yes",
        "no" or "false" or "0" => "no",
        _ => null,
    };

    private static string? DocumentMethod(string token, NamespaceScope scope) => ParseName(token, scope, "") switch
    {
        { NamespaceUri.Length: > 0 } extension => extension.Expanded,
        { LocalName: "xml" or "xhtml" or "html" or "text" } standard => standard.LocalName,
        _ => null,
    };

    private static QName? ParseName(string token, NamespaceScope scope, string defaultNamespace)
    {
        if (token.StartsWith("Q{", StringComparison.Ordinal) && token.LastIndexOf('}') is > 0 and var brace)
        {
            var local = token[(brace + 1)..];
            return XmlChars.IsNCName(local) ? new QName(XmlChars.Collapse(token[2..brace]), local) : null;
        }

        return XmlChars.TrySplitQName(token, out var prefix, out var localName)
            && (prefix.Length == 0 ? defaultNamespace : scope.Find(prefix)) is { } uri
            ? new QName(uri, localName)
            : null;
    }

    private static bool IsPublicIdChar(char c) => char.IsAsciiLetterOrDigit(c) || PublicIdPunctuation.Contains(c);
}
