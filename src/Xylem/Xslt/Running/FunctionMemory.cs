using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>
/// The results of the functions that have <c>cache="yes"</c> or <c>new-each-time="no"</c>, in one run.
/// </summary>
internal sealed class FunctionMemory : IEqualityComparer<Sequence[]>
{
    private readonly Dictionary<Sequence[], Sequence> results;

    private FunctionMemory() => results = new(this);

    /// <param name="call">A tuple of what tells the function from all others, then its arguments.</param>
    /// <param name="compute">Gives the result the first time.</param>
    /// <param name="execution">It keeps the results.</param>
    [Function("xsl:remember($call as item(), $compute as function(*)) as item()*", Traits = FunctionTraits.HasEffects)]
    public static Sequence Remember(Item call, FunctionItem compute, Execution execution)
    {
        var (results, key) = (execution.Service(_ => new FunctionMemory()).results, TupleItem.FieldsOf(call));
        return results.TryGetValue(key, out var known) ? known : results[key] = compute.Invoke();
    }

    public bool Equals(Sequence[]? x, Sequence[]? y) => x!.Length == y!.Length && x.Zip(y).All(pair =>
        pair.First.Count == pair.Second.Count && pair.First.ToArray().Zip(pair.Second.ToArray()).All(AreIdentical));

    public int GetHashCode(Sequence[] key) => key.Aggregate(0, (hash, value) => HashCode.Combine(
        hash, value.IsEmpty ? 0 : value.First.Kind.IsAtomic ? SameKey.Hash(value.First) : value.First.Bits));

    // Values that are equal may still differ, as in their time zones or in the sign of a zero.
    private static bool AreIdentical((Item X, Item Y) items) => items is var (x, y) && x.Kind == y.Kind
        && (x.Kind.IsAtomic
            ? x.Type == y.Type && x.StringValue == y.StringValue && (x.Kind != ItemKind.QName || x.AsQName == y.AsQName)
            : ReferenceEquals(x.Reference, y.Reference) && x.Bits == y.Bits);
}
