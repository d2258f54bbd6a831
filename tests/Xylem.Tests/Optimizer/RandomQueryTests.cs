using Xylem.Binding;
using Xylem.Tests.Emit;

namespace Xylem.Tests.Optimizer;

public class RandomQueryTests
{
    private static readonly int Count =
        int.TryParse(Environment.GetEnvironmentVariable("XYLEM_RANDOM_QUERIES"), out var n) ? n : 1500;

    [Fact]
    public void Every_way_of_running_a_query_gives_the_same_result()
    {
        var compared = 0;
        for (var seed = 0; seed < Count; seed++)
        {
            var query = new QueryGenerator(seed).Query();

            // A rewrite may spare a query an error, so only results can be compared.
            if (Outcome(query, new CompileSettings { Optimizes = false }) is not (var expected, IsError: false))
                continue;

            compared++;
            var actual = Outcome(query, new CompileSettings()).Text;
            Assert.True(expected == actual, $"seed {seed}: {query}\nexpected: {expected}\nactual: {actual}");
        }

        Assert.InRange(compared, Count * 3 / 4, Count);
    }

    [Fact]
    public void The_back_ends_give_the_same_results_and_errors()
    {
        for (var seed = 0; seed < Count / 5; seed++)
        {
            var settings = new CompileSettings { Optimizes = seed % 3 > 0 };
            Backends.Agreed(new QueryGenerator(seed).Query(), settings, QueryGenerator.Document);
        }
    }

    [Fact]
    public void A_join_in_any_form_gives_what_its_loops_give()
    {
        for (var seed = 0; seed < Count / 3; seed++)
        {
            var generator = new JoinQueryGenerator(seed);
            var (query, settings) = seed % 5 > 0
                ? (generator.Query(), new CompileSettings())
                : (generator.XPath1(), new CompileSettings { Language = Language.XPath, IsXPath10Compatible = true });
            var xml = generator.Document();

            var expected = Queries.Run(query, xml, settings with { Optimizes = false });
            var backend = seed % 4 == 0 ? Backend.Compiler : Backend.Interpreter;
            var actual = Queries.Run(query, xml, settings with { Backend = backend });
            Assert.True(expected == actual, $"seed {seed}: {query}\nexpected: {expected}\nactual: {actual}");
        }
    }

    private static (string Text, bool IsError) Outcome(string query, CompileSettings settings)
    {
        try
        {
            return (Queries.Run(query, QueryGenerator.Document, settings), false);
        }
        catch (XylemException error)
        {
            return ($"{error.Code}: {error.Message}", true);
        }
    }
}
