namespace Xylem.Model;

/// <summary>A persistent map whose entries keep the order in which their keys were first put.</summary>
internal sealed class MapItem() : FunctionItem(ItemKind.Map)
{
    public static readonly MapItem Empty = new();

    public override FunctionType Signature => throw new NotImplementedException();

    public int Count => throw new NotImplementedException();

    public IEnumerable<(Item Key, Sequence Value)> Entries => throw new NotImplementedException();

    public bool TryGet(Item key, out Sequence value) => throw new NotImplementedException();

    public Sequence Get(Item key) => throw new NotImplementedException();

    public MapItem Put(Item key, Sequence value) => throw new NotImplementedException();

    public override Sequence Invoke(params ReadOnlySpan<Sequence> arguments) => throw new NotImplementedException();
}

/// <summary>Builds a map in place, faster than by one put after another.</summary>
internal sealed class MapBuilder
{
    /// <summary>Adds an entry, unless the key is there already.</summary>
    public bool TryAdd(Item key, Sequence value) => throw new NotImplementedException();

    public void Set(Item key, Sequence value) => throw new NotImplementedException();

    public MapItem Build() => throw new NotImplementedException();
}
