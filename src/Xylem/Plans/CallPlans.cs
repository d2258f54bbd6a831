using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Plans;

/// <summary>
/// Calls a built-in function with converted arguments, which end with those that it takes from the focus.
/// </summary>
internal sealed record BuiltInCall(
    BuiltInFunction Function, ImmutableArray<Plan> Arguments, StaticEnvironment Environment)
    : Plan
{
    /// <summary>Tells whether this calls a function in the <c>fn</c> namespace.</summary>
    public bool Is(string localName) => Function.Name.Is(Namespaces.Functions, localName);

    protected override SequenceType Infer() => Function.Traits.HasFlag(FunctionTraits.SelectsItems)
        ? Function.Signature.Result with { ItemType = Arguments[0].Type.ItemType }
        : Function.Signature.Result;
}

/// <summary>Calls a declared function with converted arguments.</summary>
internal sealed record DeclaredCall(DeclaredFunction Function, ImmutableArray<Plan> Arguments) : Plan
{
    protected override SequenceType Infer() => Function.Signature.Result;
}

/// <summary>Calls one function item, which converts its own arguments.</summary>
internal sealed record DynamicCall(Plan Function, ImmutableArray<Plan> Arguments) : Plan
{
    protected override SequenceType Infer() =>
        Function.Type.ItemType is FunctionType known ? known.Result : SequenceType.Any;
}

/// <summary>Fixes some arguments of one function item.</summary>
/// <param name="Function">The function item.</param>
/// <param name="Arguments">The fixed arguments, not converted.</param>
/// <param name="IsFixed">For each parameter, false if it has a placeholder.</param>
internal sealed record PartialApplication(Plan Function, ImmutableArray<Plan> Arguments, ImmutableArray<bool> IsFixed)
    : Plan
{
    protected override SequenceType Infer() => ItemType.AnyFunction.One;
}

/// <summary>
/// A function item, which captures the variables that its body uses and converts its arguments. The body converts the
/// result. A named function reference is one of these, with a name and a call for its body.
/// </summary>
internal sealed record InlineFunction(
    QName? Name, FunctionType Signature, ImmutableArray<Variable> Parameters, Plan Body)
    : Plan
{
    protected override SequenceType Infer() => Signature.One;
}
