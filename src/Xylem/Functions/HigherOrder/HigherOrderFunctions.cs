using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class HigherOrderFunctions
{
    [Function("fn:function-name($func as function(*)) as xs:QName?")]
    public static QName? FunctionName(FunctionItem function) => function.Name;

    [Function("fn:function-arity($func as function(*)) as xs:integer")]
    public static long FunctionArity(FunctionItem function) => function.Arity;

    [Function(
        "fn:for-each($seq as item()*, $action as function(item()) as item()*) as item()*",
        Traits = FunctionTraits.HasEffects)]
    public static ItemIterator ForEach(ItemIterator items, FunctionItem action, Execution execution) =>
        new ForEachIterator(items, action, execution);

    [Function(
        "fn:filter($seq as item()*, $f as function(item()) as xs:boolean) as item()*",
        Traits = FunctionTraits.HasEffects | FunctionTraits.SelectsItems)]
    public static ItemIterator Filter(ItemIterator items, FunctionItem predicate, Execution execution) =>
        new SelectingIterator(items, execution, item => predicate.Invoke(item).Single.AsBoolean);

    [Function(
        "fn:fold-left($seq as item()*, $zero as item()*, $f as function(item()*, item()) as item()*) as item()*",
        Traits = FunctionTraits.HasEffects)]
    public static Sequence FoldLeft(ItemIterator items, Sequence zero, FunctionItem function, Execution execution)
    {
        var result = zero;
        while (items.Next() is { IsPresent: true } item)
        {
            execution.ThrowIfCancelled();
            result = function.Invoke(result, item);
        }

        return result;
    }

    [Function(
        "fn:fold-right($seq as item()*, $zero as item()*, $f as function(item(), item()*) as item()*) as item()*",
        Traits = FunctionTraits.HasEffects)]
    public static Sequence FoldRight(Sequence items, Sequence zero, FunctionItem function, Execution execution)
    {
        var result = zero;
        for (var index = items.Count - 1; index >= 0; index--)
        {
            execution.ThrowIfCancelled();
            result = function.Invoke(items[index], result);
        }

        return result;
    }

    [Function(
        "fn:for-each-pair($seq1 as item()*, $seq2 as item()*, $action as function(item(), item()) as item()*)"
            + " as item()*",
        Traits = FunctionTraits.HasEffects)]
    public static ItemIterator ForEachPair(
        ItemIterator first, ItemIterator second, FunctionItem action, Execution execution) =>
        new ForEachPairIterator(first, second, action, execution);

    [Function("fn:apply($function as function(*), $array as array(*)) as item()*", Traits = FunctionTraits.HasEffects)]
    public static Sequence Apply(FunctionItem function, ArrayItem arguments) => function.Arity == arguments.Count
        ? function.Invoke(arguments.ToArray())
        : throw ErrorCode.FOAP0001.Error(
            $"{Describe.Item(function)} cannot be applied to an array of size {arguments.Count}");

    private sealed class ForEachIterator(ItemIterator items, FunctionItem action, Execution execution)
        : PiecewiseIterator
    {
        protected override Sequence? NextPiece()
        {
            execution.ThrowIfCancelled();
            return items.Next() is { IsPresent: true } item ? action.Invoke(item) : default(Sequence?);
        }
    }

    private sealed class ForEachPairIterator(
        ItemIterator first, ItemIterator second, FunctionItem action, Execution execution) : PiecewiseIterator
    {
        protected override Sequence? NextPiece()
        {
            execution.ThrowIfCancelled();
            return first.Next() is { IsPresent: true } left && second.Next() is { IsPresent: true } right
                ? action.Invoke(left, right)
                : default(Sequence?);
        }
    }
}
