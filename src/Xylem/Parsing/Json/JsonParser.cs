using System.Buffers.Text;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Reads JSON as maps, arrays and atomic values, at any depth without recursion.</summary>
internal sealed class JsonParser
{
    private const int CachedNames = 512;

    private readonly JsonOptions options;
    private readonly MapBuilder map = new();

    // The members of all the arrays and objects that are open, and where those of each begin.
    private readonly List<Sequence> values = [];
    private readonly List<(string Text, int Offset)> names = [];
    private readonly Stack<int> starts = new();

    // The objects of a large text mostly repeat a few names, which then need decoding only once.
    private readonly string?[]? nameCache;

    private JsonParser(JsonOptions options, int length)
    {
        this.options = options;
        nameCache = length > 8 * CachedNames ? new string?[CachedNames] : null;
    }

    /// <summary>The value of a JSON text; absent for <c>null</c>.</summary>
    /// <param name="utf8">The text, perhaps with a byte order mark.</param>
    /// <param name="file">The file in which errors are located; with null, their message tells the place.</param>
    /// <param name="options">Null for the defaults of fn:parse-json.</param>
    public static Item Parse(ReadOnlySpan<byte> utf8, string? file, JsonOptions? options = null)
    {
        var parser = new JsonParser(options ?? JsonOptions.Default, utf8.Length);
        var tokens = new JsonTokens(utf8, file, parser.options);
        while (tokens.Read())
            parser.Take(ref tokens);
        return parser.values[0].Single;
    }

    private static double ToDouble(ReadOnlySpan<byte> number) =>
        Utf8Parser.TryParse(number, out uint whole, out var length) && length == number.Length
            ? whole
            : double.Parse(number, NumberStyles.Float, CultureInfo.InvariantCulture);

    private void Take(ref JsonTokens tokens)
    {
        if (tokens.Type is JsonTokenType.StartObject or JsonTokenType.StartArray)
            starts.Push(values.Count);
        else if (tokens.Type == JsonTokenType.PropertyName)
            names.Add((NameOf(ref tokens), tokens.Offset));
        else
            values.Add(ValueEndingAt(ref tokens));
    }

    private Item ValueEndingAt(ref JsonTokens tokens) => tokens.Type switch
    {
        JsonTokenType.String => Item.String(tokens.StringValue),
        JsonTokenType.Number => Item.Double(ToDouble(tokens.Lexical)),
        JsonTokenType.True => Item.Boolean(true),
        JsonTokenType.False => Item.Boolean(false),
        JsonTokenType.EndArray => CloseArray(),
        JsonTokenType.EndObject => CloseObject(ref tokens),
        _ => Item.Absent,
    };

    private string NameOf(ref JsonTokens tokens)
    {
        var written = tokens.Lexical;
        if (nameCache is null || !tokens.IsVerbatim)
            return tokens.StringValue;

        var hash = 0;
        foreach (var octet in written)
            hash = (31 * hash) + octet;
        ref var cached = ref nameCache[hash & (CachedNames - 1)];
        return cached is not null && Ascii.Equals(written, cached) ? cached : cached = tokens.StringValue;
    }

    private ArrayItem CloseArray()
    {
        var start = starts.Pop();
        var array = ArrayItem.Of(CollectionsMarshal.AsSpan(values)[start..]);
        CollectionsMarshal.SetCount(values, start);
        return array;
    }

    private MapItem CloseObject(ref JsonTokens tokens)
    {
        var start = starts.Pop();
        var firstName = names.Count - (values.Count - start);
        for (var i = 0; start + i < values.Count; i++)
        {
            var (name, offset) = names[firstName + i];
            if (options.Duplicates == JsonDuplicates.UseLast)
                map.Set(Item.String(name), values[start + i]);
            else if (!map.TryAdd(Item.String(name), values[start + i]) && options.Duplicates == JsonDuplicates.Reject)
                throw tokens.Duplicate(name, offset);
        }

        CollectionsMarshal.SetCount(values, start);
        CollectionsMarshal.SetCount(names, firstName);
        return map.Build();
    }
}
