using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>Numbers each key's values by themselves, then the pairs of that number and the one so far.</summary>
internal sealed class GroupKeys(ImmutableArray<Collation> collations, Execution execution)
{
    // No key equals an xs:QName in this namespace, since it is not a character string of XML.
    private static readonly Item NoValue = Item.QName(new QName("\0", "empty"));

    private readonly AtomicTable[] values = [.. collations.Select(c => new AtomicTable(new(c, execution)))];
    private readonly AtomicTable[] pairs = [.. collations.Select(c => new AtomicTable(new(c, execution)))];

    public int NumberOf(Sequence[] fields)
    {
        var number = 0;
        for (var i = 0; i < values.Length; i++)
        {
            var key = values[i].NumberOf(fields[i].IsEmpty ? NoValue : fields[i].Single);
            number = i == 0 ? key : pairs[i].NumberOf(Item.Integer(((long)number << 32) | (uint)key));
        }

        return number;
    }
}
