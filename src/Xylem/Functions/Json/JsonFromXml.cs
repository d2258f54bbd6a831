using System.Text;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Serialization;

namespace Xylem.Functions;

/// <summary>Writes the XML representation of JSON as JSON, at any depth without recursion.</summary>
internal sealed class JsonFromXml
{
    private readonly OutputBuffer output;
    private readonly JsonLayout layout;

    // For each open map and array: the index at which it ends, and for a map the keys that it has had.
    private readonly Stack<(int End, HashSet<string>? Keys)> open = new();
    private Utf8Scratch scratch;

    private JsonFromXml(OutputBuffer output, bool indents) => (this.output, layout) = (output, new(output, indents));

    public static string Convert(Node input, bool indents)
    {
        using var text = new StringWriter();
        var output = OutputBuffer.Over(text, SerializationParameters.None);
        new JsonFromXml(output, indents).Write(JsonElements.RootOf(input));
        output.Complete();
        return text.ToString();
    }

    private void Write(Node root)
    {
        var index = WriteValue(root);
        while (open.TryPeek(out var container))
        {
            if (index < container.End)
            {
                index = WriteMember(new Node(root.Tree, index), container.Keys);
            }
            else
            {
                layout.Close(container.Keys is null ? ']' : '}');
                open.Pop();
            }
        }
    }

    // This and WriteValue give the index of the next node to visit.
    private int WriteMember(Node child, HashSet<string>? keys)
    {
        if (child.Kind != NodeKind.Element)
        {
            JsonElements.CheckIgnorable(child);
            return child.Index + 1;
        }

        layout.BeginMember();
        if (keys is not null)
            WriteKey(child, keys);
        else if ((child.Attribute("", "key") ?? child.Attribute("", "escaped-key")) is not null)
            throw JsonElements.Invalid($"{child} is in an array, and so cannot have a key");
        return WriteValue(child);
    }

    private void WriteKey(Node member, HashSet<string> keys)
    {
        var key = member.Attribute("", "key")
            ?? throw JsonElements.Invalid($"{member} is in a map, and so needs a key");
        if (!keys.Add(WriteString(key, JsonElements.Flag(member, "escaped-key"))))
            throw JsonElements.Invalid($"a map has the key {Errors.Quote(key)} twice");
        layout.EndName();
    }

    private int WriteValue(Node element)
    {
        var end = element.Tree.EndOf(element.Index);
        switch (JsonElements.KindOf(element))
        {
            case ("map" or "array") and var kind:
                layout.Open(kind == "map" ? '{' : '[');
                open.Push((end, kind == "map" ? [] : null));
                return element.Tree.ContentOf(element.Index);
            case "string":
                WriteString(JsonElements.TextOf(element), JsonElements.Flag(element, "escaped"));
                return end;
            default:
                output.Write(JsonElements.LiteralOf(element));
                return end;
        }
    }

    // Gives the text with its escape sequences expanded.
    private string WriteString(string text, bool isEscaped)
    {
        output.Write('"');
        if (isEscaped && text.Contains('\\'))
            text = WriteEscaped(text);
        else
            JsonEscaping.Standard.Write(scratch.Encode(text), output);
        output.Write('"');
        return text;
    }

    private string WriteEscaped(ReadOnlySpan<char> text)
    {
        var expanded = new StringBuilder();
        while (text.IndexOf('\\') is >= 0 and var index)
        {
            var length = JsonStrings.ReadUnit(text[index..], out var unit);
            if (length == 0)
                throw ErrorCode.FOJS0007.Error($"{Errors.Quote(text[index..])} starts with an invalid JSON escape");

            JsonEscaping.Standard.Write(scratch.Encode(text[..index]), output);
            output.Write(scratch.Encode(text.Slice(index, length)));
            expanded.Append(text[..index]).Append(unit);
            text = text[(index + length)..];
        }

        JsonEscaping.Standard.Write(scratch.Encode(text), output);
        return expanded.Append(text).ToString();
    }
}
