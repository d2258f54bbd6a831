using System.Runtime.CompilerServices;
using System.Text;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Interns the names of tags by their bytes, so that each spelling is checked and decoded only once.</summary>
internal sealed class RawNameTable(InputWindow input)
{
    // Unknown to the author of a document, who therefore cannot choose names that collide.
    private readonly ulong seed = (ulong)Random.Shared.NextInt64() | 1;
    private RawName?[] buckets = new RawName?[64];
    private int count;

    public NamespaceBindings Namespaces { get; } = new();

    /// <summary>The name in a range of the window that is not empty, or an error if it is no QName.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RawName Intern(byte[] bytes, int at, int length)
    {
        var head = ByteScan.Head(bytes, at, length);
        var mixed = Mix(seed, head);
        for (var offset = ByteScan.Width; offset < length; offset += ByteScan.Width)
            mixed = Mix(mixed, ByteScan.Head(bytes, at + offset, length - offset));

        var hash = (int)(mixed >> 32);
        for (var name = buckets[hash & (buckets.Length - 1)]; name is not null; name = name.Next)
        {
            if (name.Matches(head, bytes, at, length))
                return name;
        }

        return Add(at, length, hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Mix(ulong state, NameBlock block)
    {
        state = (state ^ block.Low) * seed;
        state = (state ^ (state >> 32) ^ block.High) * seed;
        return (state ^ (state >> 32)) * 0x9E3779B97F4A7C15;
    }

    private RawName Add(int at, int length, int hash)
    {
        var (prefix, localName) = Split(at, input.Decode(at, at + length));
        var head = ByteScan.Head(input.Bytes, at, length);
        var name = new RawName(input.Bytes.AsSpan(at, length).ToArray(), head, Namespaces.Of(prefix), localName)
        {
            Hash = hash,
            Declares = prefix == "xmlns" ? Namespaces.Of(localName)
                : prefix.Length == 0 && localName == "xmlns" ? Namespaces.Of("")
                : null,
        };
        if (++count > buckets.Length / 4)
            Grow();
        Insert(name);
        return name;
    }

    private (string Prefix, string LocalName) Split(int at, string text)
    {
        var end = XmlChars.NCNameLength(text);
        var localStart = end > 0 && end < text.Length && text[end] == ':' ? end + 1 : 0;
        if (localStart > 0)
            end = localStart + XmlChars.NCNameLength(text.AsSpan(localStart));
        if (end == text.Length && end > localStart)
            return (text[..Math.Max(localStart - 1, 0)], text[localStart..]);

        var offset = at + Encoding.UTF8.GetByteCount(text.AsSpan(0, end));
        Rune.DecodeFromUtf8(input.From(offset), out var found, out _);
        var cure = end == 0 && input.Bytes[at - 1] == '<' ? Mistakes.BareLessThan : null;
        var expected = end == 0 ? "a name" : end == localStart ? "a name after the prefix" : "the end of the name";
        throw input.Error(offset, Mistakes.Unexpected(expected, found, cure));
    }

    private void Grow()
    {
        var old = buckets;
        buckets = new RawName?[old.Length * 4];
        foreach (var first in old)
        {
            for (var name = first; name is not null;)
            {
                var next = name.Next;
                Insert(name);
                name = next;
            }
        }
    }

    private void Insert(RawName name)
    {
        ref var bucket = ref buckets[name.Hash & (buckets.Length - 1)];
        name.Next = bucket;
        bucket = name;
    }
}
