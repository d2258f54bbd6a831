using System.Buffers;
using System.Text;

namespace Xylem.Serialization;

/// <summary>The encoding phase: takes UTF-8, in pieces of whole characters, to where the output goes.</summary>
internal abstract class Destination
{
    public abstract void Write(ReadOnlySpan<byte> utf8);

    public abstract void Flush();

    public virtual void Complete() => Flush();
}

internal sealed class StreamDestination(Stream stream, Encoding? encoding) : Destination
{
    private readonly Stream target = encoding is null
        ? stream
        : Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8, leaveOpen: true);

    public override void Write(ReadOnlySpan<byte> utf8) => target.Write(utf8);

    public override void Flush() => target.Flush();

    public override void Complete()
    {
        // An encoding with shift states has to return to its first one.
        if (target != stream)
            target.Dispose();
        stream.Flush();
    }
}

internal sealed class TextDestination(TextWriter writer) : Destination
{
    public override void Write(ReadOnlySpan<byte> utf8)
    {
        var characters = ArrayPool<char>.Shared.Rent(utf8.Length);
        writer.Write(characters, 0, Encoding.UTF8.GetChars(utf8, characters));
        ArrayPool<char>.Shared.Return(characters);
    }

    public override void Flush() => writer.Flush();
}
