using System.Buffers;
using System.Text;
using Xylem.Model;

namespace Xylem.Updates;

/// <summary>
/// An attribute or a namespace declaration in a tag. <c>Lead</c> is where the space before it starts.
/// </summary>
internal readonly record struct WrittenAttribute(int Lead, int Name, int NameEnd, int Value, int ValueEnd);

/// <summary>
/// Steps through the text of a document that has been parsed already, and so only finds where each node ends. Of
/// the nodes that one entity reference gives, the first has the reference for its text, and the others have none.
/// </summary>
internal sealed class MarkupCursor(byte[] text, EntityProbe entities)
{
    private static readonly SearchValues<byte> NameEnds = SearchValues.Create(" \t\r\n/>=?"u8);

    private int nodesLeftInEntity;

    public byte[] Text => text;

    public int Position { get; private set; } = EncodedText.LengthOfMark(text);

    /// <summary>The name of the entity that was last entered.</summary>
    public string Entity { get; private set; } = "";

    /// <summary>True if the next node that is not text comes from an entity.</summary>
    public bool IsAtEntity => nodesLeftInEntity > 0 || At(Position) == '&';

    public byte At(int offset) => (uint)offset < (uint)text.Length ? text[offset] : throw UnsavableException.Changed();

    public int EndOfName(int at) => Found(at, text.AsSpan(at).IndexOfAny(NameEnds));

    public int EndOfSpace(int at) =>
        text.AsSpan(at).IndexOfAnyExcept(" \t\r\n"u8) is >= 0 and var length ? at + length : text.Length;

    /// <summary>Passes what is no node outside the root element: the declaration, the DOCTYPE and space.</summary>
    public void SkipProlog()
    {
        while (true)
        {
            Position = EndOfSpace(Position);
            var rest = text.AsSpan(Position);
            if (rest.StartsWith("<?xml"u8) && EndOfName(Position + 2) == Position + "<?xml".Length)
                Position = After(Position, "?>"u8);
            else if (rest.StartsWith("<!DOCTYPE"u8))
                entities.Doctype = text.AsMemory(Position..(Position = EndOfDoctype(Position + 2)));
            else
                return;
        }
    }

    /// <summary>Passes characters, CDATA sections and the references that give only text.</summary>
    public void SkipText(NamespaceScope scope)
    {
        while (nodesLeftInEntity == 0)
        {
            var rest = text.AsSpan(Position);
            Position = Found(Position, entities.MayBeDeclared ? rest.IndexOfAny("<&"u8) : rest.IndexOf((byte)'<'));
            if (text[Position] == '<' && At(Position + 1) == '!' && At(Position + 2) == '[')
                Position = After(Position, "]]>"u8);
            else if (text[Position] == '&' && (At(Position + 1) == '#' || entities.NodesIn(EntityName(), scope) == 0))
                Position = After(Position, ";"u8);
            else
                return;
        }
    }

    /// <summary>Passes a whole element, comment or processing instruction.</summary>
    public void SkipNode(NamespaceScope scope)
    {
        if (IsAtEntity)
        {
            SkipNodeOfEntity(scope);
            return;
        }

        var depth = 0;
        do
        {
            Position = Found(Position, text.AsSpan(Position).IndexOf((byte)'<'));
            if (At(Position + 1) == '!')
                Position = At(Position + 2) == '[' ? After(Position, "]]>"u8) : After(Position + 4, "-->"u8);
            else if (text[Position + 1] == '?')
                Position = After(Position + 2, "?>"u8);
            else
                depth += text[Position + 1] == '/' ? SkipTag() - 2 : SkipTag();
        }
        while (depth > 0);
    }

    /// <summary>Passes a tag. Gives 0 for that of an empty element, and otherwise 1.</summary>
    public int SkipTag()
    {
        var at = Position;
        while (text[at = Found(at, text.AsSpan(at).IndexOfAny((byte)'>', (byte)'"', (byte)'\''))] != '>')
            at = After(at + 1, text.AsSpan(at, 1));
        Position = at + 1;
        return At(at - 1) == '/' ? 0 : 1;
    }

    /// <summary>The attributes of the start tag whose name ends at an offset.</summary>
    public List<WrittenAttribute> AttributesFrom(int lead)
    {
        List<WrittenAttribute> attributes = [];
        for (int name; At(name = EndOfSpace(lead)) is not ((byte)'>' or (byte)'/');)
        {
            var nameEnd = EndOfName(name);
            var quote = Found(nameEnd, text.AsSpan(nameEnd).IndexOfAny("\"'"u8));
            var end = After(quote + 1, text.AsSpan(quote, 1));
            attributes.Add(new(lead, name, nameEnd, quote + 1, end - 1));
            lead = end;
        }

        return attributes;
    }

    private static int Found(int start, int distance) =>
        distance >= 0 ? start + distance : throw UnsavableException.Changed();

    private int After(int at, ReadOnlySpan<byte> closer) =>
        Found(at, text.AsSpan(Math.Min(at, text.Length)).IndexOf(closer)) + closer.Length;

    private string EntityName() => Encoding.UTF8.GetString(text.AsSpan((Position + 1)..(After(Position, ";"u8) - 1)));

    private void SkipNodeOfEntity(NamespaceScope scope)
    {
        if (nodesLeftInEntity == 0)
        {
            Entity = EntityName();
            nodesLeftInEntity = entities.NodesIn(Entity, scope);
            Position = After(Position, ";"u8);
        }

        nodesLeftInEntity--;
    }

    private int EndOfDoctype(int at)
    {
        for (var isInSubset = false; isInSubset || At(at) != '>';)
        {
            isInSubset = At(at) == '[' || (isInSubset && text[at] != ']');
            at = text.AsSpan(at) switch
            {
                [(byte)'<', (byte)'!', (byte)'-', (byte)'-', ..] => After(at + 4, "-->"u8),
                [(byte)'<', (byte)'?', ..] => After(at + 2, "?>"u8),
                [(byte)'"' or (byte)'\'', ..] => After(at + 1, text.AsSpan(at, 1)),
                _ => at + 1,
            };
        }

        return at + 1;
    }
}
