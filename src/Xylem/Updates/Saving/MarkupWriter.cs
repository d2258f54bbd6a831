using System.Buffers;
using System.Text;
using Xylem.Model;

namespace Xylem.Updates;

/// <summary>Writes new nodes, names and values into a splice, with the file's line ends and characters.</summary>
internal sealed class MarkupWriter(Splice splice, EncodedText file)
{
    public const byte DoubleQuote = (byte)'"';

    private static readonly SearchValues<byte> SpecialInText = SearchValues.Create("<>&\r\n"u8);
    private static readonly SearchValues<byte> SpecialInDoubleQuotes = SearchValues.Create("<&\"\t\r\n"u8);
    private static readonly SearchValues<byte> SpecialInSingleQuotes = SearchValues.Create("<&'\t\r\n"u8);

    public bool LineEndStartsWithFeed => file.LineEnd[0] == '\n';

    /// <summary>The declarations that an element needs beyond those that are in force where it is written.</summary>
    public static List<(string Prefix, string Uri)> MissingBindings(Tree tree, int element, NamespaceScope written)
    {
        var name = tree.NameOf(element)!;
        var wanted = tree.ScopeOf(element).Ensure(name.Prefix, name.NamespaceUri);
        var missing = wanted.Bindings().FindAll(binding => written.Find(binding.Prefix) != binding.Uri);
        if (name is { Prefix: "", NamespaceUri: "" } && written.Find("") != "")
            missing.Add(("", ""));
        return missing;
    }

    public void Name(QName name) => Literal(name.LexicalUtf8, "a name");

    public void LineEnd() => splice.Write(file.LineEnd);

    public void Text(ReadOnlySpan<byte> text) => Escaped(text, SpecialInText);

    /// <summary>Writes a CDATA section, or plain text if no one section can hold the text.</summary>
    public void CData(ReadOnlySpan<byte> text)
    {
        if (text.IndexOf("]]>"u8) >= 0 || text.Contains((byte)'\r') || FindForeign(text, out _) >= 0)
        {
            Text(text);
            return;
        }

        splice.Write("<![CDATA["u8);
        Literal(text, "a CDATA section");
        splice.Write("]]>"u8);
    }

    public void Value(ReadOnlySpan<byte> value, byte quote) =>
        Escaped(value, quote == DoubleQuote ? SpecialInDoubleQuotes : SpecialInSingleQuotes);

    public void Attribute(QName name, ReadOnlySpan<byte> value, byte quote)
    {
        Name(name);
        splice.Write([(byte)'=', quote]);
        Value(value, quote);
        splice.Write([quote]);
    }

    public void Declaration(string prefix, string uri, byte quote) => Attribute(
        prefix.Length == 0 ? new("xmlns") : new(Namespaces.Xmlns, prefix, "xmlns"), Encoding.UTF8.GetBytes(uri), quote);

    public void EndTag(QName name)
    {
        splice.Write("</"u8);
        Name(name);
        splice.Write(">"u8);
    }

    /// <summary>Writes text at a place where no character reference can stand.</summary>
    public void Literal(ReadOnlySpan<byte> text, string place)
    {
        if (FindForeign(text, out var foreign) >= 0)
        {
            throw new UnsavableException(FormattableString.Invariant(
                $"its encoding, {file.EncodingName}, has no U+{foreign.Value:X4}, which is in {place}: ")
                + Errors.Quote(Encoding.UTF8.GetString(text)));
        }

        for (; text.IndexOf((byte)'\n') is >= 0 and var length; text = text[(length + 1)..])
        {
            splice.Write(text[..length]);
            LineEnd();
        }

        splice.Write(text);
    }

    /// <summary>Writes a node with all that is in it.</summary>
    public void Subtree(Tree tree, int root, NamespaceScope written)
    {
        Stack<(int Element, NamespaceScope Outer)> open = [];
        for (var index = root; index < tree.EndOf(root); index = tree.ContentOf(index))
        {
            if (tree.KindOf(index) != NodeKind.Element)
            {
                Leaf(tree, index);
            }
            else if (StartTag(tree, index, written) is { } inner)
            {
                open.Push((index, written));
                written = inner;
            }

            while (open.TryPeek(out var top) && tree.EndOf(top.Element) == tree.ContentOf(index))
            {
                EndTag(tree.NameOf(top.Element)!);
                written = open.Pop().Outer;
            }
        }
    }

    // Gives the namespaces in force inside the element, or null if it is empty and so already ended.
    private NamespaceScope? StartTag(Tree tree, int element, NamespaceScope written)
    {
        splice.Write("<"u8);
        Name(tree.NameOf(element)!);
        foreach (var (prefix, uri) in MissingBindings(tree, element, written))
        {
            splice.Write(" "u8);
            Declaration(prefix, uri, DoubleQuote);
            written = written.Declare(prefix, uri);
        }

        var content = tree.ContentOf(element);
        for (var attribute = element + 1; attribute < content; attribute++)
        {
            splice.Write(" "u8);
            Attribute(tree.NameOf(attribute)!, tree.TextOf(attribute), DoubleQuote);
        }

        var isEmpty = content == tree.EndOf(element);
        splice.Write(isEmpty ? "/>"u8 : ">"u8);
        return isEmpty ? null : written;
    }

    private void Leaf(Tree tree, int index)
    {
        var text = tree.TextOf(index);
        switch (tree.KindOf(index))
        {
            case NodeKind.Text:
                Text(text);
                break;
            case NodeKind.Comment:
                splice.Write("<!--"u8);
                Literal(text, "a comment");
                splice.Write("-->"u8);
                break;
            default:
                splice.Write("<?"u8);
                Name(tree.NameOf(index)!);
                splice.Write(text.IsEmpty ? [] : " "u8);
                Literal(text, "a processing instruction");
                splice.Write("?>"u8);
                break;
        }
    }

    private void Escaped(ReadOnlySpan<byte> text, SearchValues<byte> special)
    {
        for (; text.IndexOfAny(special) is >= 0 and var length; text = text[(length + 1)..])
        {
            Characters(text[..length]);
            splice.Write((char)text[length] switch
            {
                '<' => "&lt;"u8,
                '>' => "&gt;"u8,
                '&' => "&amp;"u8,
                '"' => "&quot;"u8,
                '\'' => "&apos;"u8,
                '\t' => "&#x9;"u8,
                '\r' => "&#xD;"u8,
                _ => special == SpecialInText ? file.LineEnd : "&#xA;"u8,
            });
        }

        Characters(text);
    }

    private void Characters(ReadOnlySpan<byte> text)
    {
        while (FindForeign(text, out var foreign) is >= 0 and var length)
        {
            splice.Write(text[..length]);
            splice.Write(Encoding.ASCII.GetBytes(FormattableString.Invariant($"&#x{foreign.Value:X};")));
            text = text[(length + foreign.Utf8SequenceLength)..];
        }

        splice.Write(text);
    }

    // The offset of the first character that the file's encoding lacks, or -1.
    private int FindForeign(ReadOnlySpan<byte> text, out Rune character)
    {
        character = default;
        for (var at = 0; at < text.Length && !file.HasAllCharacters; at += character.Utf8SequenceLength)
        {
            Rune.DecodeFromUtf8(text[at..], out character, out _);
            if (!file.Has(character))
                return at;
        }

        return -1;
    }
}
