namespace Xylem.Cli;

internal enum ExitStatus
{
    Success,

    /// <summary>An error in the query, its input or its output.</summary>
    Failure,

    WrongUsage,
}
