namespace Xylem.Cli.Input;

internal enum InputFormat { Xml, Json, JsonLines, Html, Csv, Tsv, Text }

internal static class InputFormats
{
    /// <summary>The format that a name or an extension stands for, in either case.</summary>
    public static InputFormat? Named(ReadOnlySpan<char> name)
    {
        Span<char> lower = stackalloc char[8];
        return System.Text.Ascii.ToLower(name, lower, out var length) != System.Buffers.OperationStatus.Done
            ? null
            : lower[..length] switch
            {
                "xml" => InputFormat.Xml,
                "json" => InputFormat.Json,
                "jsonl" or "ndjson" => InputFormat.JsonLines,
                "html" or "htm" => InputFormat.Html,
                "csv" => InputFormat.Csv,
                "tsv" or "tab" => InputFormat.Tsv,
                "text" or "txt" or "log" => InputFormat.Text,
                _ => null,
            };
    }

    public static InputFormat? OfPath(string path)
    {
        var name = path.AsSpan();
        if (name is [.., '.', 'g' or 'G', 'z' or 'Z'])
            name = name[..^3];
        return Named(Path.GetExtension(name).TrimStart('.'));
    }

    /// <summary>JSON if the text starts as an object or an array does, in any form of Unicode; else XML.</summary>
    public static InputFormat OfContent(ReadOnlySpan<byte> start)
    {
        ReadOnlySpan<byte> marksAndSpace = [0xEF, 0xBB, 0xBF, 0xFE, 0xFF, 0, 0x09, 0x0A, 0x0D, 0x20];
        return start.TrimStart(marksAndSpace) is [(byte)'{' or (byte)'[', ..] ? InputFormat.Json : InputFormat.Xml;
    }
}
