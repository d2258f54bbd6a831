namespace Xylem.Model;

/// <summary>The types in the namespace of XML Schema.</summary>
internal static class BuiltInTypes
{
    private static readonly Dictionary<string, SchemaType> ByLocalName = new(64);

    public static readonly ComplexType AnyType = Add(new ComplexType(Xs("anyType"), null, ContentKind.Mixed));
    public static readonly ComplexType Untyped = Add(new ComplexType(Xs("untyped"), AnyType, ContentKind.Mixed));
    public static readonly SimpleType AnySimpleType = Add(new SimpleType(Xs("anySimpleType"), AnyType));
    public static readonly AtomicType AnyAtomic =
        Add(new AtomicType(Xs("anyAtomicType"), AnySimpleType, ItemKind.AnyAtomic));

    public static readonly AtomicType UntypedAtomic =
        Atomic("untypedAtomic", AnyAtomic, ItemKind.UntypedAtomic, WhitespaceFacet.Preserve);
    public static readonly AtomicType String = Atomic("string", AnyAtomic, ItemKind.String, WhitespaceFacet.Preserve);
    public static readonly AtomicType AnyUri = Atomic("anyURI", AnyAtomic, ItemKind.AnyUri);
    public static readonly AtomicType Boolean = Atomic("boolean", AnyAtomic, ItemKind.Boolean);
    public static readonly AtomicType Decimal = Atomic("decimal", AnyAtomic, ItemKind.Decimal);
    public static readonly AtomicType Integer = Atomic("integer", Decimal, ItemKind.Integer);
    public static readonly AtomicType Float = Atomic("float", AnyAtomic, ItemKind.Float);
    public static readonly AtomicType Double = Atomic("double", AnyAtomic, ItemKind.Double);
    public static readonly AtomicType Duration = Atomic("duration", AnyAtomic, ItemKind.Duration);
    public static readonly AtomicType YearMonthDuration =
        Atomic("yearMonthDuration", Duration, ItemKind.YearMonthDuration);
    public static readonly AtomicType DayTimeDuration = Atomic("dayTimeDuration", Duration, ItemKind.DayTimeDuration);
    public static readonly AtomicType DateTime = Atomic("dateTime", AnyAtomic, ItemKind.DateTime);
    public static readonly AtomicType DateTimeStamp = Restriction("dateTimeStamp", DateTime);
    public static readonly AtomicType Date = Atomic("date", AnyAtomic, ItemKind.Date);
    public static readonly AtomicType Time = Atomic("time", AnyAtomic, ItemKind.Time);
    public static readonly AtomicType GYearMonth = Atomic("gYearMonth", AnyAtomic, ItemKind.GYearMonth);
    public static readonly AtomicType GYear = Atomic("gYear", AnyAtomic, ItemKind.GYear);
    public static readonly AtomicType GMonthDay = Atomic("gMonthDay", AnyAtomic, ItemKind.GMonthDay);
    public static readonly AtomicType GDay = Atomic("gDay", AnyAtomic, ItemKind.GDay);
    public static readonly AtomicType GMonth = Atomic("gMonth", AnyAtomic, ItemKind.GMonth);
    public static readonly AtomicType HexBinary = Atomic("hexBinary", AnyAtomic, ItemKind.HexBinary);
    public static readonly AtomicType Base64Binary = Atomic("base64Binary", AnyAtomic, ItemKind.Base64Binary);
    public static readonly AtomicType QName = Atomic("QName", AnyAtomic, ItemKind.QName);
    public static readonly AtomicType Notation = Atomic("NOTATION", AnyAtomic, ItemKind.Notation);

    public static readonly AtomicType NormalizedString =
        Atomic("normalizedString", String, ItemKind.String, WhitespaceFacet.Replace);
    public static readonly AtomicType Token = Restriction("token", NormalizedString);
    public static readonly AtomicType Language = Restriction("language", Token);
    public static readonly AtomicType NmToken = Restriction("NMTOKEN", Token);
    public static readonly AtomicType Name = Restriction("Name", Token);
    public static readonly AtomicType NCName = Restriction("NCName", Name);
    public static readonly AtomicType Id = Restriction("ID", NCName);
    public static readonly AtomicType IdRef = Restriction("IDREF", NCName);
    public static readonly AtomicType Entity = Restriction("ENTITY", NCName);

    public static readonly AtomicType NonPositiveInteger = Restriction("nonPositiveInteger", Integer);
    public static readonly AtomicType NegativeInteger = Restriction("negativeInteger", NonPositiveInteger);
    public static readonly AtomicType Long = Restriction("long", Integer);
    public static readonly AtomicType Int = Restriction("int", Long);
    public static readonly AtomicType Short = Restriction("short", Int);
    public static readonly AtomicType Byte = Restriction("byte", Short);
    public static readonly AtomicType NonNegativeInteger = Restriction("nonNegativeInteger", Integer);
    public static readonly AtomicType PositiveInteger = Restriction("positiveInteger", NonNegativeInteger);
    public static readonly AtomicType UnsignedLong = Restriction("unsignedLong", NonNegativeInteger);
    public static readonly AtomicType UnsignedInt = Restriction("unsignedInt", UnsignedLong);
    public static readonly AtomicType UnsignedShort = Restriction("unsignedShort", UnsignedInt);
    public static readonly AtomicType UnsignedByte = Restriction("unsignedByte", UnsignedShort);

    public static readonly ListType NmTokens = Add(new ListType(Xs("NMTOKENS"), AnySimpleType, NmToken));
    public static readonly ListType IdRefs = Add(new ListType(Xs("IDREFS"), AnySimpleType, IdRef));
    public static readonly ListType Entities = Add(new ListType(Xs("ENTITIES"), AnySimpleType, Entity));
    public static readonly UnionType Numeric =
        Add(new UnionType(Xs("numeric"), AnySimpleType, [Double, Float, Decimal]));

    public static readonly UnionType Error = Add(new UnionType(Xs("error"), AnySimpleType, []));

    // In the order of ItemKind.
    private static readonly AtomicType[] ByKind =
    [
        UntypedAtomic, String, AnyUri, Integer, Decimal, Float, Double, Boolean, Duration, YearMonthDuration,
        DayTimeDuration, DateTime, Date, Time, GYearMonth, GYear, GMonthDay, GDay, GMonth, HexBinary, Base64Binary,
        QName, Notation, AnyAtomic,
    ];

    /// <summary>The type from which all others of an atomic kind derive.</summary>
    public static AtomicType Of(ItemKind kind) => ByKind[(int)kind];

    public static SchemaType? Find(string localName) => ByLocalName.GetValueOrDefault(localName);

    public static SchemaType? Find(QName name) => name.NamespaceUri == Namespaces.Schema ? Find(name.LocalName) : null;

    private static QName Xs(string localName) => new(Namespaces.Schema, localName, "xs");

    private static AtomicType Restriction(string name, AtomicType baseType) => Atomic(name, baseType, baseType.Kind);

    private static AtomicType Atomic(
        string name, AtomicType baseType, ItemKind kind, WhitespaceFacet whitespace = WhitespaceFacet.Collapse) =>
        Add(new AtomicType(Xs(name), baseType, kind) { Whitespace = whitespace });

    private static T Add<T>(T type)
        where T : SchemaType
    {
        ByLocalName.Add(type.Name!.LocalName, type);
        return type;
    }
}
