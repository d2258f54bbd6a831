namespace Xylem.Parsing;

internal sealed record ParseOptions
{
    public static readonly ParseOptions Default = new();

    public ResourceAccess Access { get; init; } = ResourceAccess.Default;

    /// <summary>Loads external DTDs and entities.</summary>
    public bool LoadsExternalEntities { get; init; }

    /// <summary>Refuses a document that has a DOCTYPE, before reading any of it.</summary>
    public bool RefusesDoctype { get; init; }

    /// <summary>Refuses a document that has no DTD or is not valid against it.</summary>
    public bool ValidatesDtd { get; init; }

    /// <summary>Validates against a DTD that declares elements, and not one that holds only entities.</summary>
    public bool ValidatesDeclaredElements { get; init; }

    /// <summary>Keeps the line and column of each node.</summary>
    public bool KeepsLocations { get; init; }

    /// <summary>The parts of the document to build, or null for all. Locations are kept only with null.</summary>
    public Projection? Projection { get; init; }

    /// <summary>How many elements may be open at once.</summary>
    public int DepthLimit { get; init; } = 100_000;

    /// <summary>How many characters entities may expand to; null for a number that grows with the document.</summary>
    public long? ExpansionLimit { get; init; }

    /// <summary>The error that a document raises if it is not well formed.</summary>
    public ErrorCode Failure { get; init; } = ErrorCode.FODC0002;

    public CancellationToken Cancellation { get; init; }
}
