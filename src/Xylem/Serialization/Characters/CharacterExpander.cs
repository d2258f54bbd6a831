using System.Globalization;
using System.Text;

namespace Xylem.Serialization;

/// <summary>The character expansion phase: character mapping, then Unicode normalization, then escaping.</summary>
internal sealed class CharacterExpander
{
    private readonly OutputBuffer output;
    private readonly CharacterMap? map;
    private readonly NormalizationForm? form;
    private readonly bool isFullyNormalized;
    private readonly bool onlyEscapes;

    public CharacterExpander(OutputBuffer output, SerializationParameters parameters)
    {
        this.output = output;
        map = parameters[Parameter.UseCharacterMaps] is { Length: > 0 } text ? CharacterMap.Parse(text) : null;
        var formName = parameters[Parameter.NormalizationForm];
        isFullyNormalized = formName == "fully-normalized";
        form = formName switch
        {
            null or "none" => null,
            "NFC" or "fully-normalized" => NormalizationForm.FormC,
            "NFD" => NormalizationForm.FormD,
            "NFKC" => NormalizationForm.FormKC,
            "NFKD" => NormalizationForm.FormKD,
            _ => throw ErrorCode.SESU0011.Error($"there is no normalization form {Errors.Quote(formName)}"),
        };
        onlyEscapes = map is null && form is null && output.OutputEncoding.IsUnicode;
    }

    public void Write(ReadOnlySpan<byte> text, Escaping escaping)
    {
        if (onlyEscapes)
            escaping.Write(text, output);
        else
            Expand(text, escaping);
    }

    /// <summary>Escapes text that is to be neither mapped nor normalized.</summary>
    public void Escape(ReadOnlySpan<byte> text, Escaping escaping)
    {
        while (output.OutputEncoding.IndexOfMissing(text, out var missing) is >= 0 and var index)
        {
            escaping.Write(text[..index], output);
            escaping.WriteMissing(missing, output);
            Rune.DecodeFromUtf8(text[index..], out _, out var width);
            text = text[(index + width)..];
        }

        escaping.Write(text, output);
    }

    public ReadOnlySpan<byte> Normalize(ReadOnlySpan<byte> text)
    {
        if (form is not { } wanted || Ascii.IsValid(text))
            return text;

        var normalized = Encoding.UTF8.GetString(text).Normalize(wanted);
        if (isFullyNormalized && IsComposing(Rune.GetRuneAt(normalized, 0)))
        {
            throw ErrorCode.SERE0012.Error(
                $"{Errors.Quote(normalized)} starts with a combining character, so it cannot be fully normalized");
        }

        return Encoding.UTF8.GetBytes(normalized);
    }

    // Besides the marks, Hangul vowels and final consonants compose with what precedes them.
    private static bool IsComposing(Rune character) =>
        Rune.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
        || character.Value is (>= 0x1161 and <= 0x1175) or (>= 0x11A8 and <= 0x11C2);

    private void Expand(ReadOnlySpan<byte> text, Escaping escaping)
    {
        while (map?.FindFirst(text, out var index, out var width) is { } replacement)
        {
            Escape(Normalize(text[..index]), escaping);
            output.Write(replacement);
            text = text[(index + width)..];
        }

        Escape(Normalize(text), escaping);
    }
}
