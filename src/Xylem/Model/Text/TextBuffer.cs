using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace Xylem.Model;

/// <summary>Builds a string on the stack or in pooled arrays, so that only the result is allocated.</summary>
internal ref struct TextBuffer(Span<char> initial)
{
    /// <summary>A good length for the span to start with.</summary>
    public const int StackLength = 128;

    private const int LongestString = 0x3FFFFFDF;

    private Span<char> chars = initial;
    private char[]? rented;
    private int length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char c)
    {
        if (length == chars.Length)
            Grow(1);
        chars[length++] = c;
    }

    public void Append(scoped ReadOnlySpan<char> text)
    {
        if (text.Length > chars.Length - length)
            Grow(text.Length);
        text.CopyTo(chars[length..]);
        length += text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendCodePoint(int codePoint)
    {
        if (codePoint <= char.MaxValue)
            Append((char)codePoint);
        else
            AppendPair(new Rune(codePoint));
    }

    /// <summary>Gives the string. The buffer must not be used afterwards.</summary>
    public readonly string Finish()
    {
        var text = CodePoints.ToString(chars[..length]);
        Release();
        return text;
    }

    private void AppendPair(Rune rune)
    {
        if (chars.Length - length < 2)
            Grow(2);
        length += rune.EncodeToUtf16(chars[length..]);
    }

    private void Grow(int more)
    {
        var needed = (long)length + more;
        if (needed > LongestString)
            throw ErrorCode.XPDY0130.Error("the string is too long to hold in memory");

        var larger = ArrayPool<char>.Shared.Rent((int)Math.Clamp(2L * chars.Length, needed, LongestString));
        chars[..length].CopyTo(larger);
        Release();
        rented = larger;
        chars = larger.AsSpan(0, Math.Min(larger.Length, LongestString));
    }

    private readonly void Release()
    {
        if (rented is not null)
            ArrayPool<char>.Shared.Return(rented);
    }
}
