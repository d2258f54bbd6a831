using System.Text.Unicode;

namespace Xylem.Parsing;

/// <summary>Decodes a preamble and then the rest of a window's input.</summary>
internal sealed class WindowReader(InputWindow input, int position, string preamble) : TextReader
{
    // An XmlReader reads ahead, so the place of its error is some way back.
    private const int History = 1 << 14;

    private ReadOnlyMemory<char> pending = preamble.AsMemory();

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        while (pending.IsEmpty && position == input.End && !input.IsLast)
            position = input.Refill(position, History);

        var written = pending.IsEmpty ? Decode(buffer) : 0;
        if (written == 0 && pending.IsEmpty && position < input.End)
        {
            // There is room for only half a surrogate pair.
            var pair = new char[2];
            pending = pair.AsMemory(0, Decode(pair));
        }

        if (written == 0)
        {
            written = Math.Min(pending.Length, buffer.Length);
            pending.Span[..written].CopyTo(buffer);
            pending = pending[written..];
        }

        return written;
    }

    private int Decode(Span<char> buffer)
    {
        Utf8.ToUtf16(input.From(position), buffer, out var read, out var written);
        position += read;
        return written;
    }
}
