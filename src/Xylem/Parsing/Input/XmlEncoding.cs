using System.Text;

namespace Xylem.Parsing;

/// <summary>Detects the encoding of a document, as appendix F of XML 1.0 describes.</summary>
internal static class XmlEncoding
{
    private const int LongestDeclaration = 1 << 16;
    private const byte EbcdicGreaterThan = 0x6E;

    /// <summary>Skips a byte order mark, and gives the encoding, or null for UTF-8.</summary>
    public static Encoding? Detect(PeekableStream stream, ErrorCode failure)
    {
        var head = stream.Peek(4);
        var marked = Encodings.FromByteOrderMark(head);
        stream.Skip(marked?.Preamble.Length ?? 0);
        var encoding = marked ?? Encodings.FromZeros(head) ?? head switch
        {
            [(byte)'<', (byte)'?', (byte)'x', (byte)'m', ..] => Declared(stream, Encoding.UTF8, (byte)'>', failure),
            [0x4C, 0x6F, 0xA7, 0x94, ..] => Declared(stream, Encodings.Find("IBM037")!, EbcdicGreaterThan, failure),
            _ => null,
        };
        return encoding is UTF8Encoding ? null : encoding;
    }

    // A declaration that is malformed is left for the parser to report.
    private static Encoding Declared(PeekableStream stream, Encoding family, byte closer, ErrorCode failure)
    {
        var head = stream.Peek(1);
        for (var seen = 0; head.Length > seen && seen < LongestDeclaration && head[seen..].IndexOf(closer) < 0;)
        {
            seen = head.Length;
            head = stream.Peek(seen + 1);
        }

        if (new XmlDeclaration(family.GetString(head[..(head.IndexOf(closer) + 1)])).Encoding is not { } name)
            return family;

        var encoding = Encodings.Find(name) ?? throw failure.Error($"the encoding {Errors.Quote(name)} is not known");
        return Encodings.IsWide(encoding)
            ? throw failure.Error(
                $"the document declares the encoding {Errors.Quote(name)} but is not written in it; "
                + "declare the encoding that it has, which is probably UTF-8")
            : encoding;
    }
}
