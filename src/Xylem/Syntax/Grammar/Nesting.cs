namespace Xylem.Syntax;

/// <summary>Counts levels of nesting, and refuses a query that has too many.</summary>
internal sealed class Nesting(Scanner scanner, int limit)
{
    // The query as a whole and the innermost operand are levels to the parser, though nobody would count them.
    private const int Slack = 4;

    private int depth;

    /// <summary>Runs a parser one level deeper, on a fresh stack if this one is nearly used up.</summary>
    public TResult Enter<TParser, TResult>(TParser parser, Func<TParser, TResult> parse)
    {
        if (++depth - Slack > limit)
            throw ErrorCode.XPDY0130.Error($"the query is nested more than {limit} levels deep", scanner.Position);

        var result = StackGuard.IsLow ? StackGuard.Continue(parser, parse) : parse(parser);
        depth--;
        return result;
    }
}
