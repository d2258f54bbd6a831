namespace Xylem.Model;

/// <summary>Equality as fn:deep-equal has it.</summary>
internal sealed class DeepEquality(ComparisonContext context)
{
    private readonly AtomicEquality atomics = new(context);

    /// <summary>Compares two sequences. Meeting a function other than a map or an array is FOTY0015.</summary>
    public bool AreEqual(Sequence left, Sequence right)
    {
        var count = left.Count;
        if (count != right.Count)
            return false;
        if (left.IsRange && right.IsRange)
            return left[0].Bits == right[0].Bits;

        for (long i = 0; i < count; i++)
        {
            if (!AreEqual(left[i], right[i]))
                return false;
        }

        return true;
    }

    private bool AreEqual(Item left, Item right) => (left.Kind, right.Kind) switch
    {
        ({ IsAtomic: true }, { IsAtomic: true }) => atomics.Equals(left, right),
        (ItemKind.Node, ItemKind.Node) => new TreeEquality(this, context.Collation).AreEqual(left.AsNode, right.AsNode),
        (ItemKind.Function, _) => throw Incomparable(left),
        (_, ItemKind.Function) => throw Incomparable(right),
        _ when StackGuard.IsLow => StackGuard.Continue((left, right), pair => AreEqual(pair.left, pair.right)),
        (ItemKind.Map, ItemKind.Map) => HaveEqualEntries(left.AsMap, right.AsMap),
        (ItemKind.Array, ItemKind.Array) => HaveEqualMembers(left.AsArray, right.AsArray),
        _ => false,
    };

    private static XylemException Incomparable(Item function) =>
        ErrorCode.FOTY0015.Error($"{Describe.Item(function)} cannot be compared");

    private bool HaveEqualEntries(MapItem left, MapItem right)
    {
        if (left.Count != right.Count)
            return false;

        foreach (var (key, value) in left.Entries)
        {
            if (!right.TryGet(key, out var other) || !AreEqual(value, other))
                return false;
        }

        return true;
    }

    private bool HaveEqualMembers(ArrayItem left, ArrayItem right)
    {
        if (left.Count != right.Count)
            return false;

        for (var i = 0; i < left.Count; i++)
        {
            if (!AreEqual(left[i], right[i]))
                return false;
        }

        return true;
    }
}
