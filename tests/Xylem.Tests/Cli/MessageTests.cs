using Xylem.Cli.Messages;

namespace Xylem.Tests.Cli;

public sealed class MessageTests : CommandTest
{
    private const string Feed = "<feed xmlns=\"urn:it's\"><entry id='1'/><plain xmlns=''/></feed>";

    [Theory]
    [InlineData("\t1 + $x", "      1 + $x\n          ^\n")]
    [InlineData("'日本😀', $x", "  '日本😀', $x\n            ^\n")]
    [InlineData("'e\u0301', $x", "  'e\u0301', $x\n       ^\n")]
    public void The_caret_stands_under_its_place(string query, string excerpt) =>
        Assert.EndsWith($"error XPST0008: there is no variable $x\n{excerpt}", Run(query).Error);

    [Fact]
    public void A_long_line_is_cut_around_the_place()
    {
        var padding = string.Concat(Enumerable.Repeat("1, ", 500));
        var lines = Run($"{padding}$x, {padding}2").Error.Split('\n');

        Assert.StartsWith("<query>:1:1501: error", lines[0]);
        Assert.Matches(@"^  \.\.\..{100}\.\.\.$", lines[1]);
        Assert.Equal(lines[1].IndexOf('$'), lines[2].IndexOf('^'));
    }

    [Theory]
    [InlineData("a.xml", "<a>\n<b></a>", "  <b></a>\n")]
    [InlineData("a.json", "[1,\n2 3]", "  2 3]\n    ^\n")]
    public void A_malformed_input_shows_its_line(string name, string text, string excerpt)
    {
        var outcome = Run(".", Write(name, text));

        Assert.StartsWith($"{PathOf(name)}:2:", outcome.Error);
        outcome.Fails(excerpt);
    }

    [Fact]
    public void Text_from_the_input_cannot_steer_the_terminal() =>
        Assert.DoesNotContain('\e', Run(".", Write("\e[2J.xml", "<a>\e[2J</a>")).Error);

    [Fact]
    public void Colour_is_for_a_screen_without_NO_COLOR()
    {
        Assert.Contains("\e[1;31merror XPST0003:\e[0m", Run(new FakeTerminal { IsScreen = true }, "(").Error);
        Assert.DoesNotContain("\e[1", Run(new FakeTerminal { IsScreen = true, NoColor = "1" }, "(").Error);
    }

    [Theory]
    [InlineData(true, "\r\e[K[######------------------] 1/4 files, 2 s\r\e[Kline\n")]
    [InlineData(false, "line\n")]
    public void The_progress_bar_is_for_a_screen_and_gives_way(bool isScreen, string shown)
    {
        var terminal = new FakeTerminal { IsScreen = isScreen };
        var progress = new Progress(terminal) { Files = 4, FilesDone = 1 };

        progress.Draw(TimeSpan.FromSeconds(2));
        progress.Interrupt("line\n");
        progress.YieldToOutput();
        progress.Draw(TimeSpan.FromSeconds(3));
        Assert.Equal(shown, System.Text.Encoding.UTF8.GetString(((MemoryStream)terminal.Error).ToArray()));
    }

    [Theory]
    [InlineData("//entry")]
    [InlineData("count(/feed/entry)")]
    [InlineData("exists(//entry[@id = 1])")]
    [InlineData("<r n='{count(//entry)}'>{//entry}</r>")]
    [InlineData("declare function local:f($a) { $a/*/entry }; string(local:f(.))")]
    public void A_miss_through_the_namespace_gets_a_hint(string query) =>
        Pipe(Feed, query).Fails(@"--default-namespace 'urn:it'\''s'", status: 0);

    [Theory]
    [InlineData("//missing", "")]
    [InlineData("//plain[@id]", "")]
    [InlineData("//*:entry[@id = 2]", "")]
    [InlineData("count(//entry | //*:entry)", "1\n")]
    public void Another_result_gets_none(string query, string output) => Pipe(Feed, query).Prints(output);

    [Fact]
    public void A_query_file_without_f_gets_a_hint() => Run(Write("q.xq", "1")).Fails("-f reads one from a file");

    [Fact]
    public void The_sandbox_denies_the_query_but_not_the_command_line()
    {
        var file = Write("a.xml", "<a/>");
        var other = Write("b.xml", "<b/>");

        Run("--sandbox", "-f", Write("q.xq", "., available-environment-variables()"), file).Prints("<a/>\n");
        Run("--sandbox", $"doc('{other}')", file).Fails("not allowed");
        Run("--sandbox", $"unparsed-text('{other}')").Fails("not allowed");
    }

    [Fact]
    public void Limits_can_be_set()
    {
        const string Loop = "declare function local:f($n) { if ($n = 0) then 0 else local:f($n - 1) }; local:f(100)";

        Pipe("<a><b/></a>", "--max-document-depth", "1", ".").Fails("XPDY0130");
        Pipe("<p>", "--input-format", "html", "--max-document-depth", "2", ".").Fails("XPDY0130");
        Run("--max-query-depth", "3", new string('(', 20) + "1" + new string(')', 20)).Fails("XPDY0130");
        Pipe("<!DOCTYPE a [<!ENTITY e '123456'>]><a>&e;&e;</a>", "--max-entity-expansion", "9", ".").Fails("XPDY0130");
        Run("--max-tail-calls", "10", Loop).Fails("XPDY0130");
        Run("--timeout", "0.2", "(1 to 1000000000000)[string(.) = 'x']").Fails("the time limit of 0.2 s");
    }

    [Fact]
    public void Recursion_may_be_deep_but_not_endless()
    {
        const string Function = "declare function local:f($n) { if ($n = 0) then 0 else 1 + local:f($n - 1) };";

        Run($"{Function} local:f(50000)").Prints("50000\n");
        Run($"{Function} local:f(-1)").Fails("XPDY0130");
    }
}
