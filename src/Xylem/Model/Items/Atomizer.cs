namespace Xylem.Model;

/// <summary>Atomization: nodes give their typed values, and arrays those of their members.</summary>
internal static class Atomizer
{
    public static Sequence Atomize(Item item) => item.Kind switch
    {
        ItemKind.Node => item.AsNode.TypedValue,
        ItemKind.Array => Atomize(item.AsArray),
        ItemKind.Map or ItemKind.Function =>
            throw ErrorCode.FOTY0013.Error($"{Describe.Item(item)} cannot be atomized"),
        _ => item,
    };

    public static Sequence Atomize(Sequence sequence)
    {
        if (!sequence.IsMany)
            return sequence.IsEmpty ? sequence : Atomize(sequence.Single);
        if (sequence.IsRange || IsAtomic(sequence.AsSpan()))
            return sequence;

        var values = new SequenceBuilder();
        foreach (var item in sequence.AsSpan())
            values.Add(Atomize(item));
        return values.Build();
    }

    private static Sequence Atomize(ArrayItem array)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(array, Atomize);

        var values = new SequenceBuilder();
        foreach (var member in array.Members)
            values.Add(Atomize(member));
        return values.Build();
    }

    private static bool IsAtomic(ReadOnlySpan<Item> items)
    {
        foreach (var item in items)
        {
            if (!item.Kind.IsAtomic)
                return false;
        }

        return true;
    }
}
