using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// Finds the keys for which <c>key op probe</c> holds. How two values compare depends on both their types, so the keys
/// are kept apart by kind, and each kind is indexed, on first use, as the type in which a probe meets it.
/// </summary>
internal sealed class ValueIndex(ComparisonOperator op, bool isGeneral, ComparisonContext context)
{
    /// <summary>With fewer keys, comparing with each is quicker.</summary>
    public const int FewestKeys = 12;

    private readonly List<Partition> partitions = [];

    /// <summary>Adds a key of the item with a number. Numbers do not decrease from one call to the next.</summary>
    public void Add(Item key, int ordinal)
    {
        var partition = partitions.Count > 0 && partitions[^1].Kind == key.Kind ? partitions[^1] : PartitionOf(key);
        partition.Keys.Add(key);
        partition.Ordinals.Add(ordinal);
    }

    /// <summary>Null if a comparison might raise an error.</summary>
    public Hits? Find(Sequence probes)
    {
        var hits = new Hits();
        foreach (var probe in probes)
        {
            foreach (var partition in partitions)
            {
                if (Search(partition, probe) is not { } ordinals)
                    return null;
                hits.Add(ordinals);
            }
        }

        return hits;
    }

    // Absent if the value cannot be cast.
    private static Item Convert(Item value, AtomicType type) =>
        value.Kind == type.Kind || type == BuiltInTypes.String || type == BuiltInTypes.Decimal ? value
        : Casting.TryCast(value, type, NamespaceScope.Empty, out var cast) ? cast.Single : Item.Absent;

    private Partition PartitionOf(Item key)
    {
        var partition = partitions.Find(known => known.Kind == key.Kind);
        if (partition is null)
            partitions.Add(partition = new Partition(key.Kind));
        return partition;
    }

    private ArraySegment<int>? Search(Partition partition, Item probe)
    {
        if (CommonType(partition.Keys[0], probe) is not { } type
            || Convert(probe, type) is not { IsPresent: true } value)
            return null;
        if (!partition.Indexes.TryGetValue(type, out var index))
            partition.Indexes.Add(type, index = Build(partition, type));
        if (index is null)
            return null;
        return Numbers.IsNaN(value) ? ArraySegment<int>.Empty : index.Find(value);
    }

    private KeyIndex? Build(Partition partition, AtomicType type)
    {
        var (keys, ordinals) = (new Item[partition.Keys.Count], new int[partition.Keys.Count]);
        var count = 0;
        for (var index = 0; index < keys.Length; index++)
        {
            if (Convert(partition.Keys[index], type) is not { IsPresent: true } value)
                return null;
            if (!Numbers.IsNaN(value))
                (keys[count], ordinals[count++]) = (value, partition.Ordinals[index]);
        }

        return op == ComparisonOperator.Equal
            ? new HashIndex(keys.AsSpan(0, count), ordinals, context)
            : new SortedIndex(keys[..count], ordinals[..count], op, context);
    }

    // The type in which the comparison takes place, or null for a pair that is left to the comparison itself.
    private AtomicType? CommonType(Item key, Item probe)
    {
        var (first, second) = key.Kind <= probe.Kind ? (key, probe) : (probe, key);
        var isCast = isGeneral && first.Kind == ItemKind.UntypedAtomic;
        return second.Kind switch
        {
            ItemKind.AnyUri when isCast => BuiltInTypes.AnyUri,
            <= ItemKind.AnyUri => BuiltInTypes.String,
            <= ItemKind.Double when isCast => BuiltInTypes.Double,
            <= ItemKind.Double when !first.Kind.IsNumeric => null,
            ItemKind.Double => BuiltInTypes.Double,
            ItemKind.Float => BuiltInTypes.Float,
            <= ItemKind.Decimal => BuiltInTypes.Decimal,
            _ when !isCast && first.Kind != second.Kind => null,
            ItemKind.Boolean => BuiltInTypes.Boolean,
            ItemKind.Date => BuiltInTypes.Date,
            ItemKind.DateTime => BuiltInTypes.DateTime,
            ItemKind.Time => BuiltInTypes.Time,
            ItemKind.DayTimeDuration => BuiltInTypes.DayTimeDuration,
            ItemKind.YearMonthDuration => BuiltInTypes.YearMonthDuration,
            ItemKind.QName when !isCast && op == ComparisonOperator.Equal => BuiltInTypes.QName,
            _ => null,
        };
    }

    private sealed class Partition(ItemKind kind)
    {
        public ItemKind Kind { get; } = kind;

        public List<Item> Keys { get; } = [];

        public List<int> Ordinals { get; } = [];

        /// <summary>Null for a type to which some key cannot be cast.</summary>
        public Dictionary<AtomicType, KeyIndex?> Indexes { get; } = [];
    }
}
