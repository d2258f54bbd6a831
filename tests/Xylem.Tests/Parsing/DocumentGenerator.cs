using System.Text;
using CsCheck;

namespace Xylem.Tests.Parsing;

/// <summary>
/// Generates documents, and damages them. Names keep to the letters that XmlReader knows: it has the name characters
/// of the fourth edition of XML 1.0, and the fifth has many more.
/// </summary>
internal static class DocumentGenerator
{
    private static readonly Gen<string> Name = OneOf(
        "a", "b", "p:a", "q:a", "é", "日本", "x-1.y_", "sixteen-bytes-16", "sixteen-bytes-16x",
        "p:a-name-of-well-over-32-bytes-length");

    private static readonly Gen<string> Space = OneOf(" ", " ", "\n", "\r\n", "\t ");

    private static readonly Gen<string> Characters = OneOf(
        "x", " ", "\n", "\r", "\r\n", "\t", "é", "€", "\uFFFD", "\u0085", ">.", "]", "]].", "=", "/", ";",
        "a longer run of plain text").Array[0, 4].Select(parts => string.Concat(parts));

    private static readonly Gen<string> Text = Gen.OneOf(
        Characters,
        OneOf("&amp;", "&lt;", "&gt;", "&quot;", "&apos;", "&#13;", "&#x9;", "&#x1F600;", "&#0233;", " 😀"))
        .Array[0, 3].Select(parts => string.Concat(parts));

    private static readonly Gen<string> Miscellany = Gen.OneOf(
        Space,
        Characters.Select(text => $"<!--{text}<&- -->"),
        Characters.Select(text => $"<?target {text}?<?>"),
        Gen.Const("<?xml-t?>"));

    private static readonly Gen<string> Attributes = Gen.Select(
        Gen.OneOf(
            Gen.Select(Name, Text).Where(pair => pair.Item1 != "q:a"),
            Gen.Select(OneOf("xmlns", "xmlns:p", "xmlns:q"), OneOf("u", "v", "urn:&amp;")),
            OneOf(("xmlns", ""), ("xml:id", " i  d "), ("xml:lang", "en"), ("q:b", ""))),
        Space,
        OneOf("=\"{0}'\"", "='{0}'", " = '{0}'"),
        (pair, space, form) => (pair.Item1, Text: space + pair.Item1 + form.Replace("{0}", pair.Item2)))
        .Array[0, 4].Select(all => string.Concat(all.DistinctBy(one => one.Item1).Select(one => one.Text)));

    private static readonly Gen<string> Element = Gen.Recursive<string>((depth, element) => Gen.Select(
        Name,
        Attributes,
        OneOf("", "", " "),
        Gen.OneOf(Text, Miscellany, Characters.Select(text => $"<![CDATA[{text}<&]]>"), element, element)
            .Array[0, depth < 3 ? 5 : 0],
        (name, attributes, space, content) => content.Length == 0
            ? $"<{name}{attributes}{space}/>"
            : $"<{name}{attributes}{space}>{string.Concat(content)}</{name}{space}>"));

    private static readonly Gen<byte[]> Damage = Gen.OneOf(
        OneOf(
            "", "<", ">", "&", "\"", "'", "/", "=", " ", ":", "-", "--", "]]>", "?", "!", "1", "\0", "\u000B", "\uFFFE",
            "&#0;", "&#xD800;", "&#x110000;", "&e;", "<a>", "</a>", "<a/>", " a='1'", " p:a='1' q:a='2'", " xmlns:p=''",
            " xmlns:xml='u'", " xmlns:xmlns='u'", " r:a='1'", "<?xml?>", "<![CDATA[").Select(Encoding.UTF8.GetBytes),
        OneOf<byte[]>([0xC3], [0x80], [0xC0, 0x80], [0xED, 0xA0, 0x80], [0xF4, 0x90, 0x80, 0x80], [0xFF]));

    /// <summary>Well-formed documents with no XML declaration.</summary>
    public static Gen<string> Document { get; } = Gen.Select(
        Miscellany.Array[0, 2],
        Element.Array[1, 2],
        Miscellany.Array[0, 2],
        (before, content, after) =>
            $"{string.Concat(before)}<r xmlns:p='u' xmlns:q='v'>{string.Concat(content)}</r>{string.Concat(after)}");

    /// <summary>Documents in which a few bytes have been replaced. Some are still well formed.</summary>
    public static Gen<byte[]> Damaged { get; } = Gen.Select(
        Document.Select(Encoding.UTF8.GetBytes),
        Gen.Int[0, 1 << 20],
        OneOf(0, 0, 1, 2, int.MaxValue),
        Damage,
        (bytes, at, removed, added) =>
            (byte[])[.. bytes[..(at %= bytes.Length)], .. added, .. bytes[at..].Skip(removed)]);

    /// <summary>The same values at every run.</summary>
    public static List<T> Take<T>(this Gen<T> generator, int count)
    {
        var values = new List<T>();
        Seeded.Sample(generator, count, values.Add);
        return values;
    }

    private static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);
}
