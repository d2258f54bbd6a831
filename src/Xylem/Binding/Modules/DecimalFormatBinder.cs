using System.Text;
using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Checks a decimal format declaration.</summary>
internal static class DecimalFormatBinder
{
    public static string[] Properties =>
    [
        "infinity", "NaN", "decimal-separator", "grouping-separator", "exponent-separator", "pattern-separator",
        "minus-sign", "percent", "per-mille", "digit", "zero-digit",
    ];

    public static DecimalFormat Bind(QName? name, DecimalFormatDeclarationSyntax syntax)
    {
        var format = new DecimalFormat(name);
        HashSet<string> given = [];
        foreach (var property in syntax.Properties)
        {
            if (!given.Add(property.Name))
                throw ErrorCode.XQST0114.Error($"{property.Name} is given twice", property.Position);
            format = With(format, property, ErrorCode.XQST0097, ErrorCode.XQST0097);
        }

        RequireDistinctCharacters(format, ErrorCode.XQST0098, syntax.Position);
        return format;
    }

    public static DecimalFormat With(
        DecimalFormat format, DecimalFormatPropertySyntax property, ErrorCode invalid, ErrorCode notZero) =>
        property.Name switch
        {
            "infinity" => format with { Infinity = property.Value },
            "NaN" => format with { NaN = property.Value },
            "decimal-separator" => format with { DecimalSeparator = Character(property, invalid) },
            "grouping-separator" => format with { GroupingSeparator = Character(property, invalid) },
            "exponent-separator" => format with { ExponentSeparator = Character(property, invalid) },
            "pattern-separator" => format with { PatternSeparator = Character(property, invalid) },
            "minus-sign" => format with { MinusSign = Character(property, invalid) },
            "percent" => format with { Percent = Character(property, invalid) },
            "per-mille" => format with { PerMille = Character(property, invalid) },
            "digit" => format with { Digit = Character(property, invalid) },
            _ => format with { ZeroDigit = Zero(property, invalid, notZero) },
        };

    private static int Character(DecimalFormatPropertySyntax property, ErrorCode invalid) =>
        property.Value.Length > 0 && Rune.TryGetRuneAt(property.Value, 0, out var rune)
        && rune.Utf16SequenceLength == property.Value.Length
            ? rune.Value
            : throw Invalid(property, invalid, "one character");

    private static int Zero(DecimalFormatPropertySyntax property, ErrorCode invalid, ErrorCode notZero) =>
        new Rune(Character(property, invalid)) is var rune && Rune.IsDigit(rune) && Rune.GetNumericValue(rune) == 0
            ? rune.Value
            : throw Invalid(property, notZero, "a digit whose value is zero");

    private static XylemException Invalid(DecimalFormatPropertySyntax property, ErrorCode code, string expected) =>
        code.Error($"{property.Name} must be {expected}, not {Errors.Quote(property.Value)}", property.Position);

    public static void RequireDistinctCharacters(DecimalFormat format, ErrorCode code, SourcePosition position)
    {
        HashSet<int> used = [.. Enumerable.Range(format.ZeroDigit, 10)];
        int[] signs =
        [
            format.DecimalSeparator, format.GroupingSeparator, format.ExponentSeparator, format.PatternSeparator,
            format.Percent, format.PerMille, format.Digit,
        ];
        foreach (var sign in signs)
        {
            if (!used.Add(sign))
                throw code.Error($"\"{new Rune(sign)}\" would have two meanings in a picture", position);
        }
    }
}
