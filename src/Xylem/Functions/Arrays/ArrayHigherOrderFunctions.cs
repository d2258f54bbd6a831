using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

internal static class ArrayHigherOrderFunctions
{
    [Function(
        "array:for-each($array as array(*), $action as function(item()*) as item()*) as array(*)",
        Traits = FunctionTraits.HasEffects)]
    public static ArrayItem ForEach(ArrayItem array, FunctionItem action)
    {
        var members = array.ToArray();
        foreach (ref var member in members.AsSpan())
            member = action.Invoke(member);
        return ArrayItem.Wrap(members);
    }

    [Function(
        "array:filter($array as array(*), $function as function(item()*) as xs:boolean) as array(*)",
        Traits = FunctionTraits.HasEffects)]
    public static ArrayItem Filter(ArrayItem array, FunctionItem function)
    {
        var kept = new List<Sequence>();
        foreach (var member in array.Members)
        {
            if (function.Invoke(member).Single.AsBoolean)
                kept.Add(member);
        }

        return ArrayItem.Wrap([.. kept]);
    }

    [Function(
        "array:fold-left($array as array(*), $zero as item()*, $function as function(item()*, item()*) as item()*)"
            + " as item()*",
        Traits = FunctionTraits.HasEffects)]
    public static Sequence FoldLeft(ArrayItem array, Sequence zero, FunctionItem function)
    {
        var result = zero;
        foreach (var member in array.Members)
            result = function.Invoke(result, member);
        return result;
    }

    [Function(
        "array:fold-right($array as array(*), $zero as item()*, $function as function(item()*, item()*) as item()*)"
            + " as item()*",
        Traits = FunctionTraits.HasEffects)]
    public static Sequence FoldRight(ArrayItem array, Sequence zero, FunctionItem function)
    {
        var result = zero;
        for (var index = array.Count - 1; index >= 0; index--)
            result = function.Invoke(array[index], result);
        return result;
    }

    [Function(
        "array:for-each-pair($array1 as array(*), $array2 as array(*),"
            + " $function as function(item()*, item()*) as item()*) as array(*)",
        Traits = FunctionTraits.HasEffects)]
    public static ArrayItem ForEachPair(ArrayItem first, ArrayItem second, FunctionItem function)
    {
        var members = first.Slice(0, Math.Min(first.Count, second.Count)).ToArray();
        for (var index = 0; index < members.Length; index++)
            members[index] = function.Invoke(members[index], second[index]);
        return ArrayItem.Wrap(members);
    }
}
