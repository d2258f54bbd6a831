namespace Xylem.Model;

/// <summary>A function as a value. It holds all that it needs to run, so it can be called from anywhere.</summary>
internal abstract class FunctionItem(ItemKind kind = ItemKind.Function) : ItemData(kind)
{
    /// <summary>The name, or null for an anonymous function.</summary>
    public virtual QName? Name => null;

    public abstract FunctionType Signature { get; }

    public int Arity => Signature.Parameters.Length;

    /// <summary>The values that it has captured, whose nodes must follow the updates of a script.</summary>
    public virtual Sequence[] HeldValues => [];

    /// <summary>The same function with other <see cref="HeldValues"/>.</summary>
    public virtual FunctionItem Holding(Sequence[] values) => this;

    /// <summary>
    /// Calls the function with as many arguments as its arity. The function itself applies the function conversion
    /// rules to them.
    /// </summary>
    public abstract Sequence Invoke(params ReadOnlySpan<Sequence> arguments);
}
