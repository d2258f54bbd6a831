using System.Xml.Linq;
using Xylem.Model;

namespace Xylem.Conformance.Qt3;

internal static class DecimalFormatReader
{
    public static DecimalFormat Read(XElement element)
    {
        var format = new DecimalFormat(element.Optional("name") is { } name ? element.ResolveName(name) : null);
        return format with
        {
            DecimalSeparator = Character("decimal-separator") ?? format.DecimalSeparator,
            GroupingSeparator = Character("grouping-separator") ?? format.GroupingSeparator,
            ExponentSeparator = Character("exponent-separator") ?? format.ExponentSeparator,
            MinusSign = Character("minus-sign") ?? format.MinusSign,
            Percent = Character("percent") ?? format.Percent,
            PerMille = Character("per-mille") ?? format.PerMille,
            ZeroDigit = Character("zero-digit") ?? format.ZeroDigit,
            Digit = Character("digit") ?? format.Digit,
            PatternSeparator = Character("pattern-separator") ?? format.PatternSeparator,
            Infinity = element.Optional("infinity") ?? format.Infinity,
            NaN = element.Optional("NaN") ?? format.NaN,
        };

        int? Character(string property) => element.Optional(property) is { } text ? char.ConvertToUtf32(text, 0) : null;
    }
}
