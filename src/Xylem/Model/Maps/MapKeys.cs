using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary><see cref="SameKey"/>, with the keys that most maps have settled in line.</summary>
internal static class MapKeys
{
    public static IEqualityComparer<Item> Comparer => field ??= EqualityComparer<Item>.Create(AreSame, SameKey.Hash);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreSame(Item left, Item right) =>
        left.IsLong && right.IsLong ? left.Bits == right.Bits
        : left.Reference is string first && right.Reference is string second ? first == second
        : SameKey.AreSame(left, right);

    /// <summary>True if no query could tell two keys apart that are the same key, as it can 1 and 1.0.</summary>
    public static bool AreInterchangeable(Item left, Item right) =>
        left.Bits == right.Bits
        && (left.Reference == right.Reference
            || (left.Reference is string && right.Reference is string)
            || (left.Kind == ItemKind.QName && left.Type == right.Type && left.AsQName.Prefix == right.AsQName.Prefix));

    public static int IndexOf(ReadOnlySpan<Item> keys, Item key)
    {
        for (var i = 0; i < keys.Length; i++)
        {
            if (AreSame(keys[i], key))
                return i;
        }

        return -1;
    }
}
