using System.Numerics;

namespace Xylem.Model;

/// <summary>A key's entry in a <see cref="PatchedMap"/>, or its removal.</summary>
/// <param name="Key">The key.</param>
/// <param name="Hash">Its hash code.</param>
/// <param name="Value">The value, unless the entry is removed.</param>
/// <param name="Position">Where the entry stands in the order of the map, or -1 if it is removed.</param>
internal sealed record Patch(Item Key, int Hash, Sequence Value, int Position)
{
    public bool IsRemoval => Position < 0;
}

/// <summary>A persistent hash trie of patches. It only grows, since a removal is a patch too.</summary>
/// <param name="occupied">A bit for each digit of the hash that has a child.</param>
/// <param name="children">Each a patch or a trie. Below the last digit they are patches whose hashes collide.</param>
internal sealed class PatchTrie(int occupied, object[] children)
{
    public static readonly PatchTrie Empty = new(0, []);

    private const int DigitBits = 4;
    private const int HashBits = 32;

    public Patch? Find(Item key, int hash, int shift = 0)
    {
        if (shift == HashBits)
            return IndexOfCollision(key) is >= 0 and var index ? (Patch)children[index] : null;

        var bit = BitOf(hash, shift);
        if ((occupied & bit) == 0)
            return null;

        var child = children[IndexOf(bit)];
        return child is Patch patch
            ? IsFor(patch, key, hash) ? patch : null
            : ((PatchTrie)child).Find(key, hash, shift + DigitBits);
    }

    public PatchTrie With(Patch patch, int shift = 0)
    {
        if (shift == HashBits)
            return IndexOfCollision(patch.Key) is >= 0 and var same ? Replace(same, patch) : Insert(0, 0, patch);

        var bit = BitOf(patch.Hash, shift);
        var index = IndexOf(bit);
        if ((occupied & bit) == 0)
            return Insert(index, bit, patch);

        shift += DigitBits;
        return Replace(index, children[index] switch
        {
            Patch other when IsFor(other, patch.Key, patch.Hash) => patch,
            Patch other => Empty.With(other, shift).With(patch, shift),
            var trie => ((PatchTrie)trie).With(patch, shift),
        });
    }

    /// <summary>Collects the patches whose positions are at least the one given.</summary>
    public void Collect(int firstPosition, List<Patch> patches)
    {
        foreach (var child in children)
        {
            if (child is not Patch patch)
                ((PatchTrie)child).Collect(firstPosition, patches);
            else if (patch.Position >= firstPosition)
                patches.Add(patch);
        }
    }

    private static int BitOf(int hash, int shift) => 1 << ((hash >>> shift) & ((1 << DigitBits) - 1));

    private static bool IsFor(Patch patch, Item key, int hash) => patch.Hash == hash && MapKeys.AreSame(patch.Key, key);

    private int IndexOf(int bit) => BitOperations.PopCount((uint)(occupied & (bit - 1)));

    private int IndexOfCollision(Item key) =>
        Array.FindIndex(children, child => MapKeys.AreSame(((Patch)child).Key, key));

    private PatchTrie Insert(int index, int bit, Patch patch) =>
        new(occupied | bit, [.. children.AsSpan(0, index), patch, .. children.AsSpan(index)]);

    private PatchTrie Replace(int index, object child)
    {
        var copy = children.AsSpan().ToArray();
        copy[index] = child;
        return new PatchTrie(occupied, copy);
    }
}
