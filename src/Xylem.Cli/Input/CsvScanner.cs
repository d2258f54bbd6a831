namespace Xylem.Cli.Input;

/// <summary>A field of CSV, and the offset at which it starts.</summary>
internal readonly record struct CsvField(string Text, int Offset);

/// <summary>Splits CSV into rows and fields, with the quoting of RFC 4180.</summary>
internal sealed class CsvScanner(SourceText source, int start, char delimiter)
{
    private readonly string text = source.Text;
    private int at = start;

    /// <summary>Drops the spaces around fields that are not in quotes.</summary>
    public bool Trims { get; set; }

    /// <summary>Reads the next row that has anything in it, and tells whether there was one.</summary>
    public bool ReadRow(List<CsvField> fields)
    {
        while (at < text.Length)
        {
            fields.Clear();
            do
            {
                fields.Add(ReadField());
            }
            while (at < text.Length && text[at++] == delimiter);

            if (fields.Exists(field => !string.IsNullOrWhiteSpace(field.Text)))
                return true;
        }

        return false;
    }

    public bool IsQuoted(CsvField field) => text.AsSpan(field.Offset).TrimStart(' ') is ['"', ..];

    public XylemException Error(string message, int offset) => ErrorCode.FODC0002.Error(message, source.Locate(offset));

    private CsvField ReadField()
    {
        var first = at;
        SkipSpaces();
        if (at < text.Length && text[at] == '"')
            return new(ReadQuoted(), first);

        at = text.AsSpan(at).IndexOfAny(delimiter, '\n') is >= 0 and var length ? at + length : text.Length;
        return new(Trims ? text[first..at].Trim(' ') : text[first..at], first);
    }

    private string ReadQuoted()
    {
        var open = at;
        do
        {
            at = text.IndexOf('"', at + 1) + 1;
            if (at == 0)
                throw Error("this quotation mark is never closed", open);
        }
        while (at < text.Length && text[at] == '"');

        var value = text[(open + 1)..(at - 1)].Replace("\"\"", "\"");
        SkipSpaces();
        return at == text.Length || text[at] == delimiter || text[at] == '\n'
            ? value
            : throw Error("a field goes on after its closing quotation mark; write a mark inside one as \"\"", at);
    }

    private void SkipSpaces()
    {
        while (delimiter != ' ' && at < text.Length && text[at] == ' ')
            at++;
    }
}
