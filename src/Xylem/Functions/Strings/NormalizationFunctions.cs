using System.Text;
using Xylem.Model;

namespace Xylem.Functions;

internal static class NormalizationFunctions
{
    [Function("fn:normalize-unicode($arg as xs:string?) as xs:string")]
    [Function("fn:normalize-unicode($arg as xs:string?, $normalizationForm as xs:string) as xs:string")]
    public static string NormalizeUnicode(string text, string form = "NFC") =>
        CaseMapping.ToUpper(XmlChars.Trim(form)) switch
        {
            "" => text,
            "NFC" => Normalize(text, NormalizationForm.FormC),
            "NFD" => Normalize(text, NormalizationForm.FormD),
            "NFKC" => Normalize(text, NormalizationForm.FormKC),
            "NFKD" => Normalize(text, NormalizationForm.FormKD),
            "FULLY-NORMALIZED" =>
                Normalize(StartsWithComposingCharacter(text) ? $" {text}" : text, NormalizationForm.FormC),
            _ => throw ErrorCode.FOCH0003.Error(
                $"the normalization form {Errors.Quote(form)} is not one of NFC, NFD, NFKC, NFKD and FULLY-NORMALIZED"),
        };

    // A composing character has a combining class, or can be the second of a canonical composition.
    private static bool StartsWithComposingCharacter(string text)
    {
        if (text.Length == 0 || text[0] < '\u0300')
            return false;

        var first = Rune.GetRuneAt(Normalize(text, NormalizationForm.FormD), 0);
        return HasCombiningClass(first) || first.Value is 0x09BE or 0x09D7 or 0x0B3E or 0x0B56 or 0x0B57 or 0x0BBE
            or 0x0BD7 or 0x0CC2 or 0x0CD5 or 0x0CD6 or 0x0D3E or 0x0D57 or 0x0DCF or 0x0DDF or 0x0FB5 or 0x0FB7
            or 0x102E or 0x1B35 or (>= 0x1161 and <= 0x1175) or (>= 0x11A8 and <= 0x11C2);
    }

    // .NET does not tell the class, but marks of the highest and lowest classes change places unless it is 0.
    private static bool HasCombiningClass(Rune character) =>
        !$"\u0345{character}\u0334".IsNormalized(NormalizationForm.FormD);

    private static string Normalize(string text, NormalizationForm form)
    {
        if (Ascii.IsValid(text))
            return text;

        // Without its globalization library .NET calls every string normalized.
        if ("é".IsNormalized(NormalizationForm.FormD))
            throw ErrorCode.FOCH0003.Error("normalization needs the ICU library, which .NET is not using here");

        try
        {
            return text.Normalize(form);
        }
        catch (ArgumentException)
        {
            throw ErrorCode.FOCH0001.Error($"{Errors.Quote(text)} has a code point that is not a character");
        }
    }
}
