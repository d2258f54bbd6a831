using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Functions;

/// <summary>The items that pass a test.</summary>
internal sealed class SelectingIterator(ItemIterator items, Execution execution, Func<Item, bool> test) : ItemIterator
{
    public override Item Next()
    {
        while (items.Next() is { IsPresent: true } item)
        {
            execution.ThrowIfCancelled();
            if (test(item))
                return item;
        }

        return Item.Absent;
    }
}
