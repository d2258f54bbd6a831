using System.Xml.Linq;

namespace Xylem.Tests.Cli;

public sealed class PlanTests : CommandTest
{
    private string Plan => PathOf("plan.xml");

    [Theory]
    [InlineData("-p")]
    [InlineData("--queryPlan")]
    [InlineData("-f")]
    public void A_saved_plan_runs_without_its_sources(string flag)
    {
        var module = Write("m.xq", "module namespace m = 'urn:m'; declare function m:f($a) { $a * 2 };");
        var query = Write("q.xq", """
            import module namespace m = 'urn:m' at 'm.xq';
            declare variable $n as xs:integer external;
            m:f(/a) + $n
            """);
        Run("-k", "-sp", Plan, "-f", query).Prints("");
        File.Delete(module);
        File.Delete(query);

        Run(flag, Plan, "-e", "n:=1", Write("a.xml", "<a>20</a>")).Prints("41\n");
    }

    [Fact]
    public void Explain_prints_what_would_be_saved_and_runs_nothing()
    {
        Run("--serializePlan", Plan, "1 + 2").Prints("3\n");

        Run("--explain", "1 + 2").Prints(File.ReadAllText(Plan));
        Assert.Contains("<atomic part=\"value\" type=\"xs:integer\" value=\"3\"/>", File.ReadAllText(Plan));
        Assert.Equal(0, Run("-ex", "error()").Status);
        Pipe(Run("-ex", "1 + 2").Output, "-p", "-").Prints("3\n");
    }

    [Fact]
    public void A_query_that_does_not_compile_leaves_the_old_plan()
    {
        Write("plan.xml", "old");

        Run("-sp", Plan, "1 +").Fails("XPST0003");
        Run("-sp", PathOf("no/plan.xml"), "1").Fails("plan.xml");

        Assert.Equal("old", File.ReadAllText(Plan));
        Assert.Equal(["plan.xml"], FileNames());
    }

    [Fact]
    public void Errors_have_their_places()
    {
        var query = Write("q.xq", "\n1 idiv 0");
        Run("-k", "-sp", Plan, "-f", query).Prints("");

        Run("-p", Plan).Fails($"{query}:2:3: error FOAR0001");
        Run("-p", query).Fails("this is not a plan file");
        Write("plan.xml", File.ReadAllText(Plan).Replace("value=\"0\"", "value=\"1\""));
        Run("-f", Plan).Fails($"{Plan}:1:1: error");
        Run("-f", Plan).Fails("the plan file is damaged");
    }

    [Fact]
    public void The_sandbox_holds_for_a_plan_that_was_saved_outside_it()
    {
        Write("secret.txt", "s");
        Run("-sp", Plan, "-f", Write("q.xq", "unparsed-text('secret.txt')")).Prints("s\n");

        Run("--sandbox", "-p", Plan).Fails("FOUT1170");
    }

    [Fact]
    public void Stores_are_printed_from_a_plan_and_not_saved_in_it()
    {
        var direct = Run("-ps", "-sp", Plan, "declare variable $v := 5; $v");

        Assert.Contains("<store uri=\"$v\">5</store>", direct.Output);
        Run("-ps", "-p", Plan).Prints(direct.Output);
        Run("-p", Plan).Prints("5\n");
    }

    [Fact]
    public void A_profile_covers_all_inputs_and_goes_to_standard_error()
    {
        var outcome = Run("--profile", "//b", Write("1.xml", "<a><b/><b/></a>"), Write("2.xml", "<b/>"));

        var body = XElement.Parse(outcome.Error).Elements().Single().Elements().Last();
        Assert.Equal("<b/>\n<b/>\n<b/>\n", outcome.Output);
        Assert.Equal((2, 3), ((int)body.Attribute("evaluations"), (int)body.Attribute("items")));
        Run("--profile", "-k", "1").Fails("cannot go with", status: 2);
    }
}
