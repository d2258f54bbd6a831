using System.Runtime.InteropServices;

namespace Xylem.Model;

/// <summary>
/// Numbers the distinct atomic values that it is given, by <see cref="AtomicEquality"/>. A hash that allows for
/// numeric promotion loses precision, and large numbers then collide; so the table gives up only as much precision
/// as the types that it has seen make it.
/// </summary>
internal sealed class AtomicTable(ComparisonContext context)
{
    private Dictionary<Item, int> numbers = new(new Equality(new AtomicEquality(context), promotedTo: null));
    private ItemKind? firstNumeric;
    private ItemKind? promotedTo;

    public int Count => numbers.Count;

    /// <summary>The number of the values that equal this one. A new value gets the next, counted from 0.</summary>
    public int NumberOf(Item value)
    {
        Admit(value.Kind);
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, value, out var exists);
        return exists ? number : number = Count - 1;
    }

    /// <summary>Tells whether the value is new.</summary>
    public bool Add(Item value) => Count == NumberOf(value);

    private void Admit(ItemKind kind)
    {
        if (!kind.IsNumeric || promotedTo == ItemKind.Float)
            return;

        kind = Numbers.Promoted(kind, ItemKind.Decimal);
        if (kind == (firstNumeric ??= kind))
            return;

        var coarsest = kind == ItemKind.Float || firstNumeric == ItemKind.Float ? ItemKind.Float : ItemKind.Double;
        if (coarsest == promotedTo)
            return;

        promotedTo = coarsest;
        numbers = new Dictionary<Item, int>(numbers, new Equality(new AtomicEquality(context), promotedTo));
    }

    private sealed class Equality(AtomicEquality equality, ItemKind? promotedTo) : IEqualityComparer<Item>
    {
        public bool Equals(Item x, Item y) => equality.Equals(x, y);

        public int GetHashCode(Item obj) => promotedTo switch
        {
            null when obj.Kind.IsNumeric => SameKey.Hash(obj),
            ItemKind.Double when obj.Kind.IsNumeric => Hashes.Of(Numbers.ToDouble(obj)),
            _ => equality.GetHashCode(obj),
        };
    }
}
