namespace Xylem.Model;

/// <summary>The facets of the derived types that are built in.</summary>
internal static class BuiltInRestrictions
{
    /// <summary>Tells whether a value is valid for the nearest built-in type that a type is, or derives from.</summary>
    public static bool Allow(AtomicType type, Item value) => type.Kind switch
    {
        ItemKind.Integer => AllowInteger(NearestBuiltIn(type), value),
        ItemKind.String => AllowString(NearestBuiltIn(type), value.AsString),
        ItemKind.DateTime => NearestBuiltIn(type) != "dateTimeStamp" || value.Unbox<Moment>().Timezone is not null,
        _ => true,
    };

    /// <summary>True for the built-in lists, which cannot be empty, and their restrictions.</summary>
    public static bool NeedsItems(ListType type) => NearestBuiltIn(type) is "NMTOKENS" or "IDREFS" or "ENTITIES";

    private static string NearestBuiltIn(SimpleType type)
    {
        while (!type.IsBuiltIn)
            type = (SimpleType)type.BaseType!;
        return type.Name!.LocalName;
    }

    private static bool AllowInteger(string type, Item value) => (type, value.AsSaturatedLong) switch
    {
        ("long", _) => value.IsLong,
        ("int", var n) => n is >= int.MinValue and <= int.MaxValue,
        ("short", var n) => n is >= short.MinValue and <= short.MaxValue,
        ("byte", var n) => n is >= sbyte.MinValue and <= sbyte.MaxValue,
        ("unsignedLong", var n) => n >= 0 && (value.IsLong || value.AsBigInteger <= ulong.MaxValue),
        ("unsignedInt", var n) => n is >= 0 and <= uint.MaxValue,
        ("unsignedShort", var n) => n is >= 0 and <= ushort.MaxValue,
        ("unsignedByte", var n) => n is >= 0 and <= byte.MaxValue,
        ("positiveInteger", var n) => n > 0,
        ("nonNegativeInteger", var n) => n >= 0,
        ("negativeInteger", var n) => n < 0,
        ("nonPositiveInteger", var n) => n <= 0,
        _ => true,
    };

    // Where a colon is allowed, it is allowed just where an underscore is.
    private static bool AllowString(string type, string text) => type switch
    {
        "NCName" or "ID" or "IDREF" or "ENTITY" => XmlChars.IsNCName(text),
        "Name" => XmlChars.IsNCName(text.Replace(':', '_')),
        "NMTOKEN" => text.Length > 0 && XmlChars.IsNCName($"_{text.Replace(':', '_')}"),
        "language" => IsLanguage(text),
        _ => true,
    };

    private static bool IsLanguage(string text)
    {
        var isFirst = true;
        var length = 0;
        foreach (var c in text)
        {
            if (c == '-' && length > 0)
                (isFirst, length) = (false, 0);
            else if (++length > 8 || !(isFirst ? char.IsAsciiLetter(c) : char.IsAsciiLetterOrDigit(c)))
                return false;
        }

        return length > 0;
    }
}
