namespace Xylem;

/// <summary>What integer arithmetic does with a result that does not fit in 64 bits.</summary>
public enum IntegerMode
{
    /// <summary>The result is exact, however large.</summary>
    ArbitraryPrecision,

    /// <summary>The result wraps around.</summary>
    LimitedPrecision,

    /// <summary>The error <c>FOAR0002</c> is raised.</summary>
    OverflowDetection,
}
