using System.Collections;
using Xylem.Model;

namespace Xylem;

/// <summary>An array, whose members are sequences.</summary>
public sealed class XdmArray : XdmItem
{
    /// <summary>Makes an array with a member for each element of a collection; a null is an empty member.</summary>
    public XdmArray(IEnumerable members)
        : base(new XdmValues(null).ArrayOf(members ?? throw new ArgumentNullException(nameof(members))))
    {
    }

    internal XdmArray(Item array)
        : base(array)
    {
    }

    /// <summary>The number of members.</summary>
    public int Count => Value.AsArray.Count;

    /// <summary>The members, in order.</summary>
    public IEnumerable<XdmSequence> Members => Value.AsArray.Members.Select(member => new XdmSequence(member));

    /// <summary>The member at an index that is counted from 0, as in .NET.</summary>
    public XdmSequence this[int index] => (uint)index < (uint)Count
        ? new(Value.AsArray[index])
        : throw new ArgumentOutOfRangeException(nameof(index));
}
