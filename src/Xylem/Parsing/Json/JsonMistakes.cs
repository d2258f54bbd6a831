namespace Xylem.Parsing;

/// <summary>Recognises what other dialects allow and JSON does not.</summary>
internal static class JsonMistakes
{
    /// <summary>The end of a message that says what to do about the mistake at an offset, or nothing.</summary>
    public static string CureAt(ReadOnlySpan<byte> text, int offset)
    {
        var before = text[..offset].TrimEnd(" \t\r\n"u8);
        var rest = text[offset..];
        if (rest.StartsWith("NaN"u8) || rest.StartsWith("Infinity"u8))
            return "; it has no NaN or Infinity, so write null or a string";
        if (rest.StartsWith("//"u8) || rest.StartsWith("/*"u8))
            return "; it has no comments, which json-doc() passes over with the option \"liberal\"";

        return rest switch
        {
            [(byte)'}' or (byte)']', ..] when before is [.., (byte)','] => "; remove the comma before it",
            [(byte)'\'', ..] => "; strings go in double quotation marks",
            [(byte)'{' or (byte)'[', ..] when before is [.., (byte)'}' or (byte)']'] =>
                "; a comma is missing, or, if each line is a value, use unparsed-text-lines() ! parse-json(.)",
            _ => "",
        };
    }
}
