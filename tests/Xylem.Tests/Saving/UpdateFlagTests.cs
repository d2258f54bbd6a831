using Xylem.Tests.Cli;

namespace Xylem.Tests.Saving;

public sealed class UpdateFlagTests : CommandTest
{
    private const string Old = "<a x='1'><b/></a>\n";
    private const string New = "<a x='1'></a>\n";
    private const string Update = "delete node //b";
    private const string Unsaved = "xylem: note: nothing was saved; -x saves the updates, and --diff shows them\n";

    [Fact]
    public void Without_x_the_document_is_printed_and_stays()
    {
        var file = Write("a.xml", Old);
        Assert.Equal(new Outcome(0, New, Unsaved), Run("-um", Update, file));
        Assert.Equal(new Outcome(0, Old, Unsaved), Run("delete node //c", file));
        Assert.Equal(new Outcome(0, New, Unsaved), Pipe(Old, Update));
        Assert.Equal(new Outcome(0, "<a x=\"1\"/>\n", Unsaved), Run("-s", "indent=yes", Update, file));
        Assert.Equal(Old, File.ReadAllText(file));
    }

    [Fact]
    public void Inputs_variables_and_loaded_documents_are_saved()
    {
        string[] files = [Write("a.xml", Old), Write("b.xml", Old), Write("c.xml", Old)];
        Run("-x", "-e", $"v={files[1]}", $"delete node (., $v, doc('{files[2]}'))//b", files[0]).Prints("");
        Assert.Equal([New, New, New], files.Select(File.ReadAllText));
    }

    [Fact]
    public void A_script_saves_the_sum_of_its_steps()
    {
        const string Script = "insert node <c/> into /a; rename node //c as 'd'; delete node //b;";
        var file = Write("a.xml", Old);
        Assert.Equal(new Outcome(0, "<a x='1'><d/></a>\n", Unsaved), Pipe(Old, "-sm", Script));
        Run("-sm", "declare variable $v := 1; $v := 2;", file).Prints("");
        Run("-sm", "-x", Script, file).Prints("");
        Assert.Equal("<a x='1'><d/></a>\n", File.ReadAllText(file));
    }

    [Fact]
    public void Only_a_changed_file_is_written_and_backed_up()
    {
        Run("-x", "-b", Update, Write("a.xml", Old), Write("b.xml", New)).Prints("");
        Run("-x", "-b", "--noBackupUpdates", Update, Write("c.xml", Old)).Prints("");
        Assert.Equal(["a.xml", "a.xml.bak", "b.xml", "c.xml"], FileNames());
        Run("-x", Update, PathOf("a.xml")).Fails("the query changed no file", status: 0);
    }

    [Fact]
    public void No_file_is_saved_if_one_input_fails()
    {
        var good = Write("a.xml", Old);
        Run("-x", Update, good, Write("b.xml", "<a>")).Fails("b.xml");
        Assert.Equal(Old, File.ReadAllText(good));
        Assert.Equal(["a.xml", "b.xml"], FileNames());
    }

    [Fact]
    public void A_node_is_put_only_under_x()
    {
        var query = $"put(<p/>, '{PathOf("p.xml")}')";
        Assert.Equal(new Outcome(0, "", Unsaved), Run(query));
        Assert.StartsWith("--- /dev/null\n", Run("--diff", "-x", query).Output);
        Assert.Empty(FileNames());
        Run("-x", query).Prints("");
        Run(".", PathOf("p.xml")).Prints("<p/>\n");
    }

    [Fact]
    public void What_is_no_file_of_XML_cannot_be_saved()
    {
        Pipe(Old, "-x", Update).Fails("-x cannot save standard input");
        Run("-x", "delete node //*:b", Write("a.html", "<b>x</b>")).Fails("it was not read from a file of XML");
        Run("-x", "--sandbox", Update, Write("a.xml", Old)).Fails("--sandbox denies", status: 2);
    }

    [Fact]
    public void The_stores_are_printed_after_the_updates() => Assert.Contains(
        "<store uri=\"$v\"><a x=\"1\"/></store>",
        Run("-d", "-ps", $"declare variable $v := /a; {Update}", Write("a.xml", Old)).Output);

    [Fact]
    public void A_diff_has_a_hunk_for_each_place()
    {
        var file = Write("a.xml", "<a><b/>\n1\n2\n3\n4\n5\n6\n7\n<b/></a>");
        Run("--diff", "for $b in //b return replace node $b with 'x&#10;'", file).Prints($"""
            --- {file}
            +++ {file}
            @@ -1,4 +1,5 @@
            -<a><b/>
            +<a>x
            +
             1
             2
             3
            @@ -6,4 +7,5 @@
             5
             6
             7
            -<b/></a>
            \ No newline at end of file
            +x
            +</a>
            \ No newline at end of file

            """);
    }
}
