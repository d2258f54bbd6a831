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
            _ => throw ErrorCode.FOCH0003.Error(
                $"the normalization form {Errors.Quote(form)} is not one of NFC, NFD, NFKC and NFKD"),
        };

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
