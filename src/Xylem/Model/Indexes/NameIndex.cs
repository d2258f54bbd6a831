namespace Xylem.Model;

/// <summary>The elements of one name. Its charges are the nodes that scans for the name have passed.</summary>
internal sealed class NameIndex(Tree tree, int code) : DeferredIndex(ScansBeforeIndexing * tree.Nodes.Count)
{
    private const long ScansBeforeIndexing = 4;

    private Postings elements;

    public ArraySegment<int> Between(int start, int end) => elements.Between(0, start, end);

    protected override bool Build()
    {
        var entries = new List<(int, int)>();
        var end = tree.Nodes.Count;
        for (var index = 0; (index = tree.Nodes.Find(index, end, ~NodeCode.AnyTypeFlag, code)) < end; index++)
            entries.Add((index, 0));
        elements = new Postings(entries, 1);
        return true;
    }
}
