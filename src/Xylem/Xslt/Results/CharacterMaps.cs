using Xylem.Serialization;

namespace Xylem.Xslt;

/// <summary>The xsl:character-map declarations of a package, each as the text of a serialization parameter.</summary>
internal sealed class CharacterMaps
{
    private readonly Dictionary<QName, XslElement> declared;

    // Null while a map is being expanded.
    private readonly Dictionary<XslElement, string?> expanded = [];

    public CharacterMaps(Package package)
    {
        declared = PackageCompiler
            .Winners(package.OfKind("character-map"), each => Variables.NameOf(each).Expanded, ErrorCode.XTSE1580)
            .ToDictionary(each => Variables.NameOf(each.Element), each => each.Element);
        foreach (var declaration in package.OfKind("character-map"))
            Expand(declaration.Element);
    }

    /// <summary>Joins maps. Of two entries for one character, the later wins.</summary>
    public static string Merge(IEnumerable<string> maps) => string.Join(
        ' ',
        maps.SelectMany(map => map.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .GroupBy(entry => entry[..entry.IndexOf('=')], (_, entries) => entries.Last()));

    /// <summary>The maps that a use-character-maps attribute names, as one.</summary>
    public string Expand(XslAttribute names) => Merge(names.Tokens.Select(token => Expand(
        declared.GetValueOrDefault(names.ResolveName(token))
        ?? throw names.Error(ErrorCode.XTSE1590, $"there is no character map named {token}"))));

    private static KeyValuePair<string, string> Entry(XslElement element)
    {
        var character = element.Required("character");
        return CharacterMap.IsOneCharacter(character.Value)
            ? new(character.Value, element.Required("string").Value)
            : throw character.Invalid("one character");
    }

    private string Expand(XslElement map)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(map, Expand);
        if (!expanded.TryAdd(map, null))
            return expanded[map] ?? throw map.Error(ErrorCode.XTSE1600, "the character map uses itself");

        var used = map["use-character-maps"] is { } names ? Expand(names) : "";
        return expanded[map] = Merge([used, CharacterMap.Format(map.ChildrenOfKind("output-character").Select(Entry))]);
    }
}
