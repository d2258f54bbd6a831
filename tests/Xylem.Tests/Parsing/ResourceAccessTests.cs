using System.Net;
using System.Net.Sockets;
using System.Text;
using Xylem.Parsing;

namespace Xylem.Tests.Parsing;

public sealed class ResourceAccessTests : IDisposable
{
    private static readonly ParseOptions Online = new() { Access = new() { AllowsNetwork = true } };

    private readonly Folder folder = new();
    private readonly TcpListener server = new(IPAddress.Loopback, 0);

    public ResourceAccessTests() => server.Start();

    private string ServerUri => $"http://{server.LocalEndpoint}/a.xml";

    public void Dispose()
    {
        server.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void Nothing_connects_unless_it_is_allowed()
    {
        Assert.Contains("--allow-network", Failure(ServerUri, ParseOptions.Default));

        var loading = new ParseOptions { LoadsExternalEntities = true };
        Assert.Equal("x", Documents.Parse($"<!DOCTYPE a SYSTEM '{ServerUri}'><a>x</a>", loading).StringValue);
        var error = Documents.ErrorOf($"<!DOCTYPE a [<!ENTITY e SYSTEM '{ServerUri}'>]><a>&e;</a>", loading);
        Assert.Contains("--allow-network", error.Message);
        Assert.False(server.Pending());
    }

    [Fact]
    public async Task A_document_is_fetched_when_that_is_allowed()
    {
        var serving = Task.Run(() => Answer("200 OK", "<a>x</a>"));
        var document = DocumentParser.Load(ServerUri, Online);
        Assert.Equal(("x", ServerUri), (document.StringValue, document.Tree.DocumentUri));
        Assert.Equal("GET /a.xml HTTP/1.1", await serving);
    }

    [Fact]
    public async Task A_refusal_by_the_server_is_told()
    {
        var serving = Task.Run(() => Answer("404 Not Found", "<a/>"));
        Assert.Contains("404 Not Found", Failure(ServerUri, Online));
        await serving;
    }

    [Fact]
    public void A_file_that_cannot_be_read_is_told_why()
    {
        Assert.Contains("no such file", Failure(folder.UriOf("absent/a.xml"), ParseOptions.Default));
        Assert.Contains("is a folder", Failure(folder.UriOf(""), ParseOptions.Default));
        var denying = new ParseOptions { Access = new() { AllowsFiles = false } };
        Assert.Contains("not allowed", Failure(folder.Write("a.xml", "<a/>"), denying));
        Assert.Contains("no base URI", Failure("a.xml", ParseOptions.Default));
    }

    [Fact]
    public void The_resolver_of_the_host_comes_first()
    {
        var access = new ResourceAccess { Resolver = _ => new MemoryStream("<a>host</a>"u8.ToArray()) };
        Assert.Equal("host", DocumentParser.Load(folder.Write("a.xml", "<a/>"), new() { Access = access }).StringValue);
    }

    [Theory]
    [InlineData("*.xml", "a.xml ab.xml")]
    [InlineData("?.*", "a.xml b.txt")]
    [InlineData("*/c.xml", "d/c.xml")]
    [InlineData("**/*.xml", "a.xml ab.xml d/c.xml d/e/c.xml")]
    [InlineData("d/**", "d/c.xml d/e/c.xml")]
    [InlineData("**/**/c.xml", "d/c.xml d/e/c.xml")]
    [InlineData(".*.xml", ".h.xml")]
    [InlineData("none/*", "")]
    public void A_pattern_gives_its_files_in_order(string pattern, string expected)
    {
        foreach (var name in new[] { "d/e/c.xml", "d/c.xml", "b.txt", "ab.xml", "a.xml", ".h.xml", ".git/c.xml" })
            folder.Write(name, "");
        var files = Glob.Expand(Path.Join(folder.Path, pattern))
            .Select(file => Path.GetRelativePath(folder.Path, file));
        Assert.Equal(expected, string.Join(' ', files).Replace('\\', '/'));
    }

    private static string Failure(string uri, ParseOptions options) =>
        Assert.Throws<XylemException>(() => DocumentParser.Load(uri, options)).Message;

    // Serves one request, and gives its first line.
    private string? Answer(string status, string body)
    {
        using var client = server.AcceptTcpClient();
        using var request = new StreamReader(client.GetStream());
        var first = request.ReadLine();
        while (!string.IsNullOrEmpty(request.ReadLine()))
        {
        }

        var head = $"HTTP/1.1 {status}\r\nContent-Length: {body.Length}\r\nConnection: close\r\n\r\n";
        client.GetStream().Write(Encoding.UTF8.GetBytes(head + body));
        return first;
    }
}
