namespace Xylem.Parsing;

/// <summary>Lets the first bytes of any stream be looked at before they are read. It does not own the stream.</summary>
internal sealed class PeekableStream(Stream inner) : Stream
{
    private byte[] head = new byte[128];
    private int start;
    private int end;
    private bool hasEnded;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>The bytes ahead: at least as many as asked for, unless the stream ends first.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        if (start + count > head.Length)
            Array.Resize(ref head, 2 * (start + count));
        while (end - start < count && !hasEnded)
        {
            var read = inner.Read(head, end, head.Length - end);
            hasEnded = read == 0;
            end += read;
        }

        return head.AsSpan(start, end - start);
    }

    /// <summary>Drops bytes that have been looked at.</summary>
    public void Skip(int count) => start += count;

    public override int Read(Span<byte> buffer)
    {
        if (start == end)
            return hasEnded ? 0 : inner.Read(buffer);

        var count = Math.Min(buffer.Length, end - start);
        head.AsSpan(start, count).CopyTo(buffer);
        start += count;
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
