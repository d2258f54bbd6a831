using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Scans text, CDATA sections, comments and instructions. The first two are sent on in pieces.</summary>
internal sealed class ContentScanner(InputWindow input, ReferenceScanner references, NodeSink sink, bool locates)
{
    private readonly byte[] character = new byte[4];

    // Where in the document the last piece of text ended: a piece that starts there is no new node.
    private long textEnd = -1;

    public bool IsInCData { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Text(int at)
    {
        var bytes = input.Bytes;
        var end = ByteScan.EndOfText(bytes, at);
        if (bytes[end] != '<' || locates)
            return UnusualText(at, end);

        sink.Text(new ReadOnlySpan<byte>(bytes, at, end - at));
        return end;
    }

    public int StartCData(int at)
    {
        IsInCData = true;
        return Send([], at, at + "<![CDATA[".Length);
    }

    public int CData(int at)
    {
        var rest = input.From(at);
        if (rest.IndexOf("]]>"u8) is >= 0 and var length)
        {
            IsInCData = false;
            return Send(rest[..length], at, at + length + "]]>".Length);
        }

        var piece = rest[..^(rest.EndsWith("]]"u8) ? 2 : rest.EndsWith("]"u8) ? 1 : 0)];
        return Send(piece, at, at + piece.Length);
    }

    public int Comment(int at)
    {
        var start = at + "<!--".Length;
        var length = input.From(start).IndexOf("--"u8);
        var closer = start + length + "--".Length;
        if (length < 0 || closer == input.End)
            return InputWindow.Incomplete;
        if (input.Bytes[closer] != '>')
            throw input.Error(start + length, "a comment cannot contain \"--\"");

        Locate(at);
        sink.Comment(input.Bytes.AsSpan(start, length));
        return closer + 1;
    }

    public int ProcessingInstruction(int at)
    {
        var start = at + "<?".Length;
        var length = input.From(start).IndexOf("?>"u8);
        if (length < 0)
            return InputWindow.Incomplete;

        var instruction = input.Bytes.AsSpan(start, length);
        var targetLength = instruction.IndexOfAny((byte)' ', (byte)'\t', (byte)'\n') is >= 0 and var space
            ? space
            : length;
        var target = input.Decode(start, start + targetLength);
        if (target == "xml" && input.Dropped + at > 0)
            throw input.Error(at, Mistakes.LateDeclaration);
        if (!XmlChars.IsNCName(target) || target.Equals("xml", StringComparison.OrdinalIgnoreCase))
            throw input.Error(start, $"{Errors.Quote(target)} cannot be the target of a processing instruction");

        Locate(at);
        var data = ByteScan.SkipSpace(input.Bytes, start + targetLength);
        sink.ProcessingInstruction(new QName(target), instruction[(data - start)..]);
        return start + length + "?>".Length;
    }

    private int UnusualText(int at, int end)
    {
        var bytes = input.Bytes;
        while (bytes[end] == ']' && !MayCloseCData(end))
            end = ByteScan.EndOfText(bytes, end + 1);
        if (end > at)
            Send(bytes.AsSpan(at, end - at), at, end);
        if (bytes[end] != '&' || references.Scan(end, out var rune) is not (>= 0 and var next))
            return end;

        return Send(character.AsSpan(0, rune.EncodeToUtf8(character)), end, next);
    }

    // True if only the next chunk can tell.
    private bool MayCloseCData(int at)
    {
        var rest = input.From(at);
        return rest.StartsWith("]]>"u8)
            ? throw input.Error(at, "\"]]>\" cannot stand in text; write \"]]&gt;\"")
            : !input.IsLast && "]]"u8.StartsWith(rest);
    }

    private int Send(ReadOnlySpan<byte> text, int start, int end)
    {
        if (input.Dropped + start != textEnd)
            Locate(start);
        textEnd = input.Dropped + end;
        if (!text.IsEmpty)
            sink.Text(text);
        return end;
    }

    private void Locate(int at)
    {
        if (locates)
            input.PlaceOf(at).SendTo(sink);
    }
}
