namespace Xylem.Model;

/// <summary>What comparing atomic values depends on.</summary>
/// <param name="Collation">For strings.</param>
/// <param name="Timezone">For dates and times.</param>
internal readonly record struct ComparisonContext(Collation Collation, IImplicitTimezone Timezone)
{
    public bool IsCodepoint => ReferenceEquals(Collation, Collation.Codepoint);
}

/// <summary>Asked only when a value has no time zone, since finding the local one is slow the first time.</summary>
internal interface IImplicitTimezone
{
    /// <summary>In minutes east of UTC.</summary>
    int ImplicitTimezone { get; }
}
