using System.Globalization;
using Xylem.Model;

namespace Xylem.Functions;

/// <summary>What a date picture has between brackets, such as <c>MNn,3-3</c>.</summary>
/// <param name="Component">The component specifier.</param>
/// <param name="Presentation">The first presentation modifier, and whether the second asks for an ordinal.</param>
/// <param name="IsTraditional">Whether the second presentation modifier is <c>t</c>.</param>
/// <param name="MinimumWidth">0 if there is none.</param>
/// <param name="MaximumWidth">Null if there is none.</param>
internal sealed record VariableMarker(
    char Component, IntegerPicture Presentation, bool IsTraditional, int MinimumWidth, int? MaximumWidth)
{
    private const int WidestPadding = 1 << 20;

    public bool IsName => Presentation.Token is "n" or "N" or "Nn";

    public static VariableMarker Parse(string marker)
    {
        var text = string.Concat(XmlChars.Tokens(marker));
        if (text.Length == 0 || !"YMDdFWwHhPmsfZzCE".Contains(text[0]))
            throw Invalid(marker, "it does not start with the letter of a component");

        var comma = text.LastIndexOf(',');
        var (minimum, maximum) = comma < 0 ? default : ParseWidths(text[(comma + 1)..], marker);
        var modifiers = comma < 0 ? text[1..] : text[1..comma];
        var second = modifiers is [_, .., 'a' or 't' or 'c' or 'o'] ? modifiers[^1] : default(char?);
        var token = second is null ? modifiers : modifiers[..^1];
        if (!IsSupported(token, text[0]))
            token = DefaultToken(text[0]);

        var digits = DigitPattern.Parse(token, ErrorCode.FOFD1340, isFraction: text[0] == 'f');
        return new VariableMarker(
            text[0], new IntegerPicture(token, digits, second == 'o'), second == 't', minimum, maximum);
    }

    private static bool IsSupported(string token, char component) => token switch
    {
        "n" or "N" or "Nn" => "MFPZzCE".Contains(component),
        _ when "PCE".Contains(component) => false,
        _ when token.EnumerateRunes().Any(System.Text.Rune.IsDigit) => true,
        _ when component is 'Z' or 'z' => token == "Z",
        _ => component != 'f' && Numbering.Format(token, 1, isOrdinal: false) is not null,
    };

    private static string DefaultToken(char component) => component switch
    {
        'F' or 'P' or 'C' or 'E' => "n",
        'm' or 's' => "01",
        'Z' or 'z' => "01:01",
        _ => "1",
    };

    private static (int Minimum, int? Maximum) ParseWidths(string text, string marker)
    {
        var dash = text.IndexOf('-');
        var minimum = ParseWidth(dash < 0 ? text : text[..dash], marker) ?? 0;
        var maximum = dash < 0 ? null : ParseWidth(text[(dash + 1)..], marker);
        if (maximum < minimum)
            throw Invalid(marker, "its maximum width is less than its minimum");
        if (minimum > WidestPadding)
            throw ErrorCode.XPDY0130.Error($"the minimum width in {Errors.Quote(marker)} is too large");
        return (minimum, maximum);
    }

    private static int? ParseWidth(string text, string marker)
    {
        if (text == "*")
            return null;
        if (text.AsSpan().ContainsAnyExceptInRange('0', '9') || !text.AsSpan().ContainsAnyExcept('0'))
            throw Invalid(marker, "a width is a positive number or *");
        return int.TryParse(text, CultureInfo.InvariantCulture, out var width) ? width : int.MaxValue;
    }

    private static XylemException Invalid(string marker, string reason) =>
        ErrorCode.FOFD1340.Error($"the variable marker {Errors.Quote($"[{marker}]")} is invalid: {reason}");
}
