using System.Text;

namespace Xylem.Parsing;

/// <summary>
/// The part of a document that is in memory: one reused buffer of whole, legal characters with normalized line
/// ends. A zero follows them, and then padding, so that a scan needs no other test for the end.
/// </summary>
internal sealed class InputWindow(XmlSource source, ErrorCode failure)
{
    /// <summary>What a scanner gives for a token that the window does not hold all of.</summary>
    public const int Incomplete = -1;

    private const int Padding = 2 * ByteScan.Width;
    private const int SmallestCapacity = 1 << 10;
    private const int UsualCapacity = 1 << 16;
    private const int LargestCapacity = 1 << 30;
    private const int HugeToken = 1 << 22;
    private const int ExcerptReach = 200;

    private readonly byte[] undecided = new byte[3];
    private int undecidedLength;

    // What is wrong with the bytes at the end. It is raised only when all before them has proved well formed.
    private string? fault;
    private TextPlace first = TextPlace.Start;

    // The last place that was asked for, from which the next is counted.
    private TextPlace known = TextPlace.Start;
    private int knownOffset;

    public XmlSource Source => source;

    public byte[] Bytes { get; private set; } =
        new byte[Math.Clamp(2 * source.ExpectedLength ?? UsualCapacity, SmallestCapacity, UsualCapacity) + Padding];

    public int End { get; private set; }

    /// <summary>How many bytes have left the window.</summary>
    public long Dropped { get; private set; }

    /// <summary>True once the end of the window is that of the document.</summary>
    public bool IsLast { get; private set; }

    private int Capacity => Bytes.Length - Padding;

    public ReadOnlySpan<byte> From(int offset) => new(Bytes, offset, End - offset);

    public string Decode(int start, int end) => Encoding.UTF8.GetString(Bytes, start, end - start);

    /// <summary>Reads on, keeps the bytes from an offset and some before it, and gives their new offset.</summary>
    public int Refill(int offset, int history = ExcerptReach)
    {
        if (fault is not null)
            throw Error(End, fault);

        offset -= Drop(StartOfCharacter(Math.Max(offset - history, 0)));
        if (End > Capacity / 2)
            Grow(offset);

        // A long token is scanned again only when it has doubled, which keeps the time linear.
        // In a sequence, more may not come for hours, so only a huge token waits for it.
        var pending = End - offset;
        Append(pending < (source.IsSequence ? HugeToken : SmallestCapacity) ? 1 : pending);
        return offset;
    }

    public TextPlace PlaceOf(int offset)
    {
        if (offset < knownOffset)
            (known, knownOffset) = (first, 0);
        known = known.After(Bytes.AsSpan(knownOffset, offset - knownOffset));
        knownOffset = offset;
        return known;
    }

    /// <summary>The offset of a place whose column counts UTF-16 units, or null if it is not in the window.</summary>
    public int? OffsetOf(long line, long column)
    {
        var (offset, place) = (0, first);
        for (; offset < End && (place.Line < line || (place.Line == line && place.Column < column)); offset++)
        {
            var units = Bytes[offset] >= 0xF0 ? 2 : ByteScan.IsContinuation(Bytes[offset]) ? 0 : 1;
            place = Bytes[offset] == '\n' ? new(place.Line + 1, 1) : new(place.Line, place.Column + units);
        }

        while (ByteScan.IsContinuation(Bytes[offset]))
            offset++;
        return place == new TextPlace(line, column) ? offset : null;
    }

    public SourceLocation Locate(int offset)
    {
        var start = StartOfCharacter(Math.Max(offset - ExcerptReach, 0));
        start += Bytes.AsSpan(start, offset - start).LastIndexOf((byte)'\n') + 1;
        var end = StartOfCharacter(Math.Min(offset + ExcerptReach, End));
        end = Bytes.AsSpan(offset, end - offset).IndexOf((byte)'\n') is >= 0 and var rest ? offset + rest : end;
        var (line, column) = PlaceOf(offset);
        return new SourceLocation(source.File, line, column)
        {
            Excerpt = Decode(start, end),
            ExcerptIndex = Decode(start, offset).Length,
        };
    }

    public XylemException Error(int offset, string message) => failure.Error(message, Locate(offset));

    /// <summary>Raises an error for what is at an offset, unless the window merely ends there.</summary>
    public int Unexpected(int offset, string expected, string? cure = null)
    {
        if (offset >= End)
            return Incomplete;

        Rune.DecodeFromUtf8(From(offset), out var found, out _);
        throw Error(offset, Mistakes.Unexpected(expected, found, cure));
    }

    private int StartOfCharacter(int offset)
    {
        while (ByteScan.IsContinuation(Bytes[offset]))
            offset--;
        return offset;
    }

    // A pipe cannot be read again when an error needs its line, so lines are counted as they leave.
    private int Drop(int count)
    {
        (first, knownOffset) = (PlaceOf(count), 0);
        End -= count;
        Dropped += count;
        Buffer.BlockCopy(Bytes, count, Bytes, 0, End + 1);
        return count;
    }

    private void Grow(int tokenStart)
    {
        if (Capacity >= LargestCapacity)
            throw ErrorCode.XPDY0130.Error("the document has markup that is too large to hold", Locate(tokenStart));

        var larger = new byte[Math.Min(2 * Capacity, LargestCapacity) + Padding];
        Buffer.BlockCopy(Bytes, 0, larger, 0, End);
        Bytes = larger;
    }

    private void Append(int wanted)
    {
        Buffer.BlockCopy(undecided, 0, Bytes, End, undecidedLength);
        var read = Read(Bytes.AsSpan(End + undecidedLength, Capacity - End - undecidedLength), wanted);
        var chunk = Bytes.AsSpan(End, undecidedLength + read);
        undecidedLength = read == 0 ? 0 : CharacterCheck.UndecidedLength(chunk);
        chunk[^undecidedLength..].CopyTo(undecided);
        End = CharacterCheck.Clean(Bytes, End, End + chunk.Length - undecidedLength, source.Original, out fault);
        Bytes[End] = 0;
        IsLast = read == 0 && fault is null;
    }

    private int Read(Span<byte> room, int wanted)
    {
        try
        {
            return source.Utf8.ReadAtLeast(room, Math.Min(wanted, room.Length), throwOnEndOfStream: false);
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            throw ResourceAccess.ReadError(failure, source.BaseUri, error);
        }
    }
}
