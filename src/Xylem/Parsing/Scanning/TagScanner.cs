using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Scans start tags and end tags, and keeps the stack of open elements.</summary>
internal sealed class TagScanner(
    InputWindow input,
    RawNameTable names,
    ReferenceScanner references,
    PrologScanner prolog,
    ParseOptions options,
    NodeSink sink)
{
    private readonly AttributeList attributes = new(input, names, references, options.KeepsLocations);
    private readonly NamespaceBindings namespaces = names.Namespaces;
    private readonly bool locates = options.KeepsLocations;
    private OpenElement[] open = new OpenElement[Math.Clamp(options.DepthLimit, 0, 16)];

    public int Depth { get; private set; }

    public int StartTag(int at)
    {
        var bytes = input.Bytes;
        var end = ByteScan.EndOfName(bytes, at + 1);
        if (end == at + 1 || end == input.End)
            return input.Unexpected(end, "a name", Mistakes.BareLessThan);

        var name = names.Intern(bytes, at + 1, end - at - 1);
        if (bytes[end] != '>')
            return RestOfStartTag(name, at, end);

        Open(name, at);
        return end + 1;
    }

    public int EndTag(int at)
    {
        var bytes = input.Bytes;
        var start = at + "</".Length;
        if (Depth > 0 && open[Depth - 1].Name is var name && name.Length < input.End - start
            && bytes[start + name.Length] == '>'
            && name.Matches(ByteScan.Head(bytes, start, name.Length), bytes, start, name.Length))
        {
            Close();
            return start + name.Length + 1;
        }

        return UnusualEndTag(at, start);
    }

    public XylemException UnclosedError() =>
        input.Error(input.End, Mistakes.Unclosed(open[Depth - 1].Name.Lexical, LineOfStartTag()));

    private int RestOfStartTag(RawName name, int at, int nameEnd)
    {
        var end = attributes.Scan(nameEnd);
        if (end == InputWindow.Incomplete)
            return end;

        var isEmpty = input.Bytes[end] == '/';
        if (isEmpty && input.Bytes[++end] != '>')
            return input.Unexpected(end, "\">\" after \"/\"");

        attributes.DeclareNamespaces(Depth + 1);
        Open(name, at);
        attributes.SendTo(sink);
        if (isEmpty)
            Close();
        return end + 1;
    }

    private int UnusualEndTag(int at, int start)
    {
        var end = ByteScan.EndOfName(input.Bytes, start);
        if (end == start || end == input.End)
            return input.Unexpected(end, "a name");

        var name = names.Intern(input.Bytes, start, end - start);
        if (Depth == 0)
            throw input.Error(at, $"the end tag </{name.Lexical}> has no start tag");
        if (name != open[Depth - 1].Name)
            throw input.Error(at, Mistakes.MismatchedTag(name.Lexical, open[Depth - 1].Name.Lexical, LineOfStartTag()));

        end = ByteScan.SkipSpace(input.Bytes, end);
        if (input.Bytes[end] != '>')
            return input.Unexpected(end, "\">\"");

        Close();
        return end + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Open(RawName name, int at)
    {
        if (Depth == 0)
            prolog.StartRoot(at);
        if (Depth == open.Length)
            Deepen(at);
        if (locates)
            input.PlaceOf(at).SendTo(sink);

        open[Depth++] = new OpenElement(name, input.Dropped + at);
        sink.StartElement(name.Resolve() ?? throw attributes.UndeclaredPrefix(name, at + 1), namespaces.Scope);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close()
    {
        sink.EndElement();
        namespaces.Close(Depth--);
    }

    private void Deepen(int at)
    {
        if (Depth >= options.DepthLimit)
            throw ErrorCode.XPDY0130.Error(Mistakes.TooDeep(options.DepthLimit), input.Locate(at));
        Array.Resize(ref open, (int)Math.Min(2L * Depth, options.DepthLimit));
    }

    private long? LineOfStartTag() =>
        open[Depth - 1].Start - input.Dropped is >= 0 and var offset ? input.PlaceOf((int)offset).Line : null;

    private readonly record struct OpenElement(RawName Name, long Start);
}
