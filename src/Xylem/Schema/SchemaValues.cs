using Xylem.Model;

namespace Xylem.Schema;

/// <summary>Values as XSD has them: with no promotion and no implicit time zone, and some unordered.</summary>
internal sealed class SchemaValues : IEqualityComparer<Sequence>
{
    public static readonly SchemaValues Equality = new();

    // A value with no time zone may lie anywhere between these two.
    private static readonly ComparisonContext East = new(Collation.Codepoint, new Zone(14 * 60));
    private static readonly ComparisonContext West = new(Collation.Codepoint, new Zone(-14 * 60));
    private static readonly AtomicEquality EastEquality = new(East);
    private static readonly AtomicEquality WestEquality = new(West);

    // Durations are ordered by what they add to each of these (XSD part 2, 3.2.6.2).
    private static readonly string[] ReferenceMonths = ["1696-09", "1697-02", "1903-03", "1903-07"];

    /// <summary>-1, 0 or 1 for two values of one primitive type, or null if they have no order.</summary>
    public static int? Compare(Item left, Item right)
    {
        if (left.Kind.IsNumeric)
            return Numbers.IsNaN(left) != Numbers.IsNaN(right) ? null : Order(left, right, East);
        if (left.Kind.IsDuration)
            return Agreed(ReferenceMonths.Select(month => Order(After(month, left), After(month, right), East)));

        var (first, second) = (Instant(left), Instant(right));
        return Agreed([Order(first, second, East), Order(first, second, West)]);
    }

    /// <summary>The text as the whiteSpace facet of a type leaves it. Each member of a union applies its own.</summary>
    public static string Normalize(string text, SimpleType type) => type switch
    {
        _ when type is UnionType || IsUntyped(type) => text,
        { Whitespace: WhitespaceFacet.Collapse } => XmlChars.Collapse(text),
        { Whitespace: WhitespaceFacet.Replace } => text.Replace('\t', ' ').Replace('\n', ' ').Replace('\r', ' '),
        _ => text,
    };

    /// <summary>The value of a text in a type, or the error of the cast.</summary>
    public static Sequence Parse(string text, SimpleType type, NamespaceScope scope) =>
        IsUntyped(type) ? Item.Untyped(text) : Casting.Cast(Item.String(text), type, scope);

    public bool Equals(Sequence x, Sequence y)
    {
        var areEqual = x.Count == y.Count;
        for (var i = 0; areEqual && i < x.Count; i++)
        {
            areEqual = Primitive(x[i].Kind) == Primitive(y[i].Kind)
                && EastEquality.Equals(x[i], y[i])
                && (!x[i].Kind.IsDateOrTime || WestEquality.Equals(x[i], y[i]));
        }

        return areEqual;
    }

    public int GetHashCode(Sequence obj)
    {
        var hash = new HashCode();
        foreach (var item in obj)
            hash.Add(EastEquality.GetHashCode(item));
        return hash.ToHashCode();
    }

    private static bool IsUntyped(SimpleType type) =>
        type == BuiltInTypes.AnySimpleType || type == BuiltInTypes.AnyAtomic;

    private static ItemKind Primitive(ItemKind kind) => kind switch
    {
        ItemKind.Integer => ItemKind.Decimal,
        ItemKind.UntypedAtomic => ItemKind.String,
        _ => kind.IsDuration ? ItemKind.Duration : kind,
    };

    private static int Order(Item left, Item right, ComparisonContext context) =>
        Math.Sign(Comparisons.Order(left, right, context));

    private static int? Agreed(IEnumerable<int> orders) => orders.Distinct().ToArray() is [var only] ? only : null;

    private static Item After(string month, Item duration)
    {
        var instant = Cast(Item.String($"{month}-01T00:00:00Z"), BuiltInTypes.DateTime);
        foreach (var part in (AtomicType[])[BuiltInTypes.YearMonthDuration, BuiltInTypes.DayTimeDuration])
            instant = Arithmetic.Apply(ArithmeticOperator.Add, instant, Cast(duration, part), East.Timezone);
        return instant;
    }

    // XPath gives the partial dates no order, so each stands for its first day, in a leap year if it has no year.
    private static Item Instant(Item value)
    {
        if (value.Kind is ItemKind.DateTime or ItemKind.Date or ItemKind.Time)
            return value;

        var text = value.StringValue;
        var end = text.EndsWith('Z') ? text.Length - 1 : text.Contains(':') ? text.Length - 6 : text.Length;
        var date = value.Kind switch
        {
            ItemKind.GYear => $"{text[..end]}-01-01",
            ItemKind.GYearMonth => $"{text[..end]}-01",
            ItemKind.GMonth => $"1972{text[1..end]}-01",
            ItemKind.GMonthDay => $"1972{text[1..end]}",
            _ => $"1972-12{text[2..end]}",
        };
        return Cast(Item.String(date + text[end..]), BuiltInTypes.Date);
    }

    private static Item Cast(Item value, AtomicType type) => Casting.Cast(value, type).Single;

    private sealed record Zone(int ImplicitTimezone) : IImplicitTimezone;
}
