using System.Text;
using Xylem.Model;

namespace Xylem.FullText;

/// <summary>Gathers the text of an item in one reused buffer, with marks where its markup parts the tokens.</summary>
internal sealed class TextCollector
{
    /// <summary>No XML text has this byte.</summary>
    public const byte ParagraphMark = 0;

    private readonly Stack<(int End, byte Mark)> open = [];
    private byte[] bytes = new byte[256];
    private int length;

    public ReadOnlySpan<byte> Text => bytes.AsSpan(0, length);

    public void Collect(Item item, HashSet<Node>? ignored)
    {
        length = 0;
        if (!item.IsNode)
            Append(item.TryGetUtf8(out var utf8) ? utf8 : Encoding.UTF8.GetBytes(item.StringValue));
        else if (item.AsNode.Kind > NodeKind.Element)
            Append(item.AsNode.Utf8Value);
        else
            CollectContent(item.AsNode.Tree, item.AsNode.Index, ignored);
    }

    private void CollectContent(Tree tree, int top, HashSet<Node>? ignored)
    {
        open.Clear();
        for (int index = top + 1, end = tree.EndOf(top); index < end; index++)
        {
            while (open.TryPeek(out var element) && element.End <= index)
                Append([open.Pop().Mark]);

            if (ignored?.Contains(new Node(tree, index)) == true)
                index = tree.EndOf(index) - 1;
            else if (tree.KindOf(index) == NodeKind.Text)
                Append(tree.TextOf(index));
            else if (tree.KindOf(index) != NodeKind.Attribute)
                Open(tree, index);
        }
    }

    private void Open(Tree tree, int index)
    {
        var isParagraph = tree.KindOf(index) == NodeKind.Element && tree.NameOf(index)!.LocalName is "p" or "para";
        var mark = isParagraph ? ParagraphMark : (byte)' ';
        open.Push((tree.EndOf(index), mark));
        Append([mark]);
    }

    private void Append(ReadOnlySpan<byte> text)
    {
        if (text.Length > bytes.Length - length)
        {
            var needed = (long)length + text.Length;
            if (needed > 1 << 30)
                throw ErrorCode.XPDY0130.Error("the text of the item is too long to search as one");
            Array.Resize(ref bytes, (int)Math.Min(2 * needed, 1 << 30));
        }

        text.CopyTo(bytes.AsSpan(length));
        length += text.Length;
    }
}
