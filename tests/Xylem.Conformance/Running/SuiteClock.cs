namespace Xylem.Conformance.Running;

/// <summary>
/// A clock that stands still, since some cases take a fixed date to lie in the future and would otherwise expire.
/// </summary>
internal sealed class SuiteClock : TimeProvider
{
    public static SuiteClock Instance { get; } = new();

    public override DateTimeOffset GetUtcNow() => new(2025, 6, 15, 12, 34, 56, 789, TimeSpan.Zero);
}
