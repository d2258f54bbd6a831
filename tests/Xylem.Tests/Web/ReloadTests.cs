namespace Xylem.Tests.Web;

public sealed class ReloadTests
{
    [Fact]
    public async Task A_broken_edit_leaves_the_last_good_version_serving()
    {
        await using var site = await ServedFolder.StartAsync(Answering("1"));
        Assert.Equal("200 1", await site.AskAsync("GET /a"));

        site.Write("m.xqm", ServedFolder.Module(Answering("2 +")));
        Assert.Equal("200 1", await site.AskAsync("GET /a"));
        Assert.Equal("200 1", await site.AskAsync("GET /a?again"));
        Assert.Single(site.Log, line => line.Contains("last good version stays") && line.Contains("XPST0003"));

        site.Write("m.xqm", ServedFolder.Module(Answering("3")));
        Assert.Equal("200 3", await site.AskAsync("GET /a"));
    }

    [Fact]
    public async Task An_import_that_appears_or_changes_is_picked_up()
    {
        await using var site = await ServedFolder.StartAsync(
            "import module namespace n = 'urn:n' at 'lib/n.xqm';" + Answering("$n:value"));
        Assert.Equal("404", await site.AskAsync("GET /a"));

        foreach (var value in (int[])[1, 2])
        {
            site.Write("lib/n.xqm", ServedFolder.Module($"declare variable $n:value := {value};", "n"));
            Assert.Equal($"200 {value}", await site.AskAsync("GET /a"));
        }
    }

    [Fact]
    public async Task Modules_come_and_go()
    {
        await using var site = await ServedFolder.StartAsync("");
        site.Write("main.xq", "1 + 1");
        site.Write(".git/old.xqm", ServedFolder.Module(Answering("0")));
        site.Write("a b&\u00E9/new.xqm", ServedFolder.Module(Answering("1")));
        Assert.Equal("200 1", await site.AskAsync("GET /a"));

        File.Delete(Path.Combine(site.Root, "a b&\u00E9/new.xqm"));
        Assert.Equal("404", await site.AskAsync("GET /a"));
        Assert.DoesNotContain(site.Log, line => line.StartsWith("Error", StringComparison.Ordinal));
    }

    private static string Answering(string body) => $"declare %rest:path('/a') function m:f() {{ {body} }};";
}
