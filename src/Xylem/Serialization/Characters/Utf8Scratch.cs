using System.Globalization;
using System.Text;
using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>Gives text as UTF-8 in a reused array. A span is valid until the next call.</summary>
internal struct Utf8Scratch
{
    private byte[]? bytes;

    public ReadOnlySpan<byte> Encode(ReadOnlySpan<char> text)
    {
        var room = Reserve(text.Length < 1024 ? 3 * text.Length : Encoding.UTF8.GetByteCount(text));
        return room[..Encoding.UTF8.GetBytes(text, room)];
    }

    /// <summary>The string value of an atomic value.</summary>
    public ReadOnlySpan<byte> StringValue(Item value)
    {
        if (value.IsLong)
        {
            var room = Reserve(20);
            // Only a sign needs a culture, and naming one would load ICU.
            value.Bits.TryFormat(room, out var length, provider: value.Bits < 0 ? CultureInfo.InvariantCulture : null);
            return room[..length];
        }

        return value.TryGetUtf8(out var utf8) ? utf8 : Encode(value.StringValue);
    }

    private Span<byte> Reserve(int length)
    {
        if (bytes is null || bytes.Length < length)
            bytes = new byte[Math.Min(2L * length, Array.MaxLength)];
        return bytes;
    }
}
