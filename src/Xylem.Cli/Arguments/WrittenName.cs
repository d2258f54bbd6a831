using Xylem.Binding;
using Xylem.Model;

namespace Xylem.Cli.Arguments;

/// <summary>A name on the command line: <c>name</c>, <c>prefix:name</c> or <c>Q{uri}name</c>.</summary>
internal static class WrittenName
{
    public static bool IsValid(string text) => Braced(text) is not null || XmlChars.TrySplitQName(text, out _, out _);

    /// <summary>The name, or null if it is not valid or its prefix is unknown.</summary>
    public static QName? Resolve(string text, NamespaceScope prefixes)
    {
        if (!XmlChars.TrySplitQName(text, out var prefix, out var localName))
            return Braced(text);

        var uri = prefix.Length == 0 ? "" : prefixes.Find(prefix) ?? Names.Predeclared.Find(prefix);
        return uri is null ? null : new QName(uri, localName, prefix);
    }

    private static QName? Braced(string text) =>
        text is ['Q', '{', ..] && text.IndexOf('}') is > 0 and var brace && XmlChars.IsNCName(text.AsSpan(brace + 1))
            ? new QName(text[2..brace], text[(brace + 1)..])
            : null;
}
