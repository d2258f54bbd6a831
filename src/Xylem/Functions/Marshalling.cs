using Xylem.Model;

namespace Xylem.Functions;

/// <summary>How generated calls pass items to the methods of built-in functions, and take their results.</summary>
internal static class Marshalling
{
    public static string ToString(Item item) => item.IsAbsent ? "" : item.AsString;

    public static string? ToNullableString(Item item) => item.IsAbsent ? null : item.AsString;

    public static long ToInt64(Item item) => item.AsSaturatedLong;

    public static long? ToNullableInt64(Item item) => item.IsAbsent ? null : item.AsSaturatedLong;

    public static double ToDouble(Item item) => item.AsDouble;

    public static double? ToNullableDouble(Item item) => item.IsAbsent ? null : item.AsDouble;

    public static bool ToBoolean(Item item) => item.AsBoolean;

    public static bool? ToNullableBoolean(Item item) => item.IsAbsent ? null : item.AsBoolean;

    public static Node ToNode(Item item) => item.AsNode;

    public static Node? ToNullableNode(Item item) => item.IsAbsent ? null : item.AsNode;

    public static QName ToQName(Item item) => item.AsQName;

    public static QName? ToNullableQName(Item item) => item.IsAbsent ? null : item.AsQName;

    public static Item From(Item value) => value;

    public static Item From(string? value) => Item.String(value);

    public static Item From(long value) => Item.Integer(value);

    public static Item From(long? value) => value is { } known ? Item.Integer(known) : Item.Absent;

    public static Item From(double value) => Item.Double(value);

    public static Item From(double? value) => value is { } known ? Item.Double(known) : Item.Absent;

    public static Item From(bool? value) => value is { } known ? Item.Boolean(known) : Item.Absent;

    public static Item From(Node? value) => value is { } known ? known : Item.Absent;

    public static Item From(QName? value) => Item.QName(value);

    public static Item From(FunctionItem? value) => new(value, 0);
}

/// <summary>An argument of which only the number of items is computed.</summary>
internal readonly record struct Length(long Value);

/// <summary>An argument of which only the effective boolean value is computed.</summary>
internal readonly record struct Truth(bool Value);
