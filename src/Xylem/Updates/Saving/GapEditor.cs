using Xylem.Model;

namespace Xylem.Updates;

/// <summary>
/// The old bytes of a run of text or of a deleted node. <c>Node</c> is -1 for bytes that give no node.
/// </summary>
internal readonly record struct Piece(int Start, int End, int Node);

/// <summary>
/// Edits a gap: what lies between two surviving children that are not text. There the old document has text and
/// deleted nodes, and the new one has text and new nodes. Old text that recurs in the new keeps its bytes.
/// </summary>
internal sealed class GapEditor(UpdatedTree update, byte[] text, Splice splice, MarkupWriter writer)
{
    // Old text that does not come next is looked for only so often, which keeps the work linear.
    private const int MostSearches = 16;

    private readonly Tree source = update.Source;
    private readonly Tree result = update.Result;
    private int next;

    /// <summary>The old content of the gap, in order, which the caller fills in.</summary>
    public List<Piece> Pieces { get; } = [];

    /// <summary>Turns the pieces into the new nodes from one index up to another.</summary>
    public void Edit(int first, int end, NamespaceScope written)
    {
        next = 0;
        splice.KeepTo(Pieces[0].Start);
        for (var node = first; node < end; node = result.EndOf(node))
        {
            if (result.KindOf(node) == NodeKind.Text)
                EditText(node, EndOfClaim(node, end));
            else if (result.ParentOf(node) == 0)
                InsertAtTop(node);
            else
                Insert(node, written);
        }

        PassTo(Pieces.Count);
    }

    private bool Is(int piece, NodeKind kind) => Pieces[piece].Node >= 0 && source.KindOf(Pieces[piece].Node) == kind;

    private ReadOnlySpan<byte> BytesOf(int piece) => text.AsSpan(Pieces[piece].Start..Pieces[piece].End);

    private ReadOnlySpan<byte> ValueOf(int piece) => source.TextOf(Pieces[piece].Node);

    // Drops the nodes before a piece, and keeps the bytes that are no node.
    private void PassTo(int piece)
    {
        for (; next < piece; next++)
        {
            if (Pieces[next].Node < 0)
                Keep(next);
            else
                splice.DropTo(Pieces[next].End);
        }
    }

    private void Insert(int node, NamespaceScope written)
    {
        if (next == 0 && Pieces[0].Node < 0)
            PassTo(1);
        writer.Subtree(result, node, written);
    }

    // A new root element takes the old one's place, which is after the DOCTYPE. Other nodes get their own lines.
    private void InsertAtTop(int node)
    {
        var root = Pieces.FindIndex(piece => piece.Node >= 0 && source.KindOf(piece.Node) == NodeKind.Element);
        var isElement = result.KindOf(node) == NodeKind.Element;
        PassTo(isElement && root >= 0 ? root : 1);
        var startsLine = splice.Before(1) is (byte)'\n' or (byte)'\r';
        writer.Subtree(result, node, NamespaceScope.Empty);
        if (startsLine && Pieces.Count == 1)
            writer.LineEnd();
    }

    // The pieces that a text node may have come from end where those of a later one start.
    private int EndOfClaim(int node, int end)
    {
        var isNew = update.SourceIndexOf(node) < 0 && node + 1 < end;
        var (claim, limit) = (next, isNew ? Math.Min(next + MostSearches, Pieces.Count) : Pieces.Count);
        while (claim < limit && (Pieces[claim].Node < 0 || update.ResultIndexOf(Pieces[claim].Node) <= node))
            claim++;
        return claim;
    }

    private void EditText(int node, int claim)
    {
        var value = result.TextOf(node);
        var (first, last) = (FirstText(update.SourceIndexOf(node), claim), claim - 1);
        while (last > first && !Is(last, NodeKind.Text))
            last--;

        // The last piece is matched first, so that a deleted piece that starts like it cannot take its place.
        var hasTail = last > first && value.EndsWith(ValueOf(last)) && value.Length > ValueOf(last).Length;
        var rest = KeepWithin(hasTail ? value[..^ValueOf(last).Length] : value, first, hasTail ? last : claim);
        if (rest.Length == value.Length && first < claim && IsOneCDataSection(BytesOf(first)))
            writer.CData(rest);
        else
            Write(rest);
        if (hasTail)
            KeepText(last);
        if (update.SourceIndexOf(node) >= 0)
            PassTo(Math.Min(first + 1, claim));
    }

    private static bool IsOneCDataSection(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("<![CDATA["u8) && bytes.IndexOf("]]>"u8) == bytes.Length - "]]>".Length;

    private int FirstText(int old, int claim)
    {
        var piece = next;
        while (piece < claim && (Pieces[piece].Node < old || !Is(piece, NodeKind.Text)))
            piece++;
        return piece;
    }

    // Keeps each piece that is found in a value, writes what lies between, and gives what is left after the last.
    private ReadOnlySpan<byte> KeepWithin(ReadOnlySpan<byte> value, int first, int end)
    {
        for (int piece = first, failures = 0; piece < end && !value.IsEmpty; piece++)
        {
            if (!Is(piece, NodeKind.Text))
                continue;

            var old = ValueOf(piece);
            var at = value.StartsWith(old) ? 0 : failures < MostSearches ? value.IndexOf(old) : -1;
            failures += at < 0 ? 1 : 0;
            if (at < 0)
                continue;

            Write(value[..at]);
            KeepText(piece);
            value = value[(at + old.Length)..];
        }

        return value;
    }

    private void Write(ReadOnlySpan<byte> value)
    {
        if (value is [(byte)'\n', ..])
            PartLineEnds(writer.LineEndStartsWithFeed);
        writer.Text(value);
    }

    private void KeepText(int piece)
    {
        PassTo(piece);
        Keep(next++);
    }

    // Bytes that were apart must not join into "]]>", or into one line end.
    private void Keep(int piece)
    {
        var bytes = BytesOf(piece);
        PartLineEnds(bytes is [(byte)'\n', ..]);
        var closer = bytes is [(byte)'>', ..] && splice.Before(2) == ']' ? 0 : bytes.StartsWith("]>"u8) ? 1 : -1;
        if (closer >= 0 && splice.Before(1) == ']')
        {
            splice.Cut(Pieces[piece].Start + closer, Pieces[piece].Start + closer + 1);
            splice.Write("&gt;"u8);
        }

        splice.KeepTo(Pieces[piece].End);
    }

    private void PartLineEnds(bool isFeedNext)
    {
        if (isFeedNext && splice.Before(1) == '\r')
            splice.Write("\n"u8);
    }
}
