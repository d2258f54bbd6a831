using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary><c>empty(E)</c> → <c>not(exists(E))</c>: calls become the plans that other rewrites understand.</summary>
internal sealed class LowerCalls : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context)
    {
        if (plan is not BuiltInCall { Arguments: [var argument] } call || !call.Is(call.Function.Name.LocalName))
            return null;

        return call.Function.Name.LocalName switch
        {
            "count" => new Count(argument),
            "exists" => new Exists(argument),
            "empty" => new Not(new Exists(argument)),
            "boolean" => new BooleanValue(argument),
            "not" => new Not(argument),
            "data" => new Atomize(argument),
            "head" => new ItemAt(argument, Constant.Of(1)),
            "position" or "last" or "unordered" => argument,
            "string" when argument.Type == SequenceType.String => argument,
            "zero-or-one" => Cardinality(call, Occurrence.ZeroOrOne, ErrorCode.FORG0003),
            "one-or-more" => Cardinality(call, Occurrence.OneOrMore, ErrorCode.FORG0004),
            "exactly-one" => Cardinality(call, Occurrence.One, ErrorCode.FORG0005),
            _ => null,
        };
    }

    private static Check Cardinality(BuiltInCall call, Occurrence occurrence, ErrorCode code) =>
        new(call.Arguments[0], new(ItemType.Any, occurrence), $"the argument of {call.Function.Name}", code);
}
