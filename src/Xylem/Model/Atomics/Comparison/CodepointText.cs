using System.Buffers;
using System.Text;

namespace Xylem.Model;

/// <summary>Compares and hashes string values by code point, whether they are held as UTF-16 or as UTF-8.</summary>
internal static class CodepointText
{
    private const int StackBytes = 192;

    public static bool AreEqual(Item left, Item right) =>
        (left.TryGetUtf8(out var x), right.TryGetUtf8(out var y)) switch
        {
            (true, true) => x.SequenceEqual(y),
            (true, false) => AreEqual(x, right.AsString),
            (false, true) => AreEqual(y, left.AsString),
            _ => left.AsString == right.AsString,
        };

    public static int Compare(Item left, Item right) => (left.TryGetUtf8(out var x), right.TryGetUtf8(out var y)) switch
    {
        (true, true) => x.SequenceCompareTo(y),
        (true, false) => Compare(x, right.AsString),
        (false, true) => -Compare(y, left.AsString),
        _ => Compare(left.AsString, right.AsString),
    };

    public static int Hash(Item text) => text.TryGetUtf8(out var utf8) ? Hashes.Of(utf8) : Hash(text.AsString);

    /// <summary>The UTF-8 of a string value. The buffer is used if one is needed and it is large enough.</summary>
    public static ReadOnlySpan<byte> Utf8(Item text, Span<byte> buffer) =>
        text.TryGetUtf8(out var utf8) ? utf8
        : Encoding.UTF8.TryGetBytes(text.AsString, buffer, out var length) ? buffer[..length]
        : Encoding.UTF8.GetBytes(text.AsString);

    private static int Hash(string text)
    {
        var rented =
            text.Length > StackBytes / 3 ? ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetByteCount(text)) : null;
        var buffer = rented ?? stackalloc byte[StackBytes];
        var hash = Hashes.Of(buffer[..Encoding.UTF8.GetBytes(text, buffer)]);
        if (rented is not null)
            ArrayPool<byte>.Shared.Return(rented);
        return hash;
    }

    // Only ASCII takes as many bytes as it does UTF-16 units, and nothing takes fewer.
    private static bool AreEqual(ReadOnlySpan<byte> left, string right) =>
        left.Length == right.Length
            ? Ascii.Equals(left, right)
            : left.Length > right.Length && !Ascii.IsValid(right) && Compare(left, right) == 0;

    private static int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<char> right)
    {
        while (!left.IsEmpty && !right.IsEmpty)
        {
            int x = left[0], y = right[0], bytes = 1, units = 1;
            if (x >= 0x80 && y >= 0x80)
            {
                Rune.DecodeFromUtf8(left, out var leftRune, out bytes);
                Rune.DecodeFromUtf16(right, out var rightRune, out units);
                (x, y) = (leftRune.Value, rightRune.Value);
            }

            if (x != y)
                return x - y;
            left = left[bytes..];
            right = right[units..];
        }

        return left.Length - right.Length;
    }

    private static int Compare(string left, string right)
    {
        var common = left.AsSpan().CommonPrefixLength(right);
        return common == left.Length || common == right.Length
            ? left.Length - right.Length
            : Rank(left[common]) - Rank(right[common]);
    }

    // A surrogate stands for a code point above every other unit.
    private static int Rank(char unit) => char.IsSurrogate(unit) ? unit + 0x10000 : unit;
}
