using Xylem.Model;

namespace Xylem.Functions;

/// <summary>
/// The values that fn:distinct-values has seen. A hash that allows for numeric promotion has only the precision of
/// xs:float, so numbers are kept by their exact values for as long as none needs promoting.
/// </summary>
internal sealed class DistinctSet(ComparisonContext context)
{
    private readonly HashSet<Item> values = new(new AtomicEquality(context));
    private HashSet<Item>? exactNumbers = new(MapKeys.Comparer);
    private ItemKind? precision;

    /// <summary>Adds a value, and tells whether it is new.</summary>
    public bool Add(Item value)
    {
        if (exactNumbers is null || !value.Kind.IsNumeric)
            return values.Add(value);

        var kind = value.Kind == ItemKind.Integer ? ItemKind.Decimal : value.Kind;
        if (kind == (precision ??= kind))
            return exactNumbers.Add(value);

        values.UnionWith(exactNumbers);
        exactNumbers = null;
        return values.Add(value);
    }
}
