using System.Buffers;
using System.Text;

namespace Xylem.Serialization;

/// <summary>The value of use-character-maps. As text it is such as <c>%C2%AB=%3C%25 x=y</c>.</summary>
internal sealed class CharacterMap
{
    private readonly Dictionary<int, byte[]> replacements = [];

    public static bool IsOneCharacter(string text) =>
        Rune.DecodeFromUtf16(text, out _, out var width) == OperationStatus.Done && width == text.Length;

    public static string Format(IEnumerable<KeyValuePair<string, string>> entries) => string.Join(
        ' ', entries.Select(entry => $"{Uri.EscapeDataString(entry.Key)}={Uri.EscapeDataString(entry.Value)}"));

    /// <summary>Reads what <see cref="Format"/> writes, or gives null.</summary>
    public static CharacterMap? Parse(string text)
    {
        var map = new CharacterMap();
        foreach (var entry in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (entry.Split('=', 2) is not [var key, var value])
                return null;

            var character = Uri.UnescapeDataString(key);
            var replacement = Encoding.UTF8.GetBytes(Uri.UnescapeDataString(value));
            if (!IsOneCharacter(character) || !map.replacements.TryAdd(char.ConvertToUtf32(character, 0), replacement))
                return null;
        }

        return map;
    }

    /// <summary>Finds the first mapped character, and gives its replacement; or null if there is none.</summary>
    public byte[]? FindFirst(ReadOnlySpan<byte> text, out int index, out int width)
    {
        width = 0;
        for (index = 0; index < text.Length; index += width)
        {
            Rune.DecodeFromUtf8(text[index..], out var rune, out width);
            if (replacements.TryGetValue(rune.Value, out var replacement))
                return replacement;
        }

        return null;
    }
}
