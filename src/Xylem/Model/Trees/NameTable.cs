using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary>Numbers the names of one tree, from 1. Names that differ only in prefix have different numbers.</summary>
internal struct NameTable()
{
    public const int NotFound = -1;

    /// <summary>What <see cref="Find"/> gives for a name that is written with more than one prefix.</summary>
    public const int Ambiguous = -2;

    private QName?[] names = new QName?[4];

    // The first spelling of each name. Open addressing, at most half full; 0 is a free slot.
    private int[] slots = new int[8];

    // The further spellings, by prefix. Generated documents can have a new prefix for every element.
    private Dictionary<QName, Dictionary<string, int>>? respellings;
    private int count = 1;

    /// <summary>One more than the highest number.</summary>
    public readonly int Count => count;

    public readonly QName? this[int id] => names[id];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Intern(QName name)
    {
        var id = slots[name.GetHashCode() & (slots.Length - 1)];
        return ReferenceEquals(names[id], name) ? id : Search(name);
    }

    public readonly int Find(QName name) =>
        slots[SlotOf(name)] is not 0 and var id ? respellings?.ContainsKey(name) == true ? Ambiguous : id : NotFound;

    // The slot that has the name, or else the free one where it belongs.
    private readonly int SlotOf(QName name)
    {
        var slot = name.GetHashCode();
        while (slots[slot &= slots.Length - 1] is not 0 and var id && !name.Equals(names[id]))
            slot++;
        return slot;
    }

    private int Search(QName name)
    {
        if (slots[SlotOf(name)] is not 0 and var first)
            return name.Prefix == names[first]!.Prefix ? first : Respell(name);

        var id = Add(name);
        slots[SlotOf(name)] = id;
        return id;
    }

    private int Respell(QName name)
    {
        respellings ??= [];
        if (!respellings.TryGetValue(name, out var byPrefix))
            respellings.Add(name, byPrefix = []);
        if (!byPrefix.TryGetValue(name.Prefix, out var id))
            byPrefix.Add(name.Prefix, id = Add(name));
        return id;
    }

    private int Add(QName name)
    {
        if (count == names.Length)
            Grow();
        names[count] = name;
        return count++;
    }

    private void Grow()
    {
        if (count > NodeCode.LargestName / 2)
            throw ErrorCode.XPDY0130.Error("the document has too many different names");

        var old = slots;
        Array.Resize(ref names, count * 2);
        slots = new int[count * 4];
        foreach (var id in old)
        {
            if (id != 0)
                slots[SlotOf(names[id]!)] = id;
        }
    }
}
