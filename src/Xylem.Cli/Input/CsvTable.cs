using Xylem.Model;

namespace Xylem.Cli.Input;

/// <summary>Reads CSV as an array with a map for each row, from the names in the header to untyped values.</summary>
internal sealed class CsvTable
{
    private const string Advice = "the first row must be the header, and --csv-delimiter names the delimiter";

    private readonly CsvScanner scanner;
    private readonly List<CsvField> fields = [];
    private readonly MapBuilder map = new();

    private CsvTable(SourceText source, int start, char delimiter) => scanner = new(source, start, delimiter);

    // A title above the header has no delimiter, and so makes each row look like a single field.
    private bool MayStartWithTitle { get; set; }

    public static ArrayItem Read(SourceText source, char? delimiter, Action<string> warn)
    {
        // Excel writes and obeys a first line such as "sep=;".
        if (source.Text is ['s', 'e', 'p', '=', var named, '\n', ..])
            return new CsvTable(source, "sep=;\n".Length, delimiter ?? named).Read();

        XylemException? first = null;
        foreach (var candidate in delimiter is { } given ? [given] : Candidates(source.Text))
        {
            try
            {
                var table = new CsvTable(source, 0, candidate);
                var rows = table.Read();
                if (delimiter is null && table.MayStartWithTitle)
                    warn($"is read as one column, though its last row has delimiters; {Advice}");
                return rows;
            }
            catch (XylemException error)
            {
                first ??= error;
            }
        }

        throw first!;
    }

    // The delimiters that the header has outside quotes. A comma comes last, as the likeliest to be part of a name.
    private static char[] Candidates(string text)
    {
        HashSet<char> seen = [];
        var isQuoted = false;
        foreach (var c in text.AsSpan().TrimStart(" \n"))
        {
            isQuoted ^= c == '"';
            if (!isQuoted && c == '\n')
                break;
            if (!isQuoted)
                seen.Add(c);
        }

        char[] found = [.. "\t;,".Where(seen.Contains)];
        return found.Length > 0 ? found : seen.Contains('|') ? ['|', ','] : [','];
    }

    private ArrayItem Read()
    {
        if (!scanner.ReadRow(fields))
            return ArrayItem.Empty;

        // Spaces are data, unless the header shows that the file is laid out with them.
        scanner.Trims = fields.Skip(1).Any(field => field.Text.StartsWith(' '));
        var names = ReadHeader();
        List<Sequence> rows = [];
        while (scanner.ReadRow(fields))
        {
            rows.Add(ReadRow(names));
            MayStartWithTitle = fields is [var only] && !scanner.IsQuoted(only)
                && only.Text.AsSpan().ContainsAny(";\t|");
        }

        return ArrayItem.Wrap([.. rows]);
    }

    // Null for a column without a name, which must be empty. Only the first may be neither, as an index often is.
    private string?[] ReadHeader()
    {
        var names = new string?[fields.FindLastIndex(field => !string.IsNullOrWhiteSpace(field.Text)) + 1];
        HashSet<string> seen = [];
        for (var i = 0; i < names.Length; i++)
        {
            var name = fields[i].Text.Trim();
            names[i] = name.Length > 0 || i == 0 ? name : null;
            if (names[i] is not null && !seen.Add(name))
                throw scanner.Error($"the header names the column {Errors.Quote(name)} twice", fields[i].Offset);
        }

        return names;
    }

    private MapItem ReadRow(string?[] names)
    {
        if (fields.Count < names.Length)
        {
            throw scanner.Error(
                FormattableString.Invariant($"this row has {fields.Count} of the {names.Length} fields in the header"),
                fields[^1].Offset);
        }

        for (var i = 0; i < fields.Count; i++)
        {
            var (text, offset) = fields[i];
            if (i < names.Length && names[i] is { } name)
                map.Set(Item.String(name), Item.Untyped(text));
            else if (!string.IsNullOrWhiteSpace(text))
                throw scanner.Error($"the header has no name for this field; {Advice}", offset);
        }

        return map.Build();
    }
}
