namespace Xylem.Model;

/// <summary>
/// An index that is built once doing without it has cost about as much as building it will, so that a tree that is
/// searched once pays nothing. One thread builds it, while the others go on scanning.
/// </summary>
internal abstract class DeferredIndex(long price)
{
    // Threads may lose each other's charges, which only puts the building off.
    private long debt = price;
    private int isClaimed;
    private volatile bool isBuilt;

    /// <summary>Tells whether the index can be used, and builds it if the time has come.</summary>
    public bool IsReady => isBuilt || (debt <= 0 && isClaimed == 0 && Claim());

    /// <summary>Records work that the index would have spared.</summary>
    public void Charge(int cost)
    {
        if (debt > 0)
            debt -= cost;
    }

    /// <summary>Fills the index, or gives false if the tree does not suit it.</summary>
    protected abstract bool Build();

    private bool Claim() => Interlocked.Exchange(ref isClaimed, 1) == 0 && (isBuilt = Build());
}
