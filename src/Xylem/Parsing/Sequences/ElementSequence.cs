using System.Runtime.ExceptionServices;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Reads elements that follow one another, and gives each as soon as its end tag has arrived.</summary>
internal sealed class ElementSequence : ItemIterator
{
    private readonly ForestBuilder forests;
    private readonly XmlParser parser;
    private ExceptionDispatchInfo? failure;
    private bool hasMore = true;
    private Tree? forest;
    private int index, end;

    public ElementSequence(XmlSource source, ParseOptions options)
    {
        forests = new ForestBuilder(source.BaseUri);
        parser = new XmlParser(source with { IsSequence = true }, options, forests);
    }

    public override Item Next()
    {
        while (index == end)
        {
            if (forests.Finished.TryDequeue(out var next))
                (forest, index, end) = (next.Forest, 0, next.End);
            else if (!ReadChunk())
                return Item.Absent;
        }

        var element = new Node(forest!, index);
        index = forest!.EndOf(index);
        return element;
    }

    // The elements before a mistake are given first, so that the result does not depend on where chunks end.
    private bool ReadChunk()
    {
        failure?.Throw();
        if (!hasMore)
            return false;

        try
        {
            hasMore = parser.ParseChunk();
        }
        catch (XylemException error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }

        forests.Cut();
        return true;
    }
}
