using System.Buffers;
using Xylem.Model;

namespace Xylem.Updates;

/// <summary>The old bytes from <c>Start</c> up to <c>End</c> give way to <c>Length</c> new ones.</summary>
internal readonly record struct Edit(int Start, int End, int Length)
{
    public int Growth => Length - (End - Start);
}

/// <summary>Collects the edits to a text, from its start to its end. What is not dropped is kept.</summary>
internal sealed class Splice(byte[] old)
{
    private readonly ArrayBufferWriter<byte> added = new();

    public List<Edit> Edits { get; } = [];

    /// <summary>The place in the old text at which new bytes go.</summary>
    public int Position { get; private set; }

    public void KeepTo(int end) => Position = end;

    public void DropTo(int end)
    {
        if (end > Position)
            Add(end, 0);
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
            return;

        added.Write(bytes);
        Add(Position, bytes.Length);
    }

    /// <summary>Keeps all before a range, and drops the range, so that what is written next takes its place.</summary>
    public void Cut(int start, int end)
    {
        KeepTo(start);
        DropTo(end);
    }

    /// <summary>The byte of the new text that lies so many before its present end, or 0.</summary>
    public byte Before(int distance)
    {
        var (oldEnd, addedEnd) = (Position, added.WrittenCount);
        for (var i = Edits.Count - 1; i >= 0 && oldEnd - Edits[i].End < distance; i--)
        {
            distance -= oldEnd - Edits[i].End;
            if (distance <= Edits[i].Length)
                return added.WrittenSpan[addedEnd - distance];
            (distance, oldEnd, addedEnd) = (distance - Edits[i].Length, Edits[i].Start, addedEnd - Edits[i].Length);
        }

        return distance <= oldEnd ? old[oldEnd - distance] : default;
    }

    public byte[] Apply()
    {
        var length = old.Length + Edits.Sum(edit => (long)edit.Growth);
        if (length > Array.MaxLength)
            throw new UnsavableException("it would be larger than 2 GB");

        var text = LargeArrays.Allocate<byte>((int)length);
        var (from, to, used) = (0, 0, 0);
        foreach (var edit in Edits)
        {
            old.AsSpan(from..edit.Start).CopyTo(text.AsSpan(to));
            to += edit.Start - from;
            added.WrittenSpan.Slice(used, edit.Length).CopyTo(text.AsSpan(to));
            (from, to, used) = (edit.End, to + edit.Length, used + edit.Length);
        }

        old.AsSpan(from).CopyTo(text.AsSpan(to));
        return text;
    }

    private void Add(int end, int length)
    {
        if (Edits is [.., var last] && last.End == Position)
            Edits[^1] = new(last.Start, end, last.Length + length);
        else
            Edits.Add(new(Position, end, length));
        Position = end;
    }
}
