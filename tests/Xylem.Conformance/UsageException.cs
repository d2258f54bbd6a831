namespace Xylem.Conformance;

/// <summary>The run cannot start: the command line is wrong, or a catalog or a list cannot be read.</summary>
internal sealed class UsageException(string message) : Exception(message);
