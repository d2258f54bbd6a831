namespace Xylem.Conformance.Running;

internal readonly record struct CaseId(string Set, string Name)
{
    public override string ToString() => $"{Set}/{Name}";
}

/// <summary>A case of any suite, as the scheduler and the report see it.</summary>
internal abstract class TestCase(CaseId id)
{
    public CaseId Id { get; } = id;

    /// <summary>The text under test, for the report.</summary>
    public abstract string Query { get; }

    /// <summary>The expected result in words, for the report.</summary>
    public abstract string Expected { get; }

    /// <summary>Why the case does not apply, or null if it is to be run.</summary>
    public abstract string? SkipReason { get; }

    /// <summary>Gives null if the case passes, and otherwise what happened. Any exception is a failure.</summary>
    public abstract string? Run(CancellationToken cancellation);
}

internal enum Status { Passed, Failed, Skipped }

/// <param name="Case">The case.</param>
/// <param name="Status">How it went.</param>
/// <param name="Detail">The reason for a skip, or the actual result of a failure.</param>
internal sealed record CaseResult(TestCase Case, Status Status, string Detail = "");
