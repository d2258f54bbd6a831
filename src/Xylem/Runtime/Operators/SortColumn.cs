using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>The values of one sort key, converted once to their common type.</summary>
internal abstract class SortColumn
{
    // Empty and NaN sort before or after all other values, whose rank is 0. Null if there are none such.
    private sbyte[]? ranks;
    private bool isDescending;

    /// <summary>Raises XPTY0004 unless all the values can be compared.</summary>
    public static SortColumn Of(Item[] values, SortKey key, Execution execution)
    {
        var column = Create(values, new ComparisonContext(key.Collation, execution));
        column.isDescending = key.IsDescending;
        for (var i = 0; i < values.Length; i++)
        {
            var distance = values[i].IsAbsent ? 2 : Numbers.IsNaN(values[i]) ? 1 : 0;
            if (distance > 0)
                (column.ranks ??= new sbyte[values.Length])[i] = (sbyte)(key.IsEmptyGreatest ? distance : -distance);
        }

        return column;
    }

    public int Compare(int x, int y)
    {
        if (isDescending)
            (x, y) = (y, x);
        return ranks is not null && (ranks[x] | ranks[y]) != 0 ? ranks[x] - ranks[y] : CompareValues(x, y);
    }

    protected abstract int CompareValues(int x, int y);

    private static SortColumn Create(Item[] values, ComparisonContext context)
    {
        var first = Array.Find(values, value => value.IsPresent);
        var widest = first.IsAbsent ? ItemKind.Integer : first.Kind;
        foreach (var value in values)
        {
            if (value.IsPresent && (value.Kind != first.Kind || value.Kind > ItemKind.Boolean))
            {
                Comparisons.Order(first, value, context);
                widest = value.Kind > widest ? value.Kind : widest;
            }
        }

        return widest switch
        {
            <= ItemKind.AnyUri => new Strings(Convert(values, value => value.AsString), context.Collation),
            ItemKind.Double => new Doubles(Convert(values, Numbers.ToDouble)),
            ItemKind.Float =>
                new Doubles(Convert(values, value => Casting.Cast(value, BuiltInTypes.Float).Single.AsDouble)),
            _ => new Items(values, context),
        };
    }

    private static T?[] Convert<T>(Item[] values, Func<Item, T> convert)
    {
        var converted = new T?[values.Length];
        for (var i = 0; i < values.Length; i++)
            converted[i] = values[i].IsAbsent ? default : convert(values[i]);
        return converted;
    }

    private sealed class Strings(string?[] values, Collation collation) : SortColumn
    {
        protected override int CompareValues(int x, int y) => collation.Compare(values[x], values[y]);
    }

    private sealed class Doubles(double[] values) : SortColumn
    {
        protected override int CompareValues(int x, int y) => values[x].CompareTo(values[y]);
    }

    private sealed class Items(Item[] values, ComparisonContext context) : SortColumn
    {
        protected override int CompareValues(int x, int y) => values[x].IsLong && values[y].IsLong
            ? values[x].Bits.CompareTo(values[y].Bits)
            : Comparisons.Order(values[x], values[y], context);
    }
}
