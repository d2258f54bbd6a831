using Xylem.Model;

namespace Xylem.Xslt;

internal static class ExpandedNames
{
    /// <summary>Expands an EQName, or gives null if it is none or if its prefix is not declared.</summary>
    public static QName? Parse(string text, NamespaceScope scope, string defaultNamespace, out bool isWellFormed)
    {
        text = XmlChars.Trim(text);
        if (text.StartsWith("Q{", StringComparison.Ordinal) && text.IndexOf('}') is > 0 and var close)
        {
            isWellFormed = text.LastIndexOf('{') == 1 && XmlChars.IsNCName(text.AsSpan(close + 1));
            return isWellFormed ? new QName(XmlChars.Collapse(text[2..close]), text[(close + 1)..]) : null;
        }

        isWellFormed = XmlChars.TrySplitQName(text, out var prefix, out var localName);
        return isWellFormed && (prefix.Length == 0 ? defaultNamespace : scope.Find(prefix)) is { } uri
            ? new QName(uri, localName, prefix)
            : null;
    }
}
