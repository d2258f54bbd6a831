using System.Text;

namespace Xylem.Serialization;

/// <summary>Escapes the content of a JSON string.</summary>
internal sealed class JsonEscaping : Escaping
{
    private JsonEscaping(ReadOnlySpan<byte> punctuation)
        : base([.. punctuation, .. "\t\n"u8, .. Controls])
    {
    }

    /// <summary>As the specification has it, with the solidus escaped.</summary>
    public static JsonEscaping Standard => field ??= new("\"\\/"u8);

    /// <summary>Leaves the solidus alone, so that paths and URLs stay readable.</summary>
    public static JsonEscaping Readable => field ??= new("\"\\"u8);

    /// <summary>The escape sequence for a UTF-16 code unit: one of two characters if there is one.</summary>
    public static string SequenceFor(char c) => c switch
    {
        '"' => "\\\"",
        '\\' => @"\\",
        '/' => @"\/",
        '\b' => @"\b",
        '\f' => @"\f",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ => $@"\u{(int)c:X4}",
    };

    public override void WriteMissing(Rune character, OutputBuffer output)
    {
        foreach (var unit in character.ToString())
            output.Write(SequenceFor(unit));
    }

    protected override bool TryEscape(int c, ReadOnlySpan<byte> following, OutputBuffer output)
    {
        if (c > 0x9F)
            return false;

        output.Write(SequenceFor((char)c));
        return true;
    }
}
