using System.Xml.Linq;
using Xylem.Binding;
using Xylem.Model;
using Xylem.PlanFiles;
using Xylem.Runtime;

namespace Xylem.Tests.PlanFiles;

public sealed class ProfileTests
{
    [Fact]
    public void The_result_is_the_same()
    {
        var profiler = new Profiler(PlanHost.Load(PlanHost.Stored("version-1.xml")));

        var lines = profiler.Executable.Evaluate(PlanHost.Running).ToArray().Select(line => line.StringValue + "\n");

        Assert.Equal(PlanHost.Stored("version-1.txt"), string.Concat(lines));
    }

    [Theory]
    [InlineData("for $i in 1 to 5 return ($i, $i)", "for", 1, 10)]
    [InlineData("for $i in 1 to 5 return ($i, $i)", "sequence-of", 5, 10)]
    [InlineData("<a>{for $i in 1 to 3 return <b>{$i, $i}</b>}</a>", "for", 1, 3)]
    [InlineData("<a>{for $i in 1 to 3 return <b>{$i, $i}</b>}</a>", "element-constructor", 1, 1)]
    [InlineData("head(for $i in 1 to 100000 return $i * 2)", "calculation", 1, 1)]
    [InlineData("try { for $i in (1, 0, 2) return 1 idiv $i } catch * { 0 }", "calculation", 2, 1)]
    public void Evaluations_and_items_are_counted(string query, string name, long evaluations, long items)
    {
        var element = Profile(query).Descendants().First(element => element.Name.LocalName == name);

        Assert.Equal((evaluations, items), ((long)element.Attribute("evaluations"), (long)element.Attribute("items")));
    }

    [Fact]
    public void Tail_calls_still_use_no_stack()
    {
        var depths = new HashSet<int>();
        var plan = PlanHost.Compile("""
            declare function local:f($k) { if (Q{urn:example:host}twice($k) eq 0) then 0 else local:f($k - 1) };
            local:f(50)
            """);

        new Profiler(plan).Executable.Evaluate(new ExecutionSettings { Functions = (_, _) => Record });

        // The first call is an ordinary one.
        Assert.InRange(depths.Count, 1, 2);

        Sequence Record(ReadOnlySpan<Sequence> arguments)
        {
            depths.Add(new System.Diagnostics.StackTrace().FrameCount);
            return arguments[0];
        }
    }

    [Fact]
    public void Recursion_is_counted_once_and_own_times_add_up_to_the_whole()
    {
        var report = Profile("""
            declare function local:f($k) { if ($k lt 2) then $k else local:f($k - 1) + local:f($k - 2) };
            local:f(8)
            """);

        var whole = (double)report.Elements().Single().Elements().Last().Attribute("time-ms");
        Assert.True(whole > 0);
        Assert.Equal(whole, report.Descendants().Attributes("own-ms").Sum(own => (double)own));
        Assert.All(report.Descendants().Attributes("time-ms"), time => Assert.InRange((double)time, 1, whole));
    }

    private static XElement Profile(string query)
    {
        var profiler = new Profiler(PlanHost.Compile(query, new CompileSettings { Optimizes = false }), new Ticker());
        profiler.Executable.Evaluate(ExecutionSettings.Default);
        return XElement.Parse(ProfileReport.Of(profiler));
    }

    /// <summary>A clock that moves on by a millisecond each time that it is read.</summary>
    private sealed class Ticker : TimeProvider
    {
        private long now;

        public override long TimestampFrequency => 1000;

        public override long GetTimestamp() => ++now;
    }
}
