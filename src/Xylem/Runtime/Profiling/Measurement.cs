namespace Xylem.Runtime;

/// <summary>The work of one operator.</summary>
internal sealed class Measurement(TimeProvider clock)
{
    private long total, own, entered;
    private int depth;

    public long Evaluations { get; set; }

    /// <summary>The items that it gave, which for a lazy operator are only those that were asked for.</summary>
    public long Items { get; private set; }

    /// <summary>
    /// The time with that of all it called. Where it is inside itself, only the outermost call counts.
    /// </summary>
    public TimeSpan Total => clock.GetElapsedTime(0, total);

    /// <summary>The time less that of the operators it called.</summary>
    public TimeSpan Own => clock.GetElapsedTime(0, own);

    // A few lazy ranges can have more items than a long can count.
    public void AddItems(long count) => Items += Math.Min(count, long.MaxValue - Items);

    public void AddOwn(long ticks) => own += ticks;

    public void Enter(long now)
    {
        if (depth++ == 0)
            entered = now;
    }

    public void Leave(long now)
    {
        if (--depth == 0)
            total += now - entered;
    }
}
