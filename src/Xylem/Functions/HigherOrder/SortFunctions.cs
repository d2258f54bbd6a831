using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class SortFunctions
{
    [Function("fn:sort($input as item()*) as item()*", Traits = FunctionTraits.SelectsItems)]
    [Function("fn:sort($input as item()*, $collation as xs:string?) as item()*", Traits = FunctionTraits.SelectsItems)]
    [Function(
        "fn:sort($input as item()*, $collation as xs:string?, $key as function(item()) as xs:anyAtomicType*)"
            + " as item()*",
        Traits = FunctionTraits.HasEffects | FunctionTraits.SelectsItems)]
    public static Sequence Sort(
        Execution execution, StaticEnvironment environment, Sequence input, string? collation = null,
        FunctionItem? key = null)
    {
        var sorter = CreateSorter(execution, environment, collation);
        if (input.IsRange && key is null)
            return input;

        var keys = new Sequence[SequenceBuilder.CheckLength(input.Count)];
        for (var i = 0; i < keys.Length; i++)
            keys[i] = KeyOf(input[i], key, execution);
        return Sequence.Of(Array.ConvertAll(sorter.Order(keys), index => input[index]));
    }

    [Function("array:sort($array as array(*)) as array(*)")]
    [Function("array:sort($array as array(*), $collation as xs:string?) as array(*)")]
    [Function(
        "array:sort($array as array(*), $collation as xs:string?, $key as function(item()*) as xs:anyAtomicType*)"
            + " as array(*)",
        Traits = FunctionTraits.HasEffects)]
    public static ArrayItem SortArray(
        Execution execution, StaticEnvironment environment, ArrayItem array, string? collation = null,
        FunctionItem? key = null)
    {
        var sorter = CreateSorter(execution, environment, collation);
        var keys = array.ToArray();
        foreach (ref var member in keys.AsSpan())
            member = KeyOf(member, key, execution);
        return ArrayItem.Wrap(Array.ConvertAll(sorter.Order(keys), index => array[index]));
    }

    private static KeySorter CreateSorter(Execution execution, StaticEnvironment environment, string? uri) => new(
        uri is null ? environment.DefaultCollation : execution.FindCollation(uri, environment.BaseUri), execution);

    private static Sequence KeyOf(Sequence value, FunctionItem? key, Execution execution)
    {
        execution.ThrowIfCancelled();
        var atoms = key?.Invoke(value) ?? Atomizer.Atomize(value);
        return atoms.IsMany ? atoms : atoms.Single.Decoded;
    }
}
