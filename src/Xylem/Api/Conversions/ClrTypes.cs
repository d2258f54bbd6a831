using Xylem.Model;

namespace Xylem;

/// <summary>Finds the conversion to a .NET type, with no reflection that trimming or Native AOT would break.</summary>
internal static class ClrTypes
{
    public static T Read<T>(Sequence value, bool isMember)
    {
        // The compiler keeps only the case of its T, and then boxes nothing.
        var item = value.Single;
        if (typeof(T) == typeof(long) && item.IsLong)
            return (T)(object)item.Bits;
        if (typeof(T) == typeof(int) && item.IsLong && item.Bits == (int)item.Bits)
            return (T)(object)(int)item.Bits;
        if (typeof(T) == typeof(double) && item.IsDouble)
            return (T)(object)item.AsDouble;
        if (typeof(T) == typeof(bool) && item.Reference is BooleanTag)
            return (T)(object)item.AsBoolean;
        return (T)For<T>().Read(value, isMember)!;
    }

    public static ClrType For<T>() => Cache<T>.Type ??= Of(typeof(T));

    public static ClrType? Find(Type type) => ElementClrTypes.Find(type) ?? Collection(type);

    public static ClrType Of(Type type) =>
        Find(type) ?? throw new NotSupportedException($"The type {type} has no counterpart in the XQuery data model.");

    private static ClrType? Collection(Type type)
    {
        if (type.IsSZArray && Find(type.GetElementType()!) is { } member)
            return new ListClrType(member, count => Array.CreateInstanceFromArrayType(type, count));

        var element = type.GenericTypeArguments is [.., var last] ? ElementClrTypes.Find(last) : null;
        return element is null ? null
            : type.IsInstanceOfType(element.NewList()) ? new ListClrType(element, _ => element.NewList())
            : type.IsInstanceOfType(element.NewDictionary()) ? new DictionaryClrType(element)
            : null;
    }

    private static class Cache<T>
    {
        public static ClrType? Type { get; set; }
    }
}
