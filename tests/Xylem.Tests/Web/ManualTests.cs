using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Xylem.AspNetCore;
using Xylem.Contexts;

namespace Xylem.Tests.Web;

/// <summary>Serves the files of docs/web-services.md with its program, and sends the requests of its table.</summary>
public sealed partial class ManualTests
{
    private const string Json = "Content-Type: application/json";

    [GeneratedRegex("```\\w+ title=\"(.+?)\"\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Listing { get; }

    [GeneratedRegex(@"^\| `([A-Z]+ /.*?)` \|(?: `(.*?)`)? \| `(.*)` \|$", RegexOptions.Multiline)]
    private static partial Regex Exchange { get; }

    [Fact]
    public async Task The_examples_give_what_the_page_says()
    {
        var page = ReadPage();
        await using var site = new ServedFolder();
        foreach (Match file in Listing.Matches(page))
            site.Write(file.Groups[1].Value, file.Groups[2].Value);
        site.Write("user.xqm", ServedFolder.Module($$"""
            import module namespace r = "{{VariablesBroker.NamespaceOf("request")}}" at "request.xqm";
            declare %rest:path("/user") function m:user() { $r:user };
            """));
        await using var app = await StartAsync(
            ["--urls=http://127.0.0.1:0", $"--contentRoot={site.Root}/..", "--Logging:LogLevel:Default=None"]);
        site.Client.BaseAddress = new Uri(app.Urls.Single());

        Assert.Equal(5, Exchange.Count(page));
        foreach (var row in Exchange.Matches(page).Select(match => match.Groups))
            Assert.Equal(row[3].Value, await site.AskAsync(row[1].Value, row[2].Value, Json));
        Assert.Equal("200 nobody", await site.AskAsync("GET /user"));
    }

    private static async Task<WebApplication> StartAsync(string[] args)
    {
        var builder = WebApplication.CreateBuilder(args);
        builder.Services.AddXylem(options => options.Timeout = TimeSpan.FromSeconds(5));
        var app = builder.Build();
        app.MapXQuery("site");
        await app.StartAsync();
        return app;
    }

    private static string ReadPage()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "Xylem.slnx")))
            root = root.Parent ?? throw new DirectoryNotFoundException("the tests are not run inside the repository");
        return File.ReadAllText(Path.Combine(root.FullName, "docs", "web-services.md"));
    }
}
