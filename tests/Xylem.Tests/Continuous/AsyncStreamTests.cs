using System.Threading.Channels;

namespace Xylem.Tests.Continuous;

public sealed class AsyncStreamTests
{
    private int produced;
    private bool isClosed;

    [Theory]
    [InlineData("for sliding window $w in $s start at $a when true() end at $z when $z - $a eq 2 return sum($w)", 6, 3)]
    [InlineData("for tumbling window $w in $s start when true() end $z when $z eq 4 return sum($w)", 10, 4)]
    [InlineData("for tumbling window $w in $s start when true() end next $n when $n eq 4 return sum($w)", 6, 4)]
    [InlineData("for tumbling window $w in $s[. gt 1] start $a when $a mod 2 eq 0 return sum($w)", 5, 4)]
    [InlineData("forseq $w in $s landmark window start when true() end curItem $z when $z eq 2 return sum($w)", 3, 2)]
    [InlineData("let $t := tail($s) for $x in $t count $n where $n eq 2 return $x", 3, 3)]
    [InlineData("declare function local:f($t as xs:integer**) { $t[. gt 4] }; local:f($s)", 5, 5)]
    [InlineData("$s[. gt 2][2] * 2", 8, 4)]
    [InlineData("for-each(filter($s, function($x) { $x gt 1 }), function($x) { -$x })", -2, 2)]
    [InlineData("distinct-values(subsequence($s, 3))", 3, 3)]
    [InlineData("sum(subsequence($s, 1, 3))", 6, 3)]
    [InlineData("if (some $x in $s satisfies $x eq 7) then 1 else 0", 1, 7)]
    public async Task A_result_comes_after_no_more_input_than_it_needs(string query, int first, int needed)
    {
        foreach (var backend in new[] { Backend.Interpreter, Backend.Compiler })
        {
            (produced, isClosed) = (0, false);
            var result = await Run(query, Numbers(), backend).ReadAllAsync().FirstAsync();
            Assert.Equal((first, needed, true), (result.As<int>(), produced, isClosed));
        }
    }

    [Theory]
    [InlineData("$s[last()]", "last()")]
    [InlineData("count($s)", "count()")]
    [InlineData("reverse($s)", "reverse()")]
    [InlineData("for $x in $s order by $x return $x", "order by")]
    [InlineData("for $x in $s group by $k := $x mod 2 return $k", "group by")]
    [InlineData("$s, $s", "second pass")]
    [InlineData("for $i in 1 to 3 return $s[. gt $i]", "inside a loop")]
    public void What_cannot_finish_is_a_static_error(string query, string reason) =>
        Assert.Contains(reason, Assert.Throws<XylemException>(() => Run(query, Numbers())).Message);

    [Fact]
    public async Task An_idle_stream_can_be_cancelled()
    {
        var feed = Channel.CreateUnbounded<int>();
        using var stop = new CancellationTokenSource();
        await using var results = Run("$s", feed.Reader.ReadAllAsync()).ReadAllAsync(stop.Token).GetAsyncEnumerator();
        await feed.Writer.WriteAsync(1);
        Assert.True(await results.MoveNextAsync());

        var waiting = results.MoveNextAsync().AsTask();
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);
    }

    private static XdmSequence Run(string query, IAsyncEnumerable<int> values, Backend backend = Backend.Auto)
    {
        var dynamics = new DynamicContext();
        dynamics.BindStream("s", values);
        var statics = new StaticContext { ContinuousMode = true, Backend = backend };
        return new XylemEngine().PrepareXQuery($"declare variable $s as xs:integer** external; {query}", statics)
            .Execute(dynamics);
    }

    // It ends in an error, so that a query which reads on fails and does not hang.
    private async IAsyncEnumerable<int> Numbers()
    {
        try
        {
            while (produced < 100)
            {
                await Task.Yield();
                yield return ++produced;
            }

            throw new InvalidOperationException("The query has read too far.");
        }
        finally
        {
            isClosed = true;
        }
    }
}
