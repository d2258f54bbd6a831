using System.Runtime.Versioning;
using System.Text;

namespace Xylem.Tests.Cli;

public sealed class OutputTests : CommandTest
{
    [Fact]
    public void The_output_file_may_be_the_input()
    {
        var file = Write("a.xml", "<a>1</a>");

        Run("-o", file, "<b>{a + 1}</b>", file).Prints("");
        Assert.Equal("<b>2</b>\n", File.ReadAllText(file));
        Assert.Equal(["a.xml"], FileNames());
    }

    [Fact]
    public void A_failure_leaves_the_old_file_and_no_other()
    {
        var file = Write("out", "old");

        Run("-o", file, "1 to 100000, error()").Fails("FOER0000");
        Run("-o", PathOf("new"), "error()").Fails("FOER0000");
        Run("-o", PathOf("no/new"), "1").Fails("there is no such folder");
        Run("-o", Folder, "1").Fails("it is a folder");
        Assert.Equal("old", File.ReadAllText(file));
        Assert.Equal(["out"], FileNames());
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public void A_link_stays_a_link_and_a_file_keeps_its_permissions()
    {
        var file = Write("real", "old");
        File.SetUnixFileMode(file, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(PathOf("link"), "real");
        File.CreateSymbolicLink(PathOf("dangling"), "new");

        Run("-o", PathOf("link"), "1").Prints("");
        Run("-o", PathOf("dangling"), "2").Prints("");
        Assert.Equal("real", new FileInfo(PathOf("link")).LinkTarget);
        Assert.Equal(("1\n", "2\n"), (File.ReadAllText(file), File.ReadAllText(PathOf("new"))));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(file));
    }

    [Fact]
    public void A_device_is_written_and_not_replaced()
    {
        Run("-o", "/dev/null", "1").Prints("");
        Assert.Empty(File.ReadAllBytes("/dev/null"));
    }

    [Fact]
    public void Results_come_in_the_order_of_the_files_however_large_they_are()
    {
        int[] sizes = [300_000, 1, 250_000, 0, .. Enumerable.Range(1, 40)];
        var files = sizes.Select((size, index) => Write($"{index}.xml", $"<a>{size}</a>"));

        Run(["1 to xs:integer(a)", .. files])
            .Prints(string.Concat(sizes.SelectMany(size => Enumerable.Range(1, size)).Select(number => $"{number}\n")));
    }

    [Fact]
    public void A_file_that_fails_is_named_and_does_not_stop_the_others()
    {
        string[] files = [Write("1", "<a>1</a>"), Write("2", "<a>"), Write("3", "<a>x</a>"), Write("4", "<a>4</a>")];
        var outcome = Run(["a + 0", .. files]);

        Assert.Equal("1\n4\n", outcome.Output);
        outcome.Fails($"{files[1]}:1:");
        outcome.Fails($"note: the input was {files[2]}");
        Run(["-o", PathOf("out"), "a + 0", .. files]).Fails("FORG0001");
        Assert.Equal(["1", "2", "3", "4"], FileNames());
    }

    [Fact]
    public void Results_of_several_files_have_one_byte_order_mark_and_do_not_run_together()
    {
        var file = Write("a.xml", "<a>1</a>");

        Run("-s", "method=text", "encoding=utf-16", "-o", PathOf("out"), ".", file, file).Prints("");
        Assert.Equal("1\n1", File.ReadAllText(PathOf("out")));
        Assert.Equal(Encoding.Unicode.GetByteCount("\uFEFF1\n1"), new FileInfo(PathOf("out")).Length);
    }

    [Fact]
    public void Repeat_prints_and_traces_once()
    {
        var outcome = Pipe("<a>1</a>", "--repeat", "3", "trace((a, 2), 'seen')[2], trace((), 'none')");

        Assert.Equal("2\n", outcome.Output);
        Assert.Matches(
            @"^seen: <a>1</a>, 2\nnone: \(\)\ncompile: \d+\.\d{3} ms\nload: \d+\.\d{3} ms\nexecute: \d+\.\d{3} ms\n$",
            outcome.Error);
    }

    [Fact]
    public void Stores_follow_the_result()
    {
        var file = Write("a.xml", "<a/>");
        Run("-ps", "declare variable $n := (1, '<', <b/>, [2]); declare variable $m := 2; $m", file).Prints($"""
            2
            <storeSet>
              <store uri="$n">1 &lt; <b/> [2]</store>
              <store uri="$m">2</store>
              <store uri="file://{file}"><a/></store>
            </storeSet>

            """);
    }
}
