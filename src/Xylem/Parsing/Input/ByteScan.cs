using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Xylem.Parsing;

/// <summary>
/// Scans UTF-8 sixteen bytes at a time, with the one vector width that is compiled ahead of time everywhere. The
/// methods that take an array need it to be an <see cref="InputWindow"/>'s: they stop at its zero at the latest.
/// </summary>
internal static class ByteScan
{
    public const int Width = 16;

    /// <summary>The offset of the next <c>&lt;</c>, <c>&amp;</c> or <c>]</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int EndOfText(byte[] bytes, int at)
    {
        for (; ; at += Width)
        {
            var block = Load(bytes, at);
            var stops = Is(block, '<') | Is(block, '&') | Is(block, ']') | Is(block, '\0');
            if (stops.ExtractMostSignificantBits() is not 0 and var hits)
                return at + BitOperations.TrailingZeroCount(hits);
        }
    }

    /// <summary>The offset of the next quote, <c>&lt;</c>, <c>&amp;</c>, tab or line feed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int EndOfPlainValue(byte[] bytes, int at, byte quote)
    {
        for (; ; at += Width)
        {
            var block = Load(bytes, at);
            var stops = Is(block, (char)quote) | Is(block, '<') | Is(block, '&') | IsAtMost(block, '\n');
            if (stops.ExtractMostSignificantBits() is not 0 and var hits)
                return at + BitOperations.TrailingZeroCount(hits);
        }
    }

    /// <summary>The offset of the next byte that can follow a name in a tag. What precedes may be no name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int EndOfName(byte[] bytes, int at)
    {
        for (; ; at += Width)
        {
            var block = Load(bytes, at);
            var stops = IsAtMost(block, ' ') | Is(block, '>') | Is(block, '/') | Is(block, '=');
            if (stops.ExtractMostSignificantBits() is not 0 and var hits)
                return at + BitOperations.TrailingZeroCount(hits);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipSpace(byte[] bytes, int at)
    {
        while (bytes[at] is (byte)' ' or (byte)'\n' or (byte)'\t')
            at++;
        return at;
    }

    /// <summary>The first sixteen bytes of a range, with zeros for those that it lacks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NameBlock Head(byte[] bytes, int at, int length)
    {
        var lanes = Vector128.Create(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, (sbyte)15);
        var kept = Vector128.LessThan(lanes, Vector128.Create((sbyte)(length < Width ? length : Width)));
        var halves = (Load(bytes, at) & kept.AsByte()).AsUInt64();
        return new NameBlock(halves.ToScalar(), halves.GetElement(1));
    }

    /// <summary>The offset of the next control but tab and line feed, and whether only ASCII was seen.</summary>
    public static int NextControl(byte[] bytes, int at, ref bool isAscii)
    {
        for (var seen = Vector128<byte>.Zero; ; at += Width)
        {
            var block = Load(bytes, at);
            seen |= block;
            var stops = Vector128.AndNot(IsAtMost(block, '\x1F'), Is(block, '\t') | Is(block, '\n'));
            if (stops.ExtractMostSignificantBits() is not 0 and var hits)
            {
                isAscii &= seen.ExtractMostSignificantBits() == 0;
                return at + BitOperations.TrailingZeroCount(hits);
            }
        }
    }

    public static bool IsContinuation(byte b) => (b & 0xC0) == 0x80;

    public static int CountCharacters(ReadOnlySpan<byte> text)
    {
        var (count, at) = (text.Length, 0);
        for (; at <= text.Length - Width; at += Width)
        {
            var block = Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(text), (nuint)at).AsSByte();
            var continuations = Vector128.LessThan(block, Vector128.Create(unchecked((sbyte)0xC0)));
            count -= BitOperations.PopCount(continuations.ExtractMostSignificantBits());
        }

        for (; at < text.Length; at++)
            count -= IsContinuation(text[at]) ? 1 : 0;
        return count;
    }

    // Indexing checks the first byte, and the window's padding covers the others.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Load(byte[] bytes, int at) => Vector128.LoadUnsafe(ref bytes[at]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Is(Vector128<byte> block, char c) =>
        Vector128.Equals(block, Vector128.Create((byte)c));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> IsAtMost(Vector128<byte> block, char c) =>
        Vector128.Equals(Vector128.Min(block, Vector128.Create((byte)c)), block);
}

/// <summary>Sixteen bytes of a name. A class with a vector for a field would not be compiled ahead of time.</summary>
internal readonly record struct NameBlock(ulong Low, ulong High);
