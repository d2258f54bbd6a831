using Xylem.Model;

namespace Xylem;

/// <summary>The names of variables and functions as the host writes them: local, p:local or Q{uri}local.</summary>
internal static class HostNames
{
    /// <summary>Checks a name, and gives it without a leading dollar sign.</summary>
    public static string Check(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var bare = name.StartsWith('$') ? name[1..] : name;
        var isValid = Braced(bare) is { } braced
            ? XmlChars.IsNCName(braced.LocalName)
            : XmlChars.TrySplitQName(bare, out _, out _);
        return isValid
            ? bare
            : throw new ArgumentException($"\"{name}\" is not written as name, p:name or Q{{uri}}name.", nameof(name));
    }

    public static QName Resolve(string name, NamespaceScope prefixes, string defaultNamespace)
    {
        if (Braced(name) is { } braced)
            return braced;

        XmlChars.TrySplitQName(name, out var prefix, out var localName);
        var uri = prefix.Length == 0 ? defaultNamespace : prefixes.Find(prefix)
            ?? throw ErrorCode.XPST0081.Error($"the prefix of {name} is not declared in the static context");
        return new QName(uri, localName, prefix);
    }

    /// <summary>
    /// Gives each name the ways in which the host can write it: expanded, as its declaration has it, and with the
    /// prefixes of the static context. A spelling that would fit two names fits neither.
    /// </summary>
    public static Dictionary<QName, string[]> Spellings(IEnumerable<QName> names, NamespaceScope prefixes)
    {
        var bindings = prefixes.Bindings().FindAll(binding => binding.Prefix.Length > 0);
        return names
            .SelectMany(name => SpellingsOf(name).Select(spelling => (Name: name, Spelling: spelling)))
            .Distinct()
            .GroupBy(pair => pair.Spelling)
            .Where(claims => claims.Count() == 1)
            .GroupBy(claims => claims.First().Name, claims => claims.Key)
            .ToDictionary(spellings => spellings.Key, spellings => spellings.ToArray());

        IEnumerable<string> SpellingsOf(QName name) =>
        [
            name.Expanded,
            name.Lexical,
            .. bindings.Where(b => b.Uri == name.NamespaceUri).Select(b => $"{b.Prefix}:{name.LocalName}"),
        ];
    }

    private static QName? Braced(string name) =>
        name.StartsWith("Q{", StringComparison.Ordinal) && name.LastIndexOf('}') is > 0 and var end
            ? new QName(name[2..end], name[(end + 1)..])
            : null;
}
