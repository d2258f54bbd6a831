namespace Xylem.Model;

/// <summary>An array whose members stand side by side in a buffer, which other arrays may share.</summary>
/// <param name="buffer">The buffer. The part that an array sees never changes.</param>
/// <param name="offset">Where the members start.</param>
/// <param name="count">How many there are.</param>
/// <param name="mayExtend">Whether the rest of the buffer is this array's to use, for its first append.</param>
internal sealed class FlatArray(Sequence[] buffer, int offset, int count, bool mayExtend = false) : ArrayItem(count)
{
    /// <summary>Up to this length, copying is cheaper than sharing.</summary>
    public const int ShortLength = 16;

    private const int LongestBuffer = 1 << 24;

    private bool mayExtend = mayExtend;

    public ReadOnlySpan<Sequence> Span => new(buffer, offset, Count);

    public override IEnumerable<Sequence> Members => new ArraySegment<Sequence>(buffer, offset, Count);

    public override Sequence this[int index] => buffer[offset + index];

    public override void CopyTo(Span<Sequence> target) => Span.CopyTo(target);

    public override ArrayItem Put(int index, Sequence member)
    {
        var start = index - (index % ShortLength);
        var block = Span.Slice(start, Math.Min(ShortLength, Count - start)).ToArray();
        block[index - start] = member;
        return Slice(0, start).Concat(Wrap(block)).Concat(Slice(start + block.Length));
    }

    public override ArrayItem Append(Sequence member)
    {
        var ownsRest = Interlocked.Exchange(ref mayExtend, false);
        if (ownsRest && offset + Count < buffer.Length)
            return Extend(buffer, offset, member);

        // Only the owner may make a long copy: it does so once, while any other could be asked again and again.
        if (Count >= (ownsRest ? LongestBuffer : ShortLength))
            return Concat(Empty.Append(member));

        var larger = new Sequence[Math.Max(2 * Count, 2)];
        Span.CopyTo(larger);
        return Extend(larger, 0, member);
    }

    public override ArrayItem Slice(int start, int length) =>
        length == Count ? this : length == 0 ? Empty : new FlatArray(buffer, offset + start, length);

    private FlatArray Extend(Sequence[] target, int start, Sequence member)
    {
        target[start + Count] = member;
        return new FlatArray(target, start, Count + 1, mayExtend: true);
    }
}
