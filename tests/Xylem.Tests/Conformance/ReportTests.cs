namespace Xylem.Tests.Conformance;

public sealed class ReportTests : IDisposable
{
    private readonly TinySuite suite = new();

    public ReportTests()
    {
        suite.AddCase("good", "1 = 1", "<assert-true/>");
        suite.AddCase("bad", "1 + 1", "<assert-eq>3</assert-eq>");
    }

    public void Dispose() => suite.Dispose();

    [Theory]
    [InlineData("", 1, "fails but is not listed: tiny/bad")]
    [InlineData("# A comment.\n\ntiny/bad  the sum is wrong", 0, "1 passed, 1 failed, 0 skipped")]
    [InlineData("tiny/bad  the sum is wrong\ntiny/good  once failed", 1, "is listed but passes: tiny/good")]
    [InlineData("tiny/bad  the sum is wrong\ntiny/gone  renamed", 1, "is listed but was not run: tiny/gone")]
    public void The_status_tells_whether_the_failures_are_the_known_ones(string known, int status, string firstLine)
    {
        suite.Write("known.txt", known);

        var run = suite.Run();

        Assert.Equal((status, firstLine), (run.Status, run.Lines[0]));
    }

    [Fact]
    public void A_part_is_held_only_against_its_part_of_the_list()
    {
        suite.Write("known.txt", "tiny/bad  not among the cases\nother/good  not among the sets");

        var run = suite.Run("qt3", "--sets", "^tiny$", "--cases", "^g", "--no-optimize");

        Assert.Equal((0, "1 passed, 0 failed, 0 skipped"), (run.Status, run.Text));
    }

    [Fact]
    public void A_failure_is_shown_with_its_query_and_both_results() => Assert.Equal(
        ["FAIL tiny/bad", "query:    1 + 1", "expected: assert-eq(3)", "actual:   xs:integer(\"2\")"],
        suite.Run("qt3", "--failures").Lines[..4]);

    [Fact]
    public void Skips_are_counted_by_reason_and_the_numbers_add_up()
    {
        AddDependent("old", "type='spec' value='XQ10 XQ30'");
        AddDependent("xpath", "type='spec' value='XP20+'");
        AddDependent("typing", "type='feature' value='staticTyping'");
        AddDependent("without", "type='feature' value='serialization' satisfied='false'");
        AddDependent("later", "type='spec' value='XP20 XQ10+'");
        AddDependent("untyped", "type='feature' value='staticTyping' satisfied='false'");
        suite.AddCase("absent", "1", "<assert-xml file='absent.xml'/>");

        string[] expected =
        [
            "2 skipped: another language or version",
            "1 skipped: static typing",
            "1 skipped: for processors without serialization",
            "1 skipped: a file that is absent",
            "3 passed, 1 failed, 5 skipped",
        ];
        Assert.Equal(expected, suite.Run().Lines[1..]);
    }

    [Fact]
    public void A_dependency_of_a_set_holds_for_all_its_cases()
    {
        suite.AddToSet("<dependency type='spec' value='XQ31+'/>");

        Assert.Equal("1 passed, 1 failed, 0 skipped", suite.Run("qt3").Summary);
        Assert.Equal("0 passed, 0 failed, 2 skipped", suite.Run("xpath").Summary);
    }

    [Theory]
    [InlineData("there is no suite 'qt9'", "qt9")]
    [InlineData("there is no option '--fast'", "qt3", "--fast")]
    [InlineData("--sets needs a value", "qt3", "--sets")]
    [InlineData("--cases needs a regular expression", "qt3", "--cases", "(")]
    [InlineData("--timeout needs a number of seconds", "qt3", "--timeout", "-1")]
    [InlineData("no case of the suite is selected", "qt3", "--sets", "none")]
    public void Wrong_usage_is_explained(string message, string name, params string[] options) =>
        AssertRefused(message, suite.Run(name, options));

    [Fact]
    public void A_missing_suite_folder_is_named_with_the_remedy()
    {
        var run = RunnerOutput.Of("qt3", "--suites", suite.PathOf("nowhere"));

        AssertRefused(suite.PathOf("nowhere"), run);
        Assert.Contains("--suites or XYLEM_SUITES", run.Errors);
    }

    [Theory]
    [InlineData("catalog.xml", "<catalog>", "catalog.xml")]
    [InlineData("catalog.xml", "<catalog><test-set name='a'/></catalog>", "<test-set> lacks the attribute file")]
    [InlineData("known.txt", "\ntiny/bad", "known.txt:2: expected 'set/case  reason'")]
    public void A_damaged_file_is_named(string file, string text, string message)
    {
        suite.Write(file, text);

        AssertRefused(message, suite.Run());
    }

    private static void AssertRefused(string message, RunnerOutput run)
    {
        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Errors);
    }

    private void AddDependent(string name, string attributes) =>
        suite.AddCase(name, "1 = 1", "<assert-true/>", $"<dependency {attributes}/>");
}
