namespace Xylem.Model;

/// <summary>A persistent array.</summary>
internal sealed class ArrayItem() : FunctionItem(ItemKind.Array)
{
    public override FunctionType Signature => throw new NotImplementedException();

    public int Count => throw new NotImplementedException();

    public IEnumerable<Sequence> Members => throw new NotImplementedException();

    /// <summary>The member at an index, counted from 0, that is in range.</summary>
    public Sequence this[int index] => throw new NotImplementedException();

    public static ArrayItem Of(ReadOnlySpan<Sequence> members) => throw new NotImplementedException();

    /// <summary>The member at a position counted from 1, or FOAY0001.</summary>
    public Sequence Get(long position) => throw new NotImplementedException();

    public override Sequence Invoke(params ReadOnlySpan<Sequence> arguments) => throw new NotImplementedException();
}
