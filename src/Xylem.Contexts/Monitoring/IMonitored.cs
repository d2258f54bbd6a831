namespace Xylem.Contexts;

/// <summary>Something that a response is made from, and that can tell when the response is out of date.</summary>
public interface IMonitored
{
    /// <summary>
    /// Whether it differs from what it was when it was recorded. Any thread may ask, and asking must not reset it.
    /// </summary>
    bool HasChanged { get; }
}
