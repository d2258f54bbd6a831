namespace Xylem.Model;

/// <summary>A function test with <c>%updating</c> or <c>%simple</c>.</summary>
internal sealed record AssertedFunctionType(ItemType Test, bool AllowsSimple, bool AllowsUpdating) : ItemType
{
    // An updating function gives no value, so only its parameters count.
    public override bool Matches(Item item) =>
        item.Kind == ItemKind.Function && item.AsFunction.Signature is { IsUpdating: true } signature
            ? AllowsUpdating && new FunctionType(signature.Parameters, SequenceType.Never).IsSubtypeOf(Test)
            : AllowsSimple && Test.Matches(item);

    protected override bool IsWithin(ItemType other) => other is AssertedFunctionType wider
        ? Test.IsSubtypeOf(wider.Test) && (wider.AllowsSimple || !AllowsSimple)
            && (wider.AllowsUpdating || !AllowsUpdating)
        : other is AnyFunctionType;

    protected override ItemType Widen() => AnyFunction;

    protected override string Format() =>
        $"{(!AllowsUpdating ? "%simple" : AllowsSimple ? "%updating" : "%updating(\"required\")")} {Test}";
}
