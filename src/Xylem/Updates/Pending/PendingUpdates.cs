using System.Runtime.InteropServices;
using Xylem.Model;

namespace Xylem.Updates;

internal enum PrimitiveKind : byte
{
    InsertBefore,
    InsertAfter,
    InsertInto,
    InsertIntoAsFirst,
    InsertIntoAsLast,
    InsertAttributes,
    Delete,
    ReplaceNode,

    /// <summary>For an element, upd:replaceElementContent.</summary>
    ReplaceValue,
    Rename,
    Put,
}

/// <param name="Kind">What is to be done.</param>
/// <param name="Target">The node that it is done to.</param>
/// <param name="Operand">The nodes to insert, the string, the name or the <see cref="StoredNode"/>.</param>
/// <param name="Position">The expression that asked for it.</param>
internal readonly record struct UpdatePrimitive(
    PrimitiveKind Kind, Node Target, object? Operand, SourcePosition Position);

/// <summary>A pending update list. Lists are merged by adding to one in the order of evaluation.</summary>
internal sealed class PendingUpdates
{
    private readonly List<UpdatePrimitive> primitives = [];

    public int Count => primitives.Count;

    public ReadOnlySpan<UpdatePrimitive> From(int start) => CollectionsMarshal.AsSpan(primitives)[start..];

    public void Add(PrimitiveKind kind, Node target, object? operand, SourcePosition position) =>
        primitives.Add(new(kind, target, operand, position));

    public void DiscardFrom(int start) => primitives.RemoveRange(start, primitives.Count - start);
}
