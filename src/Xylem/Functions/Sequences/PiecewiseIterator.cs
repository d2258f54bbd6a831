using Xylem.Model;

namespace Xylem.Functions;

/// <summary>The items of one sequence after another. A piece is skipped or collected whole, not walked.</summary>
internal abstract class PiecewiseIterator : ItemIterator
{
    private Sequence piece;
    private long length;
    private long index;

    public sealed override Item Next()
    {
        while (index == length)
        {
            if (!Advance())
                return Item.Absent;
        }

        return piece[index++];
    }

    public sealed override Sequence Rest()
    {
        var rest = new SequenceBuilder();
        rest.Add(piece.Slice(index));
        while (NextPiece() is { } next)
            rest.Add(next);
        return rest.Build();
    }

    public sealed override long Skip(long count)
    {
        long skipped = 0;
        while (skipped < count && (index < length || Advance()))
        {
            var step = Math.Min(count - skipped, length - index);
            index += step;
            skipped += step;
        }

        return skipped;
    }

    /// <summary>The next sequence, or null at the end.</summary>
    protected abstract Sequence? NextPiece();

    private bool Advance()
    {
        if (NextPiece() is not { } next)
            return false;
        (piece, length, index) = (next, next.Count, 0);
        return true;
    }
}
