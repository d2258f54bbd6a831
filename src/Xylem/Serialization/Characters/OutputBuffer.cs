using System.Runtime.CompilerServices;
using System.Text;

namespace Xylem.Serialization;

/// <summary>The reused buffer into which every output method writes UTF-8, always in whole characters.</summary>
internal sealed class OutputBuffer
{
    // It starts small because most calls of fn:serialize write little.
    private const int FirstSize = 256;
    private const int LargestSize = 64 << 10;

    // Beyond this depth lines are not moved further right, so the output stays linear in the size of the input.
    private const int DeepestIndentation = 100;

    private readonly Destination destination;
    private byte[] buffer = new byte[FirstSize];
    private int length;

    private OutputBuffer(Destination destination, OutputEncoding encoding)
    {
        this.destination = destination;
        OutputEncoding = encoding;
    }

    public OutputEncoding OutputEncoding { get; }

    public static OutputBuffer Over(Stream stream, SerializationParameters parameters)
    {
        var encoding = OutputEncoding.Of(parameters);
        var output = new OutputBuffer(new StreamDestination(stream, encoding.Transcoding), encoding);
        if (encoding.IsUnicode && (parameters.Flag(Parameter.ByteOrderMark) ?? encoding.NeedsByteOrderMark))
            output.Write("\uFEFF"u8);
        return output;
    }

    public static OutputBuffer Over(TextWriter writer, SerializationParameters parameters) =>
        new(new TextDestination(writer), OutputEncoding.Of(parameters));

    /// <summary>Writes an ASCII character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(char ascii)
    {
        if (length == buffer.Length)
            MakeRoom();
        buffer[length++] = (byte)ascii;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<byte> utf8)
    {
        if (utf8.TryCopyTo(buffer.AsSpan(length)))
            length += utf8.Length;
        else
            WriteOverflow(utf8);
    }

    public void Write(string text)
    {
        if (Encoding.UTF8.TryGetBytes(text, buffer.AsSpan(length), out var written))
            length += written;
        else
            WriteOverflow(Encoding.UTF8.GetBytes(text));
    }

    /// <summary>Starts a line, indented by two spaces a level.</summary>
    public void WriteLine(int level)
    {
        Write('\n');
        for (var i = Math.Min(level, DeepestIndentation); i > 0; i--)
            Write("  "u8);
    }

    public void Flush()
    {
        Drain();
        destination.Flush();
    }

    public void Complete()
    {
        Drain();
        destination.Complete();
    }

    private void WriteOverflow(ReadOnlySpan<byte> utf8)
    {
        MakeRoom();
        if (utf8.TryCopyTo(buffer.AsSpan(length)))
        {
            length += utf8.Length;
            return;
        }

        Drain();
        Send(utf8);
    }

    private void MakeRoom()
    {
        if (buffer.Length < LargestSize)
            Array.Resize(ref buffer, 4 * buffer.Length);
        else
            Drain();
    }

    private void Drain()
    {
        var pending = buffer.AsSpan(0, length);
        length = 0;
        Send(pending);
    }

    private void Send(ReadOnlySpan<byte> utf8)
    {
        // Whatever could be escaped has been, so this one check covers names, comments and all the rest.
        if (OutputEncoding.IndexOfMissing(utf8, out var character) >= 0)
            throw OutputEncoding.Missing(character);
        destination.Write(utf8);
    }
}
