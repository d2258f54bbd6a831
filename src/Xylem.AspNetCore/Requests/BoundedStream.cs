namespace Xylem.AspNetCore;

/// <summary>Collects bytes, up to a limit on their number and until the request's time is over.</summary>
/// <remarks>In a derived class, every other way to write several bytes leads to the one that is overridden.</remarks>
internal sealed class BoundedStream(int limit, Func<int, HttpError> tooLarge, CancellationToken deadline) : MemoryStream
{
    public ArraySegment<byte> Bytes => new(GetBuffer(), 0, (int)Length);

    public override void Write(byte[] buffer, int offset, int count)
    {
        deadline.ThrowIfCancellationRequested();
        if (Length + count > limit)
            throw tooLarge(limit);
        base.Write(buffer, offset, count);
    }
}
