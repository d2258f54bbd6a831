using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

/// <summary>The general functions on sequences, and those that test their length.</summary>
internal static class SequenceFunctions
{
    [Function("fn:empty($arg as item()*) as xs:boolean")]
    public static bool Empty(Item first) => first.IsAbsent;

    [Function("fn:exists($arg as item()*) as xs:boolean")]
    public static bool Exists(Item first) => first.IsPresent;

    [Function("fn:head($arg as item()*) as item()?", Traits = FunctionTraits.SelectsItems)]
    public static Item Head(Item first) => first;

    [Function("fn:tail($arg as item()*) as item()*", Traits = FunctionTraits.SelectsItems)]
    public static Sequence Tail(Sequence items) => items.Slice(1);

    [Function("fn:count($arg as item()*) as xs:integer")]
    public static long Count(Length length) => length.Value;

    [Function("fn:insert-before($target as item()*, $position as xs:integer, $inserts as item()*) as item()*")]
    public static ItemIterator InsertBefore(Sequence target, long position, Sequence inserts)
    {
        var index = Math.Max(position, 1) - 1;
        return new Concatenation(target.Slice(0, index), inserts, target.Slice(index));
    }

    [Function(
        "fn:remove($target as item()*, $position as xs:integer) as item()*",
        Traits = FunctionTraits.SelectsItems)]
    public static ItemIterator Remove(Sequence target, long position) =>
        position < 1 ? target.Iterate() : new Concatenation(target.Slice(0, position - 1), target.Slice(position));

    [Function("fn:reverse($arg as item()*) as item()*", Traits = FunctionTraits.SelectsItems)]
    public static ItemIterator Reverse(Sequence items) => new ReverseIterator(items);

    [Function("fn:unordered($sourceSeq as item()*) as item()*", Traits = FunctionTraits.SelectsItems)]
    public static ItemIterator Unordered(ItemIterator items) => items;

    [Function("fn:zero-or-one($arg as item()*) as item()?", Traits = FunctionTraits.SelectsItems)]
    public static Item ZeroOrOne(Sequence items) =>
        items.IsMany ? throw WrongLength(ErrorCode.FORG0003, "zero-or-one", items) : items.Single;

    [Function("fn:one-or-more($arg as item()*) as item()+", Traits = FunctionTraits.SelectsItems)]
    public static Sequence OneOrMore(Sequence items) =>
        items.IsEmpty ? throw WrongLength(ErrorCode.FORG0004, "one-or-more", items) : items;

    [Function("fn:exactly-one($arg as item()*) as item()", Traits = FunctionTraits.SelectsItems)]
    public static Item ExactlyOne(Sequence items) =>
        items.IsEmpty || items.IsMany ? throw WrongLength(ErrorCode.FORG0005, "exactly-one", items) : items.Single;

    private static XylemException WrongLength(ErrorCode code, string function, Sequence items) =>
        code.Error($"fn:{function} was given {Describe.Sequence(items)}");

    private sealed class Concatenation(params Sequence[] pieces) : PiecewiseIterator
    {
        private int next;

        protected override Sequence? NextPiece() => next < pieces.Length ? pieces[next++] : default(Sequence?);
    }

    private sealed class ReverseIterator(Sequence items) : ItemIterator
    {
        private long remaining = items.Count;

        public override Item Next() => remaining > 0 ? items[--remaining] : Item.Absent;

        public override Sequence Rest()
        {
            var rest = items.Slice(0, remaining).ToArray();
            rest.AsSpan().Reverse();
            return Sequence.Of(rest);
        }

        public override long Skip(long count)
        {
            var skipped = Math.Min(count, remaining);
            remaining -= skipped;
            return skipped;
        }
    }
}
