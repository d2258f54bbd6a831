using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Reads a JSON value from each line, as soon as it has ended. Blank lines and nulls give nothing.</summary>
internal sealed class JsonLines(Stream utf8, string file) : ItemIterator
{
    private byte[] buffer = new byte[1 << 16];
    private int start, searched, end;
    private long line;
    private bool hasEnded;

    public override Item Next()
    {
        while (start < end || !hasEnded)
        {
            var length = buffer.AsSpan(searched, end - searched).IndexOf((byte)'\n');
            if (length < 0 && !hasEnded)
            {
                Read();
                continue;
            }

            var lineEnd = length < 0 ? end : searched + length;
            var text = buffer.AsSpan(start, lineEnd - start);
            start = searched = Math.Min(lineEnd + 1, end);
            line++;
            if (text.ContainsAnyExcept(" \t\r"u8) && Parse(text) is { IsPresent: true } value)
                return value;
        }

        return Item.Absent;
    }

    private Item Parse(ReadOnlySpan<byte> text)
    {
        try
        {
            return JsonParser.Parse(text, file);
        }
        catch (XylemException error) when (error.Location is { } place)
        {
            error.Location = new SourceLocation(file, line, place.Column)
            {
                Excerpt = place.Excerpt,
                ExcerptIndex = place.ExcerptIndex,
            };
            throw;
        }
    }

    private void Read()
    {
        Buffer.BlockCopy(buffer, start, buffer, 0, end - start);
        (start, searched, end) = (0, end - start, end - start);
        if (end >= 1 << 30)
            throw ErrorCode.XPDY0130.Error("the line is too long to hold", new SourceLocation(file, line + 1, 1));
        if (end == buffer.Length)
            Array.Resize(ref buffer, 2 * end);

        var read = utf8.Read(buffer.AsSpan(end));
        (end, hasEnded) = (end + read, read == 0);
    }
}
