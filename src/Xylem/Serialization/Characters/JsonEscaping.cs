using System.Text;
using Xylem.Parsing;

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

    public override void WriteMissing(Rune character, OutputBuffer output)
    {
        foreach (var unit in character.ToString())
            output.Write(JsonStrings.SequenceFor(unit));
    }

    protected override bool TryEscape(int c, ReadOnlySpan<byte> following, OutputBuffer output)
    {
        if (c > 0x9F)
            return false;

        output.Write(JsonStrings.SequenceFor((char)c));
        return true;
    }
}
