using Xylem.Parsing;

namespace Xylem.Streaming;

/// <summary>
/// What a value may hold of the documents that a query reads, be it directly or in a map or an array.
/// </summary>
/// <param name="Paths">The paths that its nodes are on.</param>
/// <param name="Fields">The same for each field, if its items are tuples.</param>
/// <param name="SpansSlices">True if its items come from all over a streamed document.</param>
internal sealed record Reach(PathState[] Paths, Reach[] Fields, bool SpansSlices = false)
{
    public static readonly Reach Nothing = new([], []);

    public bool HasNodes => Paths.Length > 0 || Array.Exists(Fields, part => part.HasNodes);

    /// <summary>The reach of one of the items.</summary>
    public Reach Item => SpansSlices ? this with { SpansSlices = false } : this;

    public static Reach Of(IEnumerable<PathState> paths) => new([.. paths.Distinct()], []);

    public Reach Field(int index) => index < Fields.Length ? Fields[index] : Nothing;

    public Reach Union(Reach other)
    {
        if (ReferenceEquals(this, Nothing) || ReferenceEquals(other, Nothing))
            return ReferenceEquals(this, Nothing) ? other : this;

        var fields = new Reach[Math.Max(Fields.Length, other.Fields.Length)];
        for (var i = 0; i < fields.Length; i++)
            fields[i] = Field(i).Union(other.Field(i));
        return new([.. Paths.Union(other.Paths)], fields, SpansSlices || other.SpansSlices);
    }

    public bool IsWithin(Reach other) => !Paths.Except(other.Paths).Any();
}
