namespace Xylem;

/// <summary>The calls that an error passes on its way out, the innermost first. A recursion takes one line.</summary>
internal sealed class CallTrace
{
    private const int MostCalls = 20;

    private readonly List<(Call Call, int Count)> calls = [];
    private bool isCut;

    public IReadOnlyList<string> Lines => [.. calls.Select(run => Describe(run.Call, run.Count))];

    public void Add(string kind, object callee, SourcePosition position)
    {
        var call = new Call(kind, callee, position);
        if (!isCut && calls is [.., var last] && last.Call == call)
            calls[^1] = (call, last.Count + 1);
        else if (calls.Count < MostCalls)
            calls.Add((call, 1));
        else
            isCut = true;
    }

    private static string Describe(Call call, int count) =>
        $"in {call.Kind} {call.Callee}"
        + (call.Position.ToLocation() is { } place ? $", called at {place}" : "")
        + (count > 1 ? FormattableString.Invariant($", {count} times") : "");

    private readonly record struct Call(string Kind, object Callee, SourcePosition Position);
}
