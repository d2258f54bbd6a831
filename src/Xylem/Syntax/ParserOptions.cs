namespace Xylem.Syntax;

internal sealed record ParserOptions
{
    public const int DefaultNestingLimit = 1000;

    /// <summary>How many levels deep a query may be nested. A deeper one raises XPDY0130.</summary>
    public int NestingLimit { get; init; } = DefaultNestingLimit;

    /// <summary>Makes <c>**</c> an occurrence indicator.</summary>
    public bool IsContinuous { get; init; }

    /// <summary>Adds the Scripting Extension to XQuery.</summary>
    public bool IsScripting { get; init; }
}
