using Xylem.Syntax;

namespace Xylem.FullText;

/// <summary>
/// What the filters around a selection will ask of its includes, so that it need not make matches that they would
/// refuse. A matcher may make such matches all the same: each filter still tests its own condition.
/// </summary>
internal readonly record struct Limits
{
    public static readonly Limits None = new() { To = int.MaxValue, Width = Bounds.Endless };

    /// <summary>The first position of use.</summary>
    public int From { get; init; }

    /// <summary>The last position of use.</summary>
    public int To { get; init; }

    /// <summary>How many of <see cref="Unit"/> the includes may spread over.</summary>
    public long Width { get; init; }

    public FtUnit Unit { get; init; }

    public bool IsOrdered { get; init; }

    /// <summary>True if more occurrences than <c>occurs</c> asks for cannot help a match through a filter.</summary>
    public bool WantsFewest { get; init; }

    public Limits Within(long width, FtUnit unit) =>
        width < Width || (unit < Unit && width < Bounds.Endless) ? this with { Width = width, Unit = unit } : this;

    /// <summary>The limits on what can be added to a match.</summary>
    public Limits Around(Match match, SearchText text) => match.Includes.Length == 0 || Width >= Bounds.Endless
        ? this
        : this with
        {
            From = Math.Max(From, text.StartOf(text.UnitOf(match.End, Unit) - Width + 1, Unit)),
            To = Math.Min(To, text.StartOf(text.UnitOf(match.Start, Unit) + Width, Unit) - 1),
        };

    /// <summary>The same, for words that come later in the query than those of the match.</summary>
    public Limits After(Match match, SearchText text)
    {
        var around = Around(match, text);
        return IsOrdered && match.Includes.Length > 0
            ? around with { From = Math.Max(around.From, match.Includes.Max(include => include.Start)) }
            : around;
    }
}
