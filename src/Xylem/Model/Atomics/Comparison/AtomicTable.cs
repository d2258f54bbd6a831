using System.Runtime.InteropServices;

namespace Xylem.Model;

/// <summary>
/// Numbers the distinct atomic values that it is given, by <see cref="AtomicEquality"/>. Numbers are hashed with all
/// the precision of a double until an xs:float turns up, so that time stamps and long keys do not collide.
/// </summary>
internal sealed class AtomicTable
{
    private readonly AtomicEquality equality;
    private Dictionary<Item, int> numbers;

    public AtomicTable(ComparisonContext context)
    {
        equality = new AtomicEquality(context);
        numbers = new Dictionary<Item, int>(new FloatlessEquality(equality));
    }

    public int Count { get; private set; }

    /// <summary>The number of the first value that equals this one. A new value gets the next, counted from 0.</summary>
    public int NumberOf(Item value)
    {
        Admit(value);
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, value, out var exists);
        return exists ? number : number = Count++;
    }

    /// <summary>Tells whether the value is new.</summary>
    public bool Add(Item value) => Count == NumberOf(value);

    public bool Contains(Item value)
    {
        Admit(value);
        return numbers.ContainsKey(value);
    }

    private void Admit(Item value)
    {
        if (value.Reference is FloatTag && numbers.Comparer != equality)
            numbers = new Dictionary<Item, int>(numbers, equality);
    }

    private sealed class FloatlessEquality(AtomicEquality equality) : IEqualityComparer<Item>
    {
        public bool Equals(Item x, Item y) => equality.Equals(x, y);

        public int GetHashCode(Item obj) =>
            obj.Kind.IsNumeric ? Hashes.Of(Numbers.ToDouble(obj)) : equality.GetHashCode(obj);
    }
}
