namespace Xylem.Model;

internal abstract record ItemType
{
    public static readonly ItemType Any = new AnyItemType();

    /// <summary>xs:error, the type that no item has.</summary>
    public static readonly AtomicItemType None = new(BuiltInTypes.Error);

    public static readonly AtomicItemType AnyAtomic = new(BuiltInTypes.AnyAtomic);
    public static readonly AtomicItemType UntypedAtomic = new(BuiltInTypes.UntypedAtomic);
    public static readonly AtomicItemType String = new(BuiltInTypes.String);
    public static readonly AtomicItemType Boolean = new(BuiltInTypes.Boolean);
    public static readonly AtomicItemType Numeric = new(BuiltInTypes.Numeric);
    public static readonly AtomicItemType Integer = new(BuiltInTypes.Integer);
    public static readonly AtomicItemType Decimal = new(BuiltInTypes.Decimal);
    public static readonly AtomicItemType Double = new(BuiltInTypes.Double);
    public static readonly NodeTest AnyNode = new AnyKindTest();
    public static readonly ItemType AnyFunction = new AnyFunctionType();

    public SequenceType One => new(this, Occurrence.One);

    public SequenceType ZeroOrOne => new(this, Occurrence.ZeroOrOne);

    public SequenceType ZeroOrMore => new(this, Occurrence.ZeroOrMore);

    public abstract bool Matches(Item item);

    public bool IsSubtypeOf(ItemType other) => other is AnyItemType || this == None || IsWithin(other);

    /// <summary>A type that takes in the items of both.</summary>
    public ItemType Union(ItemType other)
    {
        if (IsSubtypeOf(other))
            return other;

        var wider = this;
        while (!other.IsSubtypeOf(wider))
            wider = wider.Widen();
        return wider;
    }

    public sealed override string ToString() => Format();

    protected abstract bool IsWithin(ItemType other);

    /// <summary>The next type on the way up to item().</summary>
    protected virtual ItemType Widen() => Any;

    /// <summary>The type as a query would write it.</summary>
    protected abstract string Format();
}

internal sealed record AnyItemType : ItemType
{
    public override bool Matches(Item item) => true;

    protected override bool IsWithin(ItemType other) => false;

    protected override string Format() => "item()";
}

/// <summary>A generalized atomic type: an atomic type or a pure union.</summary>
internal sealed record AtomicItemType(SimpleType Type) : ItemType
{
    // A bit for each kind of item that has the type; 0 if the kind does not tell.
    private readonly uint kinds = KindsOf(Type);

    public override bool Matches(Item item) =>
        kinds != 0 ? ((kinds >> (int)item.Kind) & 1) != 0 : item.Kind.IsAtomic && item.Type.DerivesFrom(Type);

    protected override bool IsWithin(ItemType other) => other is AtomicItemType atomic && IsWithin(Type, atomic.Type);

    protected override ItemType Widen() =>
        Type == BuiltInTypes.AnyAtomic ? Any
        : Type.BaseType is AtomicType { Kind: not ItemKind.AnyAtomic } baseType ? new AtomicItemType(baseType)
        : Type is AtomicType { Kind.IsNumeric: true } ? Numeric
        : AnyAtomic;

    protected override string Format() => Type.ToString();

    private static uint KindsOf(SimpleType type)
    {
        return type switch
        {
            _ when type == BuiltInTypes.Numeric => Between(ItemKind.Integer, ItemKind.Double),
            _ when type == BuiltInTypes.AnyAtomic => Between(ItemKind.UntypedAtomic, ItemKind.Notation),
            _ when type == BuiltInTypes.Decimal => Between(ItemKind.Integer, ItemKind.Decimal),
            _ when type == BuiltInTypes.Duration => Between(ItemKind.Duration, ItemKind.DayTimeDuration),
            AtomicType { BaseType: AtomicType parent } atomic when atomic.Kind != parent.Kind => 1u << (int)atomic.Kind,
            _ => 0,
        };

        static uint Between(ItemKind first, ItemKind last) => (2u << (int)last) - (1u << (int)first);
    }

    private static bool IsWithin(SimpleType type, SimpleType other)
    {
        if (type is not UnionType union)
            return type.DerivesFrom(other);

        foreach (var member in union.Members)
        {
            if (!IsWithin(member, other))
                return false;
        }

        return true;
    }
}
