namespace Xylem.Model;

internal enum ArithmeticOperator { Add, Subtract, Multiply, Divide, IntegerDivide, Modulus }

internal enum ComparisonOperator { Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual }

/// <summary>What comparing atomic values depends on.</summary>
/// <param name="Collation">For strings.</param>
/// <param name="Timezone">For dates and times.</param>
internal readonly record struct ComparisonContext(Collation Collation, IImplicitTimezone Timezone);

/// <summary>Asked only when a value has no time zone, since finding the local one is slow the first time.</summary>
internal interface IImplicitTimezone
{
    /// <summary>In minutes east of UTC.</summary>
    int ImplicitTimezone { get; }
}

internal static class CanonicalForm
{
    /// <summary>An atomic value cast to xs:string.</summary>
    public static string Of(Item value) => throw new NotImplementedException();
}

internal static class Numbers
{
    /// <summary>-1, 0 or 1; 0 for NaN.</summary>
    public static int Sign(Item number) => throw new NotImplementedException();

    public static bool IsNaN(Item value) => throw new NotImplementedException();

    /// <summary>A number of any type as a double.</summary>
    public static double ToDouble(Item number) => throw new NotImplementedException();

    /// <summary>What fn:number gives for an atomic value or absent.</summary>
    public static double ToDoubleOrNaN(Item value) => throw new NotImplementedException();
}

internal static class Casting
{
    /// <summary>Casts an atomic value to any simple type. Only a list gives other than one item.</summary>
    /// <param name="value">The value.</param>
    /// <param name="target">The type.</param>
    /// <param name="scope">For QNames; null makes the cast of an untyped value to one XPTY0117.</param>
    public static Sequence Cast(Item value, SimpleType target, NamespaceScope? scope = null) =>
        throw new NotImplementedException();

    /// <summary>As <see cref="Cast"/>, with no exception thrown or caught.</summary>
    public static bool TryCast(Item value, SimpleType target, NamespaceScope? scope, out Sequence result) =>
        throw new NotImplementedException();
}

internal static class Arithmetic
{
    /// <summary>The operator mapping for two atomic values; an untyped one counts as xs:double.</summary>
    public static Item Apply(ArithmeticOperator op, Item left, Item right, IImplicitTimezone timezone) =>
        throw new NotImplementedException();

    public static Item Negate(Item value) => throw new NotImplementedException();

    public static Item UnaryPlus(Item value) => throw new NotImplementedException();
}

internal static class Comparisons
{
    /// <summary>A value comparison of two atomic values; an untyped one counts as xs:string.</summary>
    public static bool Value(ComparisonOperator op, Item left, Item right, ComparisonContext context) =>
        throw new NotImplementedException();

    /// <summary>One pair of a general comparison; an untyped value is cast by the other's type.</summary>
    public static bool General(
        ComparisonOperator op, Item left, Item right, ComparisonContext context, NamespaceScope scope) =>
        throw new NotImplementedException();

    /// <summary>The order for sorting: NaN equals NaN and comes first; XPTY0004 if there is no order.</summary>
    public static int Order(Item left, Item right, ComparisonContext context) => throw new NotImplementedException();
}

/// <summary>Equality as fn:distinct-values, fn:deep-equal and group by have it: NaN equals NaN, and no error.</summary>
internal sealed class AtomicEquality(ComparisonContext context) : IEqualityComparer<Item>
{
    public bool Equals(Item x, Item y) => throw new NotImplementedException(context.ToString());

    public int GetHashCode(Item obj) => throw new NotImplementedException();
}

/// <summary>op:same-key, the equality of the keys of maps.</summary>
internal static class SameKey
{
    public static bool AreSame(Item left, Item right) => throw new NotImplementedException();

    public static int Hash(Item key) => throw new NotImplementedException();
}
