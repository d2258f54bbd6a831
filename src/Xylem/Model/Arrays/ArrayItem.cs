namespace Xylem.Model;

/// <summary>
/// A persistent array: a <see cref="FlatArray"/>, or a balanced tree of them. Indexes count from 0 and are in range,
/// while the positions that queries use count from 1 and are checked.
/// </summary>
internal abstract class ArrayItem(int count) : FunctionItem(ItemKind.Array)
{
    public static readonly ArrayItem Empty = new FlatArray([], 0, 0);

    private static readonly FunctionType ArraySignature = ArrayType.AnyArray.Signature;

    public sealed override FunctionType Signature => ArraySignature;

    public int Count { get; } = count;

    public abstract IEnumerable<Sequence> Members { get; }

    /// <summary>The member at an index, counted from 0, that is in range.</summary>
    public abstract Sequence this[int index] { get; }

    public static ArrayItem Of(ReadOnlySpan<Sequence> members) => Wrap(members.ToArray());

    /// <summary>Takes over an array, which must not change afterwards.</summary>
    public static ArrayItem Wrap(Sequence[] members) =>
        members.Length == 0 ? Empty : new FlatArray(members, 0, members.Length);

    /// <summary>The member at a position counted from 1, or FOAY0001.</summary>
    public Sequence Get(long position) => this[IndexOf(position)];

    /// <summary>The index of the member at a position, or FOAY0001.</summary>
    public int IndexOf(long position) =>
        position >= 1 && position <= Count ? (int)position - 1 : throw OutOfBounds(position);

    /// <summary>A copy of the members.</summary>
    public Sequence[] ToArray()
    {
        var members = new Sequence[SequenceBuilder.CheckLength(Count)];
        CopyTo(members);
        return members;
    }

    public abstract void CopyTo(Span<Sequence> target);

    public abstract ArrayItem Put(int index, Sequence member);

    public abstract ArrayItem Append(Sequence member);

    public abstract ArrayItem Slice(int start, int length);

    public ArrayItem Slice(int start) => Slice(start, Count - start);

    public ArrayItem Concat(ArrayItem other) => JoinedArray.Join(this, other);

    public sealed override Sequence Invoke(params ReadOnlySpan<Sequence> arguments)
    {
        var position = FunctionConversion.Apply(arguments[0], SequenceType.Integer, "a position in an array");
        return Get(position.Single.AsSaturatedLong);
    }

    // A position that did not fit in a long has lost its value.
    private XylemException OutOfBounds(long position)
    {
        var place = position is long.MinValue or long.MaxValue ? "the position" : $"position {position}";
        return ErrorCode.FOAY0001.Error($"{place} is out of bounds for an array of size {Count}");
    }
}
