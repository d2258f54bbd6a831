using Xylem.Model;

namespace Xylem.Functions;

/// <summary>The variables that F&amp;O 4.7.4 derives from one half of the picture of fn:format-number.</summary>
internal sealed record SubPicture(string Prefix, string Suffix, Grouping IntegerGrouping, Grouping FractionGrouping)
{
    /// <summary>100 for a percentage, 1000 for per mille, and otherwise 1.</summary>
    public int Multiplier { get; init; }

    public int ScalingFactor { get; init; }

    public int MinimumIntegerSize { get; init; }

    public int MinimumFractionSize { get; init; }

    public int MaximumFractionSize { get; init; }

    public int MinimumExponentSize { get; init; }
}

internal sealed class SubPictureParser(string text, DecimalFormat format)
{
    private readonly int[] characters = [.. text.EnumerateRunes().Select(rune => rune.Value)];

    public SubPicture Parse()
    {
        var (start, end) = (Array.FindIndex(characters, IsActive), Array.FindLastIndex(characters, IsActive) + 1);
        Require(start >= 0, "it has no digit");

        var (mantissa, exponent) = Split(characters[start..end], format.ExponentSeparator);
        var (before, after) = Split(mantissa, format.DecimalSeparator);
        Array.Reverse(before);
        var (integer, fraction) = (ReadDigits(before), ReadDigits(after));
        Require(integer.Signs + fraction.Signs > 0, "it has no digit");
        Require(Array.TrueForAll(exponent, IsDigit), "its exponent has something other than mandatory digits");

        var multiplier = ReadMultiplier();
        Require(multiplier == 1 || exponent.Length == 0, "it has both an exponent and a percent or per-mille sign");
        var picture = new SubPicture(Text(..start), Text(end..), integer.Grouping, fraction.Grouping)
        {
            Multiplier = multiplier,
            ScalingFactor = integer.Mandatory,
            MinimumIntegerSize = integer.Mandatory,
            MinimumFractionSize = fraction.Mandatory,
            MaximumFractionSize = fraction.Signs,
            MinimumExponentSize = exponent.Length,
        };
        return WithSomeDigit(picture, hasOptionalIntegerDigit: integer.Signs > integer.Mandatory);
    }

    /// <summary>Adjusts the sizes so that no number is written with no digit at all.</summary>
    private static SubPicture WithSomeDigit(SubPicture picture, bool hasOptionalIntegerDigit)
    {
        var hasExponent = picture.MinimumExponentSize > 0;
        if (picture is { MinimumIntegerSize: 0, MaximumFractionSize: 0 })
        {
            picture = hasExponent
                ? picture with { MinimumFractionSize = 1, MaximumFractionSize = 1 }
                : picture with { MinimumIntegerSize = 1 };
        }

        if (hasExponent && picture.MinimumIntegerSize == 0 && hasOptionalIntegerDigit)
            picture = picture with { MinimumIntegerSize = 1 };
        return picture is { MinimumIntegerSize: 0, MinimumFractionSize: 0 }
            ? picture with { MinimumFractionSize = 1 }
            : picture;
    }

    private static (int[] Before, int[] After) Split(int[] part, int separator) =>
        Array.IndexOf(part, separator) is >= 0 and var index ? (part[..index], part[(index + 1)..]) : (part, []);

    /// <summary>Reads one side of the mantissa, from the point outwards.</summary>
    private DigitPattern ReadDigits(int[] part)
    {
        var (mandatory, signs) = (0, 0);
        var separators = new Dictionary<int, int>();
        foreach (var c in part)
        {
            Require(c != format.DecimalSeparator, "it has two decimal separators");
            Require(IsActive(c), "it has other text among its digits");
            if (c == format.GroupingSeparator)
                Require(signs > 0 && separators.TryAdd(signs, c), "a grouping separator is out of place");
            else if (c == format.Digit)
                signs++;
            else
                Require(mandatory++ == signs++, "a mandatory digit is further from the point than an optional one");
        }

        return new DigitPattern(format.ZeroDigit, mandatory, signs, new Grouping(separators, signs));
    }

    private int ReadMultiplier()
    {
        var (percents, perMilles) =
            (characters.AsSpan().Count(format.Percent), characters.AsSpan().Count(format.PerMille));
        Require(percents + perMilles <= 1, "it has more than one percent or per-mille sign");
        return percents > 0 ? 100 : perMilles > 0 ? 1000 : 1;
    }

    private bool IsDigit(int c) => (uint)(c - format.ZeroDigit) <= 9;

    private bool IsActive(int c) =>
        IsDigit(c) || c == format.Digit || c == format.DecimalSeparator || c == format.GroupingSeparator;

    private string Text(Range range) => string.Concat(Array.ConvertAll(characters[range], char.ConvertFromUtf32));

    private void Require(bool condition, string reason)
    {
        if (!condition)
            throw ErrorCode.FODF1310.Error($"the picture {Errors.Quote(text)} is invalid: {reason}");
    }
}
