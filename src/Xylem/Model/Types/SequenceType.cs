namespace Xylem.Model;

/// <summary>The set of lengths that a sequence may have.</summary>
[Flags]
internal enum Occurrence
{
    /// <summary>There is no value at all: the expression can only raise an error.</summary>
    Never = 0,
    Zero = 1,
    One = 2,
    Many = 4,
    ZeroOrOne = Zero | One,
    OneOrMore = One | Many,
    ZeroOrMore = Zero | One | Many,
}

internal static class Occurrences
{
    extension(Occurrence occurrence)
    {
        public bool AllowsZero => (occurrence & Occurrence.Zero) != 0;

        public bool AllowsMany => (occurrence & Occurrence.Many) != 0;

        public bool AllowsItems => (occurrence & Occurrence.OneOrMore) != 0;

        public bool IsWithin(Occurrence other) => (occurrence & ~other) == 0;

        /// <summary>The length of one sequence after another.</summary>
        /// <remarks>An error that follows an item counts as one more, or reading a single item would miss it.</remarks>
        public Occurrence Plus(Occurrence other) =>
            (occurrence.AllowsZero ? other : 0)
            | (other.AllowsZero ? occurrence : 0)
            | (occurrence.AllowsItems && other != Occurrence.Zero ? Occurrence.OneOrMore : 0);

        /// <summary>The length when each item gives way to a sequence.</summary>
        public Occurrence Times(Occurrence other) =>
            (occurrence & Occurrence.Zero)
            | (occurrence.AllowsItems ? other : 0)
            | (occurrence.AllowsMany && other.AllowsItems ? Occurrence.OneOrMore : 0);
    }
}

internal sealed record SequenceType(ItemType ItemType, Occurrence Occurrence)
{
    public static readonly SequenceType Any = new(ItemType.Any, Occurrence.ZeroOrMore);
    public static readonly SequenceType Empty = new(ItemType.None, Occurrence.Zero);
    public static readonly SequenceType Never = new(ItemType.None, Occurrence.Never);
    public static readonly SequenceType Boolean = ItemType.Boolean.One;
    public static readonly SequenceType Integer = ItemType.Integer.One;
    public static readonly SequenceType String = ItemType.String.One;

    public bool IsAtMostOne => !Occurrence.AllowsMany;

    public bool Matches(Sequence value)
    {
        if (!value.IsMany)
            return value.IsEmpty ? Occurrence.AllowsZero : Occurrence.AllowsItems && ItemType.Matches(value.Single);
        if (!Occurrence.AllowsMany)
            return false;
        if (value.IsRange || ItemType is AnyItemType)
            return ItemType.Matches(value[0]);

        foreach (var item in value.AsSpan())
        {
            if (!ItemType.Matches(item))
                return false;
        }

        return true;
    }

    public bool IsSubtypeOf(SequenceType other) =>
        Possible.IsWithin(other.Occurrence) && (!Occurrence.AllowsItems || ItemType.IsSubtypeOf(other.ItemType));

    /// <summary>A type that takes in the values of both.</summary>
    public SequenceType Union(SequenceType other) => new(ItemType.Union(other.ItemType), Occurrence | other.Occurrence);

    public override string ToString()
    {
        var indicator = Occurrence.AllowsMany ? (Occurrence.AllowsZero ? "*" : "+") : Occurrence.AllowsZero ? "?" : "";
        return Occurrence == Occurrence.Zero ? "empty-sequence()"
            : ItemType is FunctionType && indicator.Length > 0 ? $"({ItemType}){indicator}"
            : $"{ItemType}{indicator}";
    }

    // No item is an xs:error, so xs:error? is the empty sequence.
    private Occurrence Possible => ItemType == ItemType.None ? Occurrence & Occurrence.Zero : Occurrence;
}
