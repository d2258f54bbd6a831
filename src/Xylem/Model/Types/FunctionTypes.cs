using System.Collections.Immutable;

namespace Xylem.Model;

internal sealed record AnyFunctionType : ItemType
{
    public override bool Matches(Item item) => item.Kind.IsFunction;

    protected override bool IsWithin(ItemType other) => other is AnyFunctionType;

    protected override string Format() => "function(*)";
}

internal sealed record FunctionType(
    ImmutableArray<SequenceType> Parameters, SequenceType Result, bool IsUpdating = false) : ItemType
{
    public override bool Matches(Item item) => item.Kind switch
    {
        ItemKind.Function => item.AsFunction.Signature.IsWithin(this),
        ItemKind.Map => Takes(AnyAtomic) && Result.Occurrence.AllowsZero
            && item.AsMap.Entries.All(entry => Result.Matches(entry.Value)),
        ItemKind.Array => Takes(Integer) && item.AsArray.Members.All(Result.Matches),
        _ => false,
    };

    protected override bool IsWithin(ItemType other)
    {
        if (other is not FunctionType function || function.Parameters.Length != Parameters.Length)
            return other is AnyFunctionType;

        for (var i = 0; i < Parameters.Length; i++)
        {
            if (!function.Parameters[i].IsSubtypeOf(Parameters[i]))
                return false;
        }

        return IsUpdating == function.IsUpdating && Result.IsSubtypeOf(function.Result);
    }

    protected override ItemType Widen() => AnyFunction;

    protected override string Format() =>
        $"{(IsUpdating ? "%updating " : "")}function({string.Join(", ", Parameters)}) as {Result}";

    private bool Takes(ItemType key) => Parameters is [var only] && only.IsSubtypeOf(key.One);
}

internal sealed record MapType(AtomicItemType Key, SequenceType Value) : ItemType
{
    public static readonly MapType AnyMap = new(AnyAtomic, SequenceType.Any);

    /// <summary>The type of such a map as a function.</summary>
    public FunctionType Signature =>
        new([AnyAtomic.One], Value with { Occurrence = Value.Occurrence | Occurrence.Zero });

    public override bool Matches(Item item) => item.Reference is MapItem map && (this == AnyMap || MatchesAll(map));

    protected override bool IsWithin(ItemType other) => other is MapType map
        ? Key.IsSubtypeOf(map.Key) && Value.IsSubtypeOf(map.Value)
        : Signature.IsSubtypeOf(other);

    protected override ItemType Widen() => this == AnyMap ? AnyFunction : AnyMap;

    protected override string Format() => this == AnyMap ? "map(*)" : $"map({Key}, {Value})";

    private bool MatchesAll(MapItem map) =>
        map.Entries.All(entry => Key.Matches(entry.Key) && Value.Matches(entry.Value));
}

internal sealed record ArrayType(SequenceType Member) : ItemType
{
    public static readonly ArrayType AnyArray = new(SequenceType.Any);

    /// <summary>The type of such an array as a function.</summary>
    public FunctionType Signature => new([Integer.One], Member);

    public override bool Matches(Item item) =>
        item.Reference is ArrayItem array && (this == AnyArray || array.Members.All(Member.Matches));

    protected override bool IsWithin(ItemType other) =>
        other is ArrayType array ? Member.IsSubtypeOf(array.Member) : Signature.IsSubtypeOf(other);

    protected override ItemType Widen() => this == AnyArray ? AnyFunction : AnyArray;

    protected override string Format() => this == AnyArray ? "array(*)" : $"array({Member})";
}
