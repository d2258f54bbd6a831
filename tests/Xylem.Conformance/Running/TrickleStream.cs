namespace Xylem.Conformance.Running;

/// <summary>Gives a few bytes at a time, so that even a small document is cut into many slices.</summary>
internal sealed class TrickleStream(byte[] bytes, int chunkLength) : MemoryStream(bytes)
{
    public override int Read(byte[] buffer, int offset, int count) =>
        base.Read(buffer, offset, Math.Min(count, chunkLength));
}
