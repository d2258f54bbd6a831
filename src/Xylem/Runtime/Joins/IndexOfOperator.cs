using Xylem.Model;

namespace Xylem.Runtime;

/// <summary><c>index-of($s, E)</c>, which indexes the variable's value if it is searched again and again.</summary>
/// <param name="values">Reads the variable.</param>
/// <param name="sought">E, whose value goes into a slot.</param>
/// <param name="soughtSlot">That slot, from which the search and the plain call take it.</param>
/// <param name="search">Each value is its own key.</param>
/// <param name="scan">The plain call.</param>
internal sealed class IndexOfOperator(Operator values, Operator sought, int soughtSlot, KeySearch search, Operator scan)
    : LazyOperator(Laziness.Possible)
{
    private readonly Operator[] dependencies = [values];

    public override Sequence Evaluate(Frame frame) => Find(frame) ?? scan.Evaluate(frame);

    public override ItemIterator Iterate(Frame frame) => Find(frame)?.Iterate() ?? scan.Iterate(frame);

    private Sequence? Find(Frame frame)
    {
        frame.Slots[soughtSlot] = sought.Evaluate(frame);
        if (values.Evaluate(frame) is not { Count: >= ValueIndex.FewestKeys, IsRange: false } items
            || frame.Execution.MemoryOf<Recollection<ItemIndex>>(this).Recall(dependencies, frame)
                ?.Find(search, items, frame) is not { } hits)
        {
            return null;
        }

        var positions = new SequenceBuilder();
        foreach (var ordinal in hits.Ordinals())
            positions.Add(Item.Integer(ordinal + 1));
        return positions.Build();
    }
}
