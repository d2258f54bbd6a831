using Xylem.Model;

namespace Xylem.Plans;

/// <summary>What a function takes from the focus, as arguments after those of its signature.</summary>
internal enum FocusArgument
{
    None,

    /// <summary>The context item, converted to <see cref="BuiltInFunction.FocusType"/>.</summary>
    Item,

    /// <summary><c>fn:string(.)</c>.</summary>
    StringValue,

    Position,
    Size,

    /// <summary>The item, the position and the size; each is empty if the focus is absent.</summary>
    Whole,
}

[Flags]
internal enum FunctionTraits
{
    None = 0,

    /// <summary>Its result depends on the dynamic context, so it cannot be computed when preparing.</summary>
    ReadsContext = 1,

    /// <summary>
    /// It creates nodes, or has an effect, or calls a function that may: each call must stay where it is.
    /// </summary>
    HasEffects = 2,

    /// <summary>All the items of its result are items of its first argument.</summary>
    SelectsItems = 4,

    /// <summary>It is an updating function.</summary>
    Updates = 64,
}

/// <summary>One arity of a function of the standard library.</summary>
internal abstract class BuiltInFunction(QName name, FunctionType signature)
{
    public QName Name { get; } = name;

    public FunctionType Signature { get; private init; } = signature;

    public FunctionTraits Traits
    {
        get;
        init
        {
            field = value;
            if (value.HasFlag(FunctionTraits.Updates))
                Signature = Signature with { IsUpdating = true };
        }
    }

    public FocusArgument Focus { get; init; }

    /// <summary>The type of the parameter that the context item is passed to.</summary>
    public SequenceType? FocusType { get; init; }
}
