using Xylem.Model;
using Xylem.Schema;

namespace Xylem.Plans;

internal sealed record Atomize(Plan Input) : Plan
{
    public static Plan Of(Plan input) =>
        input.Type.ItemType.IsSubtypeOf(ItemType.AnyAtomic) ? input : new Atomize(input) { Position = input.Position };

    // A validated element or attribute may have any number of values of any type.
    protected override SequenceType Infer() => Input.Type.ItemType switch
    {
        AtomicItemType => Input.Type,
        NodeTest { NodeKind: NodeKind.Text or NodeKind.Document } =>
            Input.Type with { ItemType = ItemType.UntypedAtomic },
        _ => ItemType.AnyAtomic.ZeroOrMore,
    };
}

/// <summary>Raises an error unless the value matches a type.</summary>
/// <param name="Input">The value.</param>
/// <param name="Required">The type.</param>
/// <param name="Role">What the value is, for the message: "the value of $x".</param>
/// <param name="Code">The error.</param>
internal sealed record Check(Plan Input, SequenceType Required, string Role, ErrorCode Code = ErrorCode.XPTY0004) : Plan
{
    public static Plan Of(Plan input, SequenceType required, string role, ErrorCode code = ErrorCode.XPTY0004) =>
        input.Type.IsSubtypeOf(required) ? input : new Check(input, required, role, code) { Position = input.Position };

    /// <summary>What is known of a value that has both types.</summary>
    public static SequenceType Intersect(SequenceType known, SequenceType required) => new(
        known.ItemType.IsSubtypeOf(required.ItemType) ? known.ItemType : required.ItemType,
        known.Occurrence & required.Occurrence);

    protected override SequenceType Infer() => Intersect(Input.Type, Required);
}

/// <summary>
/// The function conversion rules: atomization, casts of untyped values, promotion, function coercion.
/// </summary>
internal sealed record Conversion(Plan Input, SequenceType Required, string Role, ErrorCode Code = ErrorCode.XPTY0004)
    : Plan
{
    public static Plan Of(Plan input, SequenceType required, string role)
    {
        var operand = required.ItemType is AtomicItemType && required.Occurrence.AllowsItems
            ? Atomize.Of(input)
            : input;

        // Coercion changes the signature that a function shows, even if it has a subtype of the required one.
        return operand.Type.IsSubtypeOf(required) && required.ItemType is not FunctionType
            ? operand
            : new Conversion(operand, required, role) { Position = input.Position };
    }

    protected override SequenceType Infer() => Required.ItemType is FunctionType
        ? Required with { Occurrence = Input.Type.Occurrence & Required.Occurrence }
        : Check.Intersect(Input.Type, Required);
}

internal sealed record InstanceOf(Plan Input, SequenceType Tested) : BooleanPlan;

/// <summary>Casts an xs:anyAtomicType?; the empty sequence stays empty.</summary>
internal sealed record Cast(Plan Input, SimpleType Target, NamespaceScope Scope) : Plan
{
    /// <summary>The result type of the constructor function of a type.</summary>
    public static SequenceType ResultOf(SimpleType target) => target switch
    {
        AtomicType or UnionType { IsPure: true } => new AtomicItemType(target).ZeroOrOne,
        ListType list => ResultOf(list.ItemType).ItemType.ZeroOrMore,
        UnionType { BaseType: UnionType restricted } => ResultOf(restricted),
        _ => ItemType.AnyAtomic.ZeroOrMore,
    };

    protected override SequenceType Infer() =>
        ResultOf(Target) is var result && result.IsAtMostOne ? OneUnlessEmpty(result.ItemType, Input) : result;
}

/// <summary>Tells whether any sequence of atomic values can be cast.</summary>
internal sealed record Castable(Plan Input, SimpleType Target, bool AllowsEmpty, NamespaceScope Scope) : BooleanPlan;

/// <summary>Validates a copy of one node: strictly, laxly, or against a type.</summary>
internal sealed record Validate(Plan Input, SchemaSet Schemas, bool IsLax, SchemaType? AsType) : Plan
{
    protected override SequenceType Infer() => ItemType.AnyNode.One;
}
