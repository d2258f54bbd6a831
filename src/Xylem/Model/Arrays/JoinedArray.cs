namespace Xylem.Model;

/// <summary>One array after another, as a node of an AVL tree whose leaves are flat arrays of any length.</summary>
internal sealed class JoinedArray : ArrayItem
{
    private readonly ArrayItem left;
    private readonly ArrayItem right;
    private readonly int leftCount;
    private readonly int height;

    private JoinedArray(ArrayItem left, ArrayItem right)
        : base(left.Count + right.Count)
    {
        this.left = left;
        this.right = right;
        leftCount = left.Count;
        height = Math.Max(HeightOf(left), HeightOf(right)) + 1;
    }

    public override IEnumerable<Sequence> Members
    {
        get
        {
            for (var index = 0; index < Count;)
            {
                var leaf = LeafAt(index, out _);
                for (var i = 0; i < leaf.Count; i++)
                    yield return leaf[i];
                index += leaf.Count;
            }
        }
    }

    public override Sequence this[int index] => LeafAt(index, out var indexInLeaf)[indexInLeaf];

    public static ArrayItem Join(ArrayItem left, ArrayItem right)
    {
        if (left.Count == 0 || right.Count == 0)
            return left.Count == 0 ? right : left;
        if (left.Count > int.MaxValue - right.Count)
            throw ErrorCode.XPDY0130.Error("the array has too many members");
        if (left is FlatArray first && right is FlatArray second && left.Count + right.Count <= FlatArray.ShortLength)
            return Wrap([.. first.Span, .. second.Span]);

        return (HeightOf(left) - HeightOf(right)) switch
        {
            > 1 when left is JoinedArray tall => Balance(tall.left, Join(tall.right, right)),
            < -1 when right is JoinedArray tall => Balance(Join(left, tall.left), tall.right),
            _ => new JoinedArray(left, right),
        };
    }

    public override void CopyTo(Span<Sequence> target)
    {
        left.CopyTo(target);
        right.CopyTo(target[leftCount..]);
    }

    public override ArrayItem Put(int index, Sequence member) => index < leftCount
        ? Join(left.Put(index, member), right)
        : Join(left, right.Put(index - leftCount, member));

    public override ArrayItem Append(Sequence member) => Join(left, right.Append(member));

    public override ArrayItem Slice(int start, int length) =>
        length == Count ? this
        : start + length <= leftCount ? left.Slice(start, length)
        : start >= leftCount ? right.Slice(start - leftCount, length)
        : Join(left.Slice(start), right.Slice(0, start + length - leftCount));

    private static int HeightOf(ArrayItem array) => array is JoinedArray joined ? joined.height : 0;

    // Joins trees whose heights differ by at most two.
    private static JoinedArray Balance(ArrayItem left, ArrayItem right) => (HeightOf(left) - HeightOf(right)) switch
    {
        > 1 when left is JoinedArray tall => tall.right is JoinedArray inner && inner.height > HeightOf(tall.left)
            ? new(new JoinedArray(tall.left, inner.left), new JoinedArray(inner.right, right))
            : new(tall.left, new JoinedArray(tall.right, right)),
        < -1 when right is JoinedArray tall => tall.left is JoinedArray inner && inner.height > HeightOf(tall.right)
            ? new(new JoinedArray(left, inner.left), new JoinedArray(inner.right, tall.right))
            : new(new JoinedArray(left, tall.left), tall.right),
        _ => new(left, right),
    };

    private FlatArray LeafAt(int index, out int indexInLeaf)
    {
        ArrayItem array = this;
        while (array is JoinedArray joined)
            (array, index) = index < joined.leftCount ? (joined.left, index) : (joined.right, index - joined.leftCount);
        indexInLeaf = index;
        return (FlatArray)array;
    }
}
