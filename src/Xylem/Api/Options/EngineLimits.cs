using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Syntax;

namespace Xylem;

/// <summary>Bounds on what documents and queries may ask of the engine. To pass one is the error XPDY0130.</summary>
public sealed class EngineLimits
{
    /// <summary>How deep the elements of a document that is parsed may nest. The default is 100,000.</summary>
    public int DocumentDepth { get; init => field = Positive(value); } = ParseOptions.Default.DepthLimit;

    /// <summary>How deep the expressions of a query may nest. The default is 1,000.</summary>
    public int QueryNesting { get; init => field = Positive(value); } = ParserOptions.DefaultNestingLimit;

    /// <summary>
    /// How many characters the entities of one document may expand to. The default, null, allows 20 million and ten
    /// more for each byte of the document.
    /// </summary>
    public long? EntityExpansion { get; init => field = value is { } limit ? Positive(limit) : null; }

    /// <summary>How many tail calls may follow one another. The default is 250 million.</summary>
    public long TailCalls { get; init => field = Positive(value); } = ExecutionSettings.Default.TailCallLimit;

    /// <summary>
    /// How much stack a recursion may take beyond that of the caller's thread, in megabytes. The default is 256.
    /// </summary>
    public int StackMegabytes { get; init => field = Positive(value); } = StackGuard.DefaultMegabytes;

    private static int Positive(int value) => (int)Positive((long)value);

    private static long Positive(long value)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        return value;
    }
}
