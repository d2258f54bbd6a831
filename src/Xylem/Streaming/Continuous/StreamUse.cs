using Xylem.Model;
using Xylem.Optimizer;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>What an expression does with streams among its operands. With neither part, it stops by itself.</summary>
/// <param name="Flow">The expression in a form that passes items on as they come.</param>
/// <param name="Obstacle">Why it needs the end of a stream.</param>
internal readonly record struct StreamUse(Plan? Flow = null, string? Obstacle = null)
{
    public static StreamUse Of(Plan plan, List<Plan> streams, FactFinder facts) => plan switch
    {
        For loop when streams.Contains(loop.Input, Same) && facts.Of(loop.Body).Uses(loop.Focus.Size) => NeedsLast,
        Filter filter when facts.Of(filter.Predicate).Uses(filter.Focus.Size) => NeedsLast,
        LastItem => NeedsLast,
        If choice when streams is [var only] && ReferenceEquals(only, choice.Condition) => default,
        For or Filter or Window or Let or If or SequenceOf or Atomize => new(plan),
        ElementConstructor or DocumentConstructor => new(plan),
        Check { Required.Occurrence: Occurrence.ZeroOrMore } => new(plan),
        InvariantFilter filter when IsOnly(filter.Input, streams) => new(plan),
        Step step => EachItem(step.Input, item => step with { Input = item }),
        Conversion { Required.Occurrence: Occurrence.ZeroOrMore } conversion =>
            EachItem(conversion.Input, item => conversion with { Input = item }),
        Lookup lookup when IsOnly(lookup.Input, streams) =>
            EachItem(lookup.Input, item => lookup with { Input = item }),
        ItemAt item when IsOnly(item.Input, streams) => default,
        Take or Exists or BooleanValue or Not or And or Or => default,
        BuiltInCall call => Of(call, IsOnly(call.Arguments[0], streams)),
        Count => Needs("count() needs all the items"),
        OrderBy => Needs("\"order by\" needs all the items before it can give the first"),
        GroupBy => Needs("\"group by\" needs all the items before a group is complete"),
        InDocumentOrder or Outermost or SetOperation => Needs("putting these nodes in document order needs them all"),
        TryCatch => Needs("\"try\" needs its whole value before it can give any of it"),
        _ => Needs("this expression needs all the items"),
    };

    private static IEqualityComparer<Plan> Same => ReferenceEqualityComparer.Instance;

    private static StreamUse NeedsLast => Needs("last() needs the end of the sequence");

    private static StreamUse Of(BuiltInCall call, bool isFirstOnly)
    {
        var name = isFirstOnly && call.Function.Name.NamespaceUri == Namespaces.Functions
            ? call.Function.Name.LocalName
            : "";
        return name switch
        {
            "subsequence" when call.Arguments.Length == 3 => default,
            "subsequence" or "for-each" or "filter" or "distinct-values" or "unordered" => new(call),
            "tail" => new(Where(call.Arguments[0], ComparisonOperator.Greater, 1)),
            "data" => new(new Atomize(call.Arguments[0]) { Position = call.Position }),
            "head" => new(new ItemAt(call.Arguments[0], Constant.Of(1))),
            "exists" => new(new Exists(call.Arguments[0])),
            "empty" => new(new Not(new Exists(call.Arguments[0]))),
            _ => Needs($"{call.Function.Name.LocalName}() needs all the items"),
        };
    }

    private static Filter Where(Plan input, ComparisonOperator comparison, long position)
    {
        var focus = new Focus(new Variable(null, input.Type.ItemType.One), new Variable(null, SequenceType.Integer));
        var actual = new VariableReference(focus.Position!);
        return new(focus, input, new ValueComparison(comparison, actual, Constant.Of(position), Collation.Codepoint));
    }

    private static bool IsOnly(Plan operand, List<Plan> streams) =>
        streams is [var only] && ReferenceEquals(only, operand);

    private static StreamUse Needs(string obstacle) => new(Obstacle: obstacle);

    private static StreamUse EachItem(Plan input, Func<Plan, Plan> apply)
    {
        var item = new Variable(null, input.Type.ItemType.One);
        var body = apply(new VariableReference(item));
        return new(new For(new Focus(item), input, body) { Position = body.Position });
    }
}
