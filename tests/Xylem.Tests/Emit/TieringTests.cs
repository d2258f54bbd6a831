using Xylem.Binding;
using Xylem.Emit;
using Xylem.Optimizer;
using Xylem.Runtime;

namespace Xylem.Tests.Emit;

public class TieringTests
{
    private const string Mixed = """
        declare function local:fib($n) { if ($n < 2) then $n else local:fib($n - 1) + local:fib($n - 2) };
        declare function local:total($n, $sum) { if ($n = 0) then $sum else local:total($n - 1, $sum + $n) };
        local:fib(15), local:total(1000, 0), sum(for $i in 1 to 40, $j in 1 to 40 where $i > $j return $i - $j)
        """;

    private const string MixedResult = "610 500500 10660";

    [Fact]
    public void A_short_query_is_not_compiled()
    {
        var compiler = new Recorder();
        Assert.Equal(MixedResult, Run(Prepare(Mixed, TieringPolicy.WhenHot, compiler)));
        Assert.Empty(compiler.Spots);
    }

    [Fact]
    public void A_loop_gets_its_compiled_body_while_it_runs()
    {
        var compiler = new Recorder();
        Assert.Equal("1001000", Run(Prepare("sum(for $i in 1 to 1000 return $i * 2)", After(100), compiler)));
        Assert.Single(compiler.Spots);
        Assert.Equal(901, compiler.Runs);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(37)]
    [InlineData(900)]
    public void The_result_is_the_same_wherever_the_change_comes(int threshold)
    {
        var compiler = new Recorder();
        Assert.Equal(MixedResult, Run(Prepare(Mixed, After(threshold), compiler)));
        Assert.NotEqual(0, compiler.Runs);
    }

    [Fact]
    public void Threads_share_one_executable_while_it_is_compiled()
    {
        var compiler = new Recorder();
        var executable = Prepare(Mixed, After(500) with { InBackground = true }, compiler);
        Parallel.For(0, 6, _ =>
        {
            for (var round = 0; round < 20 || (compiler.Runs < 1000 && round < 100_000); round++)
                Assert.Equal(MixedResult, Run(executable));
        });
        Assert.InRange(compiler.Runs, 1000, int.MaxValue);
        lock (compiler.Spots)
            Assert.Distinct(compiler.Spots);
    }

    [Fact]
    public void The_interpreter_goes_on_if_the_compiler_fails() =>
        Assert.Equal(MixedResult, Run(Prepare(Mixed, After(10), new Broken())));

    private static TieringPolicy After(int runs) => new(runs, IsEager: false, InBackground: false);

    private static string Run(Executable executable) => Backends.Show(executable.Evaluate(ExecutionSettings.Default));

    private static Executable Prepare(string query, TieringPolicy policy, ICompiler compiler) => new(
        PlanOptimizer.Optimize(Binder.Bind(new SourceText(query), new CompileSettings())),
        tiering: new Tiering(policy, compiler));

    /// <summary>Notes what is compiled, and how often the interpreter enters the code.</summary>
    private sealed class Recorder : ICompiler
    {
        private readonly IlCompiler compiler = new();
        private int runs;

        public List<HotSpot> Spots { get; } = [];

        public int Runs => Volatile.Read(ref runs);

        public void Compile(HotSpot spot)
        {
            lock (Spots)
                Spots.Add(spot);
            compiler.Compile(spot);
            if (spot.Code is not { } code)
                return;

            spot.Code = (execution, slots) =>
            {
                Interlocked.Increment(ref runs);
                return code(execution, slots);
            };
        }
    }

    private sealed class Broken : ICompiler
    {
        public void Compile(HotSpot spot) => throw new InvalidProgramException();
    }
}
