using System.Text;

namespace Xylem.Tests.Cli;

/// <summary>What the command says when its input is doubtful, or is not what it was taken for.</summary>
public sealed class AdviceTests : CommandTest
{
    [Theory]
    [InlineData("local:f(0)")]
    [InlineData("<a>{local:f(0)}</a>")]
    [InlineData("for-each(0, local:f#1)")]
    [InlineData("(local:f#1, abs#1) ! .(0)")]
    public void Too_many_tail_calls_are_located(string call)
    {
        var query = $"declare function local:f($n) {{ local:f($n + 1) }};\n{call}";
        Assert.All(["interpreter", "compiler"], backend => Assert.Matches(
            @"^<query>:\d:\d+: error XPDY0130: the recursion has passed the limit of 10 tail calls",
            Run("--backend", backend, "--max-tail-calls", "10", query).Error));
    }

    [Fact]
    public void Html_that_is_too_deep_is_located_in_its_file()
    {
        const string Page = "<html><body>\r\n<div>\r\n  <p>text";

        Run("--max-document-depth", "3", ".", Write("a.html", Page)).Fails("a.html:3:3: error XPDY0130");
        Pipe(Page, "--max-document-depth", "3", "--input-format", "html", ".").Fails("<stdin>:3:3: error XPDY0130");
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("<meta charset=unheard-of>", true)]
    [InlineData("<meta charset=iso-8859-1>", false)]
    public void The_code_page_of_a_page_is_not_guessed_in_silence(string head, bool warns)
    {
        var outcome = Run("string(//p)", Write("a.html", Encoding.Latin1.GetBytes($"{head}<p>é")));

        Assert.Equal("é\n", outcome.Output);
        Assert.Equal(warns, outcome.Error.Contains("read as Windows-1252"));
    }

    [Fact]
    public void The_code_page_of_a_query_or_a_module_is_not_guessed_in_silence()
    {
        Write("m.xqm", Encoding.Latin1.GetBytes("module namespace m = 'm';\ndeclare variable $m:a := 'é';"));
        var query = Write("q.xq", Encoding.Latin1.GetBytes("import module namespace m = 'm' at 'm.xqm';\n'è' || $m:a"));
        var outcome = Run("-f", query);

        Assert.Equal("èé\n", outcome.Output);
        outcome.Fails("q.xq:2:2: warning: the file is not UTF-8", status: 0);
        outcome.Fails("m.xqm:2:27: warning: the file is not UTF-8", status: 0);
        Run("-f", Write("d.xq", Encoding.Latin1.GetBytes("xquery encoding 'windows-1252'; 'é'"))).Prints("é\n");
    }

    [Fact]
    public void A_module_hint_that_cannot_be_read_is_a_warning()
    {
        Write("m.xqm", "module namespace m = 'm'; declare variable $m:a := 1;");
        var outcome = Run("-f", Write("q.xq", "import module namespace m = 'm' at 'gone.xqm', 'm.xqm'; $m:a"));

        Assert.Equal("1\n", outcome.Output);
        outcome.Fails($"q.xq:1:1: warning: cannot read {PathOf("gone.xqm")}", status: 0);
    }

    [Theory]
    [InlineData(';')]
    [InlineData('\t')]
    [InlineData('|')]
    public void A_title_above_a_header_is_not_read_in_silence(char delimiter) =>
        Run(".", Write("a.csv", $"Sales\n\na{delimiter}b\n1{delimiter}2\n")).Fails("is read as one column", status: 0);

    [Fact]
    public void One_column_gets_no_warning_where_it_is_certain()
    {
        Run("?1?a", Write("a.csv", "a\n\"1;2\"")).Prints("1;2\n");
        Run("--csv-delimiter", ",", "?1?a", Write("b.csv", "a\n1;2")).Prints("1;2\n");
    }

    [Theory]
    [InlineData("{\"a\": 1,\n}", "remove the comma")]
    [InlineData("// note\n{}", "it has no comments")]
    [InlineData("[1, /* note */ 2]", "it has no comments")]
    [InlineData("[NaN]", "it has no NaN")]
    [InlineData("[-Infinity]", "it has no NaN or Infinity")]
    [InlineData("{'a': 1}", "double quotation marks")]
    [InlineData("{}\n{}", "if each line is a value")]
    public void A_dialect_of_Json_is_named(string json, string cure) => Run(".", Write("a.json", json)).Fails(cure);

    [Fact]
    public void Input_that_was_only_taken_for_Xml_names_the_flag()
    {
        Pipe("a,b\n1,2", ".").Fails("<stdin> was read as XML; --input-format");
        Run("//p", Write("page.php", "<p>a<br></p>")).Fails("page.php was read as XML; --input-format");
        Assert.DoesNotContain("note", Run(".", Write("a.xml", "<a>")).Error);
        Assert.DoesNotContain("note", Pipe("<a>", "--input-format", "xml", ".").Error);
        Assert.DoesNotContain("note", Pipe("<a/>", "a, doc('gone.xml')").Error);
    }

    [Fact]
    public void A_query_without_input_says_how_to_give_some() => Run("//a").Fails("name a file after the query");

    [Fact]
    public void A_query_file_without_f_gets_a_hint_even_if_its_name_is_a_valid_query()
    {
        Write("report.xq", "1");
        Write("a.xml", "<a/>");
        Shell.Run("xylem report.xq a.xml", Folder).Fails("-f reads one from a file", status: 0);
    }

    [Theory]
    [InlineData("-s", "indnet=yes", "indent")]
    [InlineData("-c", "base-url=a", "base-uri")]
    public void A_misspelt_setting_gets_a_suggestion(string flag, string pair, string meant) =>
        Run(flag, pair, "1").Fails($"did you mean {meant}?", status: 2);
}
