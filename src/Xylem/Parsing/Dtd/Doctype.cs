namespace Xylem.Parsing;

/// <summary>The identifiers of an external DTD or entity, and the URI that they are relative to.</summary>
internal sealed record ExternalId(string? PublicId, string SystemId, string? BaseUri);

/// <summary>A DOCTYPE whose declarations have to be applied.</summary>
/// <param name="ExternalSubset">Null if it names none.</param>
/// <param name="HeadLength">The number of bytes before its <c>[</c>, or before its <c>&gt;</c> if it has none.</param>
/// <param name="IsStandalone">What the XML declaration said.</param>
internal sealed record Doctype(ExternalId? ExternalSubset, int HeadLength, bool IsStandalone)
{
    /// <summary>Reads on until the window has all of the internal subset. The DOCTYPE's offset may change.</summary>
    public string ReadInternalSubset(InputWindow input, ref int offset)
    {
        if (input.Bytes[offset + HeadLength] != '[')
            return "";

        for (; ; offset = input.Refill(offset))
        {
            var start = offset + HeadLength + 1;
            var end = start + SubsetLength(input.From(start));
            if (end < input.End || input.IsLast)
                return input.Decode(start, end);
        }
    }

    private static int SubsetLength(ReadOnlySpan<byte> text)
    {
        var rest = text;
        while (rest is [not (byte)']', ..])
        {
            rest = rest switch
            {
                [(byte)'<', (byte)'!', (byte)'-', (byte)'-', .. var comment] => After(comment, "-->"u8),
                [(byte)'<', (byte)'?', .. var instruction] => After(instruction, "?>"u8),
                [(byte)'"' or (byte)'\'', .. var literal] => After(literal, rest[..1]),
                _ => rest[1..],
            };
        }

        return text.Length - rest.Length;
    }

    private static ReadOnlySpan<byte> After(ReadOnlySpan<byte> text, ReadOnlySpan<byte> closer) =>
        text.IndexOf(closer) is >= 0 and var index ? text[(index + closer.Length)..] : [];
}
