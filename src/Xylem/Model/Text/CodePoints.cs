using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary>Reads UTF-16 strings as the sequences of code points that the data model takes them for.</summary>
internal static class CodePoints
{
    public const int Last = 0x10FFFF;

    private const int LongText = 512;

    private static readonly string?[] AsciiStrings = new string?[128];

    // A loop over the positions of a long string would otherwise scan all of it at every step.
    [ThreadStatic]
    private static WeakReference<string>? lastWithoutSurrogates;

    public static bool HasSurrogates(string text) => text.Length < LongText ? Scan(text) : ScanOnce(text);

    public static int Count(string text)
    {
        if (!HasSurrogates(text))
            return text.Length;

        var count = 0;
        for (var index = 0; index < text.Length; count++)
            Read(text, ref index);
        return count;
    }

    /// <summary>Gives the code point, or lone surrogate, at an index, and moves the index past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(string text, ref int index)
    {
        var unit = text[index++];
        return char.IsHighSurrogate(unit) && index < text.Length && char.IsLowSurrogate(text[index])
            ? char.ConvertToUtf32(unit, text[index++])
            : unit;
    }

    /// <summary>As <see cref="Read"/>, for the code point that ends at the index.</summary>
    public static int ReadBackwards(string text, ref int index)
    {
        var unit = text[--index];
        return char.IsLowSurrogate(unit) && index > 0 && char.IsHighSurrogate(text[index - 1])
            ? char.ConvertToUtf32(text[--index], unit)
            : unit;
    }

    /// <summary>At most so many code points, from one counted from 0. Neither number is above the length.</summary>
    public static string Substring(string text, int start, int count)
    {
        if (!HasSurrogates(text))
            return Slice(text, start, start + Math.Min(count, text.Length - start));

        var from = Skip(text, 0, start);
        return Slice(text, from, Skip(text, from, count));
    }

    /// <summary>The text between two UTF-16 indexes.</summary>
    public static string Slice(string text, int from, int to) =>
        to - from == text.Length ? text : ToString(text.AsSpan(from, to - from));

    /// <summary>Makes a string, and shares those of one ASCII character.</summary>
    public static string ToString(ReadOnlySpan<char> text) =>
        text is [< '\x80' and var only] ? AsciiStrings[only] ??= new string(text) : new string(text);

    private static int Skip(string text, int index, int count)
    {
        for (; count > 0 && index < text.Length; count--)
            Read(text, ref index);
        return index;
    }

    private static bool Scan(string text) => text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF');

    private static bool ScanOnce(string text)
    {
        var last = lastWithoutSurrogates ??= new("");
        if (last.TryGetTarget(out var known) && ReferenceEquals(known, text))
            return false;
        if (Scan(text))
            return true;

        last.SetTarget(text);
        return false;
    }
}
