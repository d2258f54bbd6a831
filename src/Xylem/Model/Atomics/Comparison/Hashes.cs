using System.Buffers.Binary;

namespace Xylem.Model;

/// <summary>Hash codes whose bits are all well mixed.</summary>
internal static class Hashes
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    // String hashes differ in each process, so input cannot be prepared to collide.
    private static readonly ulong Seed = (ulong)nameof(Seed).GetHashCode() * GoldenRatio;

    /// <summary>
    /// Eight consecutive integers get neighbouring slots, so dense keys miss the cache less. They also differ in the
    /// top bits, by which a table tells keys apart without reading them.
    /// </summary>
    public static int Of(long value) => (int)Mix((ulong)(value >> 3) ^ Seed) + ((int)(value & 7) * ((1 << 29) + 1));

    /// <summary>A whole number has the hash of its integer, and all NaNs have one hash.</summary>
    public static int Of(double value) =>
        double.IsNaN(value) ? 0
        : value is >= long.MinValue and < long.MaxValue && (long)value == value ? Of((long)value)
        : Of(BitConverter.DoubleToInt64Bits(value));

    public static int Of(ReadOnlySpan<byte> bytes)
    {
        var hash = Seed + ((ulong)bytes.Length * GoldenRatio);
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
            hash = Mix(hash ^ BinaryPrimitives.ReadUInt64LittleEndian(bytes));

        ulong tail = 0;
        foreach (var octet in bytes)
            tail = (tail << 8) | octet;
        return (int)Mix(hash ^ tail);
    }

    private static ulong Mix(ulong value) => Math.BigMul(value, GoldenRatio, out var low) ^ low;
}
