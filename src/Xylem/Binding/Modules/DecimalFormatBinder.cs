using System.Text;
using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Checks a decimal format declaration.</summary>
internal static class DecimalFormatBinder
{
    public static DecimalFormat Bind(QName? name, DecimalFormatDeclarationSyntax syntax)
    {
        var format = new DecimalFormat(name);
        HashSet<string> given = [];
        foreach (var property in syntax.Properties)
        {
            if (!given.Add(property.Name))
                throw ErrorCode.XQST0114.Error($"{property.Name} is given twice", property.Position);
            format = With(format, property);
        }

        RequireDistinctCharacters(format, syntax.Position);
        return format;
    }

    private static DecimalFormat With(DecimalFormat format, DecimalFormatPropertySyntax property) =>
        property.Name switch
        {
            "infinity" => format with { Infinity = property.Value },
            "NaN" => format with { NaN = property.Value },
            "decimal-separator" => format with { DecimalSeparator = Character(property) },
            "grouping-separator" => format with { GroupingSeparator = Character(property) },
            "exponent-separator" => format with { ExponentSeparator = Character(property) },
            "pattern-separator" => format with { PatternSeparator = Character(property) },
            "minus-sign" => format with { MinusSign = Character(property) },
            "percent" => format with { Percent = Character(property) },
            "per-mille" => format with { PerMille = Character(property) },
            "digit" => format with { Digit = Character(property) },
            _ => format with { ZeroDigit = Zero(property) },
        };

    private static int Character(DecimalFormatPropertySyntax property) =>
        property.Value.Length > 0 && Rune.TryGetRuneAt(property.Value, 0, out var rune)
        && rune.Utf16SequenceLength == property.Value.Length
            ? rune.Value
            : throw Invalid(property, "one character");

    private static int Zero(DecimalFormatPropertySyntax property) =>
        new Rune(Character(property)) is var rune && Rune.IsDigit(rune) && Rune.GetNumericValue(rune) == 0
            ? rune.Value
            : throw Invalid(property, "a digit whose value is zero");

    private static XylemException Invalid(DecimalFormatPropertySyntax property, string expected) =>
        ErrorCode.XQST0097.Error(
            $"{property.Name} must be {expected}, not {Errors.Quote(property.Value)}", property.Position);

    private static void RequireDistinctCharacters(DecimalFormat format, SourcePosition position)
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
                throw ErrorCode.XQST0098.Error($"\"{new Rune(sign)}\" would have two meanings in a picture", position);
        }
    }
}
