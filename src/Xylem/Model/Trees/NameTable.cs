using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary>Numbers the names of one tree, from 1. Names that differ only in prefix have different numbers.</summary>
internal struct NameTable()
{
    public const int NotFound = -1;

    /// <summary>What <see cref="Find"/> gives for a name that is written with more than one prefix.</summary>
    public const int Ambiguous = -2;

    private QName?[] names = new QName?[4];

    // Open addressing, at most half full; 0 is a free slot.
    private int[] slots = new int[8];
    private int count = 1;

    public readonly QName? this[int id] => names[id];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Intern(QName name)
    {
        var id = slots[name.GetHashCode() & (slots.Length - 1)];
        return ReferenceEquals(names[id], name) ? id : Search(name);
    }

    public readonly int Find(QName name)
    {
        var found = NotFound;
        for (var slot = name.GetHashCode(); slots[slot &= slots.Length - 1] is not 0 and var id; slot++)
        {
            if (name.Equals(names[id]))
                found = found == NotFound ? id : Ambiguous;
        }

        return found;
    }

    private int Search(QName name)
    {
        for (var slot = name.GetHashCode(); slots[slot &= slots.Length - 1] is not 0 and var id; slot++)
        {
            if (name.Equals(names[id]) && name.Prefix == names[id]!.Prefix)
                return id;
        }

        if (count == names.Length)
            Grow();
        names[count] = name;
        Insert(count);
        return count++;
    }

    private void Grow()
    {
        if (count > NodeCode.LargestName / 2)
            throw ErrorCode.XPDY0130.Error("the document has too many different names");

        Array.Resize(ref names, count * 2);
        slots = new int[count * 4];
        for (var id = 1; id < count; id++)
            Insert(id);
    }

    private readonly void Insert(int id)
    {
        var slot = names[id]!.GetHashCode();
        while (slots[slot &= slots.Length - 1] != 0)
            slot++;
        slots[slot] = id;
    }
}
