using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Builds a document as one tree or, if it is cut, as a series of slices.</summary>
internal sealed class SliceBuilder(TreeBuilder first)
{
    // Copying the open elements of a very deep document for each few new nodes would take quadratic time.
    private const int MostCopiesForEachNewNode = 16;

    private readonly long firstOrdinal = first.Tree.Ordinal;

    public TreeBuilder Builder { get; private set; } = first;

    /// <summary>The slices that are complete, and that nobody has taken yet.</summary>
    public Queue<Tree> Finished { get; } = [];

    /// <summary>Ends the slice and starts the next, unless it has too little in it.</summary>
    public bool TryCut()
    {
        var tree = Builder.Tree;
        var slice = tree.Slice ??= new Slice(firstOrdinal, [], firstNew: 0);
        if ((long)(tree.Nodes.Count - slice.FirstNew) * MostCopiesForEachNewNode <= slice.FirstNew)
            return false;

        slice.Open = Builder.EndOpenNodes();
        Finished.Enqueue(tree);
        Builder = Continue(tree, slice.Open);
        return true;
    }

    public void Finish()
    {
        Builder.EndDocument();
        Finished.Enqueue(Builder.Tree);
    }

    // A slice is about as large as the one before it, and small enough for the youngest generation, whose memory the
    // garbage collector uses again and again.
    private TreeBuilder Continue(Tree previous, int[] open)
    {
        const int MostNodes = 6000, MostBytes = 80_000;
        var builder = new TreeBuilder(
            Math.Min(previous.Nodes.Count * 5L / 4, MostNodes), Math.Min(previous.Texts.Length * 5 / 4, MostBytes));
        var copies = new int[open.Length];
        builder.StartDocument();
        for (var depth = 1; depth < open.Length; depth++)
        {
            copies[depth] = builder.Tree.Nodes.Count;
            CopyStartTag(new Node(previous, open[depth]), builder);
        }

        builder.Tree.Slice = new Slice(firstOrdinal, copies, builder.Tree.Nodes.Count);
        return builder;
    }

    private static void CopyStartTag(Node element, TreeBuilder builder)
    {
        builder.StartElement(element.Name!, element.Scope, element.Annotation);
        for (int index = element.Index + 1, end = element.Tree.ContentOf(element.Index); index < end; index++)
        {
            var attribute = element with { Index = index };
            builder.Attribute(attribute.Name!, attribute.Utf8Value, attribute.Annotation);
        }
    }
}
