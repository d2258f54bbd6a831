using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Xylem.Model;

namespace Xylem.PlanFiles;

/// <summary>
/// Keeps any string in an attribute. What XML cannot hold even as a reference is written <c>\u{1F}</c>.
/// </summary>
internal static partial class AttributeText
{
    [GeneratedRegex(@"\\u\{([0-9A-F]{1,4})\}")]
    private static partial Regex EscapedUnit { get; }

    public static void Write(string text, TextWriter output)
    {
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            var length = rest is [var high, var low, ..] && char.IsSurrogatePair(high, low) ? 2 : 1;
            output.Write(length == 1 && Escape(rest) is { } escaped ? escaped.AsSpan() : rest[..length]);
            rest = rest[length..];
        }
    }

    /// <summary>The string that an attribute stands for, once an XML parser has replaced its references.</summary>
    public static string Read(ReadOnlySpan<byte> utf8)
    {
        var text = Encoding.UTF8.GetString(utf8);
        return text.Contains(@"\u{", StringComparison.Ordinal) ? EscapedUnit.Replace(text, Unescape) : text;
    }

    private static string? Escape(ReadOnlySpan<char> rest) => rest[0] switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        var c when !XmlChars.IsChar(c) || rest.StartsWith(@"\u{") => $@"\u{{{(int)c:X}}}",
        var c when char.IsControl(c) || c is '\u2028' or '\u2029' => $"&#x{(int)c:X};",
        _ => null,
    };

    private static string Unescape(Match escape) =>
        ((char)int.Parse(escape.Groups[1].ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();
}
