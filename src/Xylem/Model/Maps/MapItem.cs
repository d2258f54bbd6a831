namespace Xylem.Model;

/// <summary>
/// A persistent map whose entries keep the order in which their keys were first put. It is a <see cref="SingletonMap"/>
/// or a <see cref="SmallMap"/> while it has few entries, then a <see cref="LoggedMap"/>, and a <see cref="PatchedMap"/>
/// after a change that the log cannot take.
/// </summary>
internal abstract class MapItem() : FunctionItem(ItemKind.Map)
{
    public static readonly MapItem Empty = new SmallMap([], []);

    private static readonly FunctionType MapSignature = MapType.AnyMap.Signature;

    public sealed override FunctionType Signature => MapSignature;

    public abstract int Count { get; }

    public abstract IEnumerable<(Item Key, Sequence Value)> Entries { get; }

    public static MapItem Of(Item key, Sequence value) => new SingletonMap(key.Decoded, value);

    public abstract bool TryGet(Item key, out Sequence value);

    public Sequence Get(Item key) => TryGet(key, out var value) ? value : Sequence.Empty;

    public bool Contains(Item key) => TryGet(key, out _);

    /// <summary>Adds an entry at the end, or replaces the one with the same key where it stands.</summary>
    public abstract MapItem Put(Item key, Sequence value);

    public abstract MapItem Remove(Item key);

    public sealed override Sequence Invoke(params ReadOnlySpan<Sequence> arguments) =>
        Get(FunctionConversion.Apply(arguments[0], MapSignature.Parameters[0], "the key to look up in a map").Single);
}
