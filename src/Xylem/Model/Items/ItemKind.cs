namespace Xylem.Model;

/// <summary>What an item is. Atomic values go by the primitive types of the casting table.</summary>
internal enum ItemKind : byte
{
    UntypedAtomic, String, AnyUri,

    // In the order of numeric promotion.
    Integer, Decimal, Float, Double,

    Boolean,
    Duration, YearMonthDuration, DayTimeDuration,
    DateTime, Date, Time, GYearMonth, GYear, GMonthDay, GDay, GMonth,
    HexBinary, Base64Binary, QName, Notation,

    /// <summary>The kind of xs:anyAtomicType, which no value has.</summary>
    AnyAtomic,

    Node,

    /// <summary>One tuple of a FLWOR expression, on its way to be sorted or grouped. No query sees it.</summary>
    Tuple,

    Function, Map, Array,
}

internal static class ItemKinds
{
    extension(ItemKind kind)
    {
        public bool IsAtomic => kind < ItemKind.Node;

        /// <summary>True for xs:untypedAtomic, xs:string and xs:anyURI, which compare as strings.</summary>
        public bool IsStringLike => kind <= ItemKind.AnyUri;

        public bool IsNumeric => kind is >= ItemKind.Integer and <= ItemKind.Double;

        public bool IsDuration => kind is >= ItemKind.Duration and <= ItemKind.DayTimeDuration;

        public bool IsDateOrTime => kind is >= ItemKind.DateTime and <= ItemKind.GMonth;

        /// <summary>True for maps and arrays too.</summary>
        public bool IsFunction => kind >= ItemKind.Function;
    }
}
