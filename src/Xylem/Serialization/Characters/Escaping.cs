using System.Buffers;
using System.Text;

namespace Xylem.Serialization;

/// <summary>The rules for escaping characters in one kind of place.</summary>
/// <param name="suspects">The first bytes of the characters that may need escaping.</param>
internal abstract class Escaping(ReadOnlySpan<byte> suspects)
{
    private readonly SearchValues<byte> suspects = SearchValues.Create(suspects);

    /// <summary>Writes every character as it is.</summary>
    public static Escaping None => field ??= new NoEscaping();

    /// <summary>The C0 controls but tab and newline, then DEL and the first byte of the C1 controls.</summary>
    protected static ReadOnlySpan<byte> Controls =>
    [
        0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
        0x7F, 0xC2,
    ];

    public void Write(ReadOnlySpan<byte> text, OutputBuffer output)
    {
        while (text.IndexOfAny(suspects) is >= 0 and var index)
        {
            output.Write(text[..index]);
            Rune.DecodeFromUtf8(text[index..], out var character, out var width);
            var rest = text[(index + width)..];
            if (!TryEscape(character.Value, rest, output))
                output.Write(text.Slice(index, width));
            text = rest;
        }

        output.Write(text);
    }

    /// <summary>Writes a character that the encoding lacks.</summary>
    public virtual void WriteMissing(Rune character, OutputBuffer output) =>
        throw output.OutputEncoding.Missing(character);

    protected static bool IsControl(int c) => c is < 0x20 or (>= 0x7F and <= 0x9F);

    /// <summary>Writes the escape for a character, or returns false if it needs none.</summary>
    protected abstract bool TryEscape(int c, ReadOnlySpan<byte> following, OutputBuffer output);

    private sealed class NoEscaping() : Escaping([])
    {
        protected override bool TryEscape(int c, ReadOnlySpan<byte> following, OutputBuffer output) => false;
    }
}
