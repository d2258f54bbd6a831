using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>Gives a place to the errors of an iterator, which come after its operator has returned.</summary>
internal sealed class LocatedIterator(ItemIterator items, SourcePosition position) : ItemIterator
{
    public override Item Next()
    {
        try
        {
            return items.Next();
        }
        catch (XylemException error) when (error.Locate(position))
        {
            throw;
        }
    }

    public override Sequence Rest()
    {
        try
        {
            return items.Rest();
        }
        catch (XylemException error) when (error.Locate(position))
        {
            throw;
        }
    }

    public override long Skip(long count)
    {
        try
        {
            return items.Skip(count);
        }
        catch (XylemException error) when (error.Locate(position))
        {
            throw;
        }
    }
}
