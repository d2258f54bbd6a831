using Xylem.Binding;
using Xylem.Tests.Optimizer;

namespace Xylem.Tests.Streaming;

public class AgreementTests
{
    private static readonly int Count =
        int.TryParse(Environment.GetEnvironmentVariable("XYLEM_RANDOM_QUERIES"), out var n) ? n : 2000;

    [Fact]
    public void Streaming_changes_no_result()
    {
        var streamed = 0;
        for (var seed = 0; seed < Count; seed++)
        {
            var generator = new RecordQueryGenerator(seed);
            streamed += Compare(generator.Query(), generator.Document(), seed) ? 1 : 0;
        }

        Assert.InRange(streamed, Count / 4, Count);
    }

    [Fact]
    public void Projection_changes_no_result_of_any_query()
    {
        for (var seed = 0; seed < Count / 2; seed++)
            Compare(new QueryGenerator(seed).Query(), QueryGenerator.Document, seed);
    }

    // Tells whether the query has streamed and given a result.
    private static bool Compare(string query, string xml, int seed)
    {
        var backend = seed % 23 == 0 ? Backend.Compiler : Backend.Interpreter;
        var run = new StreamedRun(query, new CompileSettings { Optimizes = seed % 7 > 0, Backend = backend });
        if (run.Whole(xml) is not { } expected)
            return false;

        var actual = run.Streamed(xml, chunkLength: 1 + seed % 5 * 9);
        Assert.True(expected == actual, $"seed {seed}: {query}\n{xml}\nexpected: {expected}\nactual: {actual}");
        return run.Strategy.Source is not null;
    }
}
