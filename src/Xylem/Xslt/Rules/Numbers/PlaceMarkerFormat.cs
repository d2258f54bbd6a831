using System.Globalization;
using System.Numerics;
using System.Text;
using Xylem.Functions;
using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>The attribute format of xsl:number: format tokens, and what stands around and between them.</summary>
internal sealed class PlaceMarkerFormat
{
    private readonly string prefix = "";
    private readonly string suffix = "";
    private readonly List<(string Separator, string Token)> tokens = [];

    private PlaceMarkerFormat(string format)
    {
        for (var next = 0; next < format.Length;)
        {
            var (between, token) = (Run(format, ref next, false), Run(format, ref next, true));
            if (tokens.Count == 0)
                prefix = between;
            if (token.Length == 0)
                suffix = between;
            else
                tokens.Add((tokens.Count == 0 ? "." : between, token));
        }

        if (tokens.Count == 0)
            tokens.Add((".", "1"));
    }

    [Function("xsl:format-place-marker($numbers as xs:anyAtomicType*, $format as xs:string?, $start-at as xs:string?, "
        + "$separator as xs:string?, $size as xs:string?, $ordinal as xs:string?, $lang as xs:string?, "
        + "$letter-value as xs:string?) as xs:string")]
    public static string Format(
        Sequence numbers, string? format, string? startAt, string? separator, string? size, string? ordinal,
        string? language, string? letterValue)
    {
        var parts = PictureCache<PlaceMarkerFormat>.Get(format ?? "1", null, static (text, _) => new(text));
        var (style, starts) = (NumeralStyle.Of(separator, size, ordinal, language, letterValue), StartsOf(startAt));
        var text = new StringBuilder(parts.prefix);
        for (var i = 0; i < numbers.Count; i++)
        {
            var (before, token) = parts.tokens[Math.Min(i, parts.tokens.Count - 1)];
            text.Append(i == 0 ? "" : before).Append(numbers[i].Kind.IsNumeric
                ? style.Format(numbers[i].AsBigInteger + starts[Math.Min(i, starts.Length - 1)] - 1, token)
                : numbers[i].AsString);
        }

        return text.Append(parts.suffix).ToString();
    }

    private static BigInteger[] StartsOf(string? startAt) => startAt is null
        ? [1]
        : Array.ConvertAll(XmlChars.Collapse(startAt).Split(' '), token => !token.StartsWith('+')
            && BigInteger.TryParse(token, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var start)
            ? start
            : throw NumeralStyle.Invalid("start-at", "a list of integers", startAt));

    private static string Run(string format, ref int next, bool isAlphanumeric)
    {
        var start = next;
        while (next < format.Length && Rune.GetRuneAt(format, next) is var rune
            && (Rune.IsLetter(rune) || Rune.IsNumber(rune)) == isAlphanumeric)
        {
            next += rune.Utf16SequenceLength;
        }

        return format[start..next];
    }
}
