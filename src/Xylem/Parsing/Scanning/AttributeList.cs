using System.Text;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>The attributes of one start tag. All are scanned first, since any may declare a prefix.</summary>
internal sealed class AttributeList(InputWindow input, RawNameTable names, ReferenceScanner references, bool locates)
{
    private const int MostComparedInPairs = 8;

    private Entry[] entries = new Entry[8];
    private int count;
    private int prefixedCount;
    private bool hasDeclarations;
    private long tagNumber;
    private byte[] normalized = [];

    /// <summary>Normalizes a value further, as for every type of attribute but CDATA.</summary>
    public static string CollapseSpaces(string value) =>
        string.Join(' ', value.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Scans from the end of an element's name up to the <c>&gt;</c> or <c>/</c> that ends the tag.</summary>
    public int Scan(int at)
    {
        var bytes = input.Bytes;
        (count, prefixedCount, hasDeclarations) = (0, 0, false);
        tagNumber++;
        while (at != InputWindow.Incomplete)
        {
            var start = ByteScan.SkipSpace(bytes, at);
            if (bytes[start] is (byte)'>' or (byte)'/')
                return start;
            at = start > at ? ScanAttribute(bytes, start) : input.Unexpected(at, "a space or the end of the tag");
        }

        return at;
    }

    public void DeclareNamespaces(int depth)
    {
        for (var i = 0; hasDeclarations && i < count; i++)
        {
            if (entries[i].Name.Declares is not { } binding)
                continue;

            var uri = Encoding.UTF8.GetString(ValueOf(entries[i]));
            if (NamespaceBindings.FaultOf(binding.Prefix, uri) is { } fault)
                throw input.Error(entries[i].Start, fault);
            names.Namespaces.Declare(binding, uri, depth);
        }
    }

    public void SendTo(NodeSink sink)
    {
        if (prefixedCount > 1)
            CheckExpandedNames();

        for (var i = 0; i < count; i++)
        {
            ref var entry = ref entries[i];
            if (entry.Name.Declares is not null)
                continue;
            if (locates)
                input.PlaceOf(entry.Start).SendTo(sink);
            sink.Attribute(NameOf(entry), entry.Name.IsXmlId ? IdOf(entry) : ValueOf(entry));
        }
    }

    public XylemException UndeclaredPrefix(RawName name, int at) => input.Error(
        at,
        name.Prefix == "xmlns"
            ? "an element cannot have the prefix xmlns"
            : $"the prefix of {name.Lexical} is not declared; add xmlns:{name.Prefix}=\"...\" here or further out");

    private int ScanAttribute(byte[] bytes, int start)
    {
        var at = ByteScan.EndOfName(bytes, start);
        if (at == start || at == input.End)
            return input.Unexpected(at, "the name of an attribute");

        var name = names.Intern(bytes, start, at - start);
        at = ByteScan.SkipSpace(bytes, at);
        if (bytes[at] != '=')
            return input.Unexpected(at, "\"=\"", "in XML, unlike HTML, every attribute has a value");

        at = ByteScan.SkipSpace(bytes, at + 1);
        var quote = bytes[at++];
        if (quote is not ((byte)'"' or (byte)'\''))
            return input.Unexpected(at - 1, "a quote", "in XML, unlike HTML, every value is in quotes");

        var end = ByteScan.EndOfPlainValue(bytes, at, quote);
        var isPlain = bytes[end] == quote;
        while (bytes[end] is (byte)'&' or (byte)'\n' or (byte)'\t')
            end = ByteScan.EndOfPlainValue(bytes, end + 1, quote);
        if (bytes[end] != quote)
            return input.Unexpected(end, "the closing quote of the value", Mistakes.BareLessThan);

        Add(new Entry(name, start, at, end - at, isPlain));
        return end + 1;
    }

    private void Add(in Entry entry)
    {
        var name = entry.Name;
        if (name.LastTag == tagNumber)
            throw Repeated(entry);
        name.LastTag = tagNumber;

        if (name.Declares is not null)
            hasDeclarations = true;
        else if (name.Unqualified is null)
            prefixedCount++;
        if (count == entries.Length)
            Array.Resize(ref entries, 2 * count);
        entries[count++] = entry;
    }

    // Two prefixes can stand for one namespace.
    private void CheckExpandedNames()
    {
        var seen = count > MostComparedInPairs ? new HashSet<QName>(count) : null;
        for (var i = 0; i < count; i++)
        {
            if (entries[i].Name is not { Declares: null, Unqualified: null })
                continue;

            var name = NameOf(entries[i]);
            if (seen is null ? IsAmongFirst(i, name) : !seen.Add(name))
                throw Repeated(entries[i]);
        }
    }

    private bool IsAmongFirst(int length, QName name)
    {
        for (var i = 0; i < length; i++)
        {
            if (entries[i].Name.Declares is null && name.Equals(NameOf(entries[i])))
                return true;
        }

        return false;
    }

    private XylemException Repeated(in Entry entry) =>
        input.Error(entry.Start, $"the element has the attribute {entry.Name.Lexical} twice");

    private QName NameOf(in Entry entry) =>
        entry.Name.Unqualified ?? entry.Name.Resolve() ?? throw UndeclaredPrefix(entry.Name, entry.Start);

    private ReadOnlySpan<byte> IdOf(in Entry entry)
    {
        var value = ValueOf(entry);
        return value.Contains((byte)' ')
            ? Encoding.UTF8.GetBytes(CollapseSpaces(Encoding.UTF8.GetString(value)))
            : value;
    }

    private ReadOnlySpan<byte> ValueOf(in Entry entry) => entry.IsPlain
        ? new ReadOnlySpan<byte>(input.Bytes, entry.ValueStart, entry.ValueLength)
        : Normalize(entry.ValueStart, entry.ValueStart + entry.ValueLength);

    // No reference is shorter than its character, so the value cannot grow.
    private ReadOnlySpan<byte> Normalize(int at, int end)
    {
        if (normalized.Length < end - at)
            normalized = new byte[Math.Max(end - at, 2 * normalized.Length)];

        var (bytes, length) = (input.Bytes, 0);
        while (at < end)
        {
            if (bytes[at] == '&')
            {
                at = references.Scan(at, out var character);
                length += character.EncodeToUtf8(normalized.AsSpan(length));
            }
            else
            {
                normalized[length++] = Math.Max(bytes[at++], (byte)' ');
            }
        }

        return normalized.AsSpan(0, length);
    }

    private readonly record struct Entry(RawName Name, int Start, int ValueStart, int ValueLength, bool IsPlain);
}
