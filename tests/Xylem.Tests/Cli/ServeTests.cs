using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace Xylem.Tests.Cli;

public sealed class ServeTests : CommandTest
{
    private static readonly HttpClient Client = new();

    [Fact]
    public async Task The_sample_serves_a_page_JSON_and_SOAP()
    {
        using var server = new Server(Path.Combine(Shell.RepositoryRoot, "samples", "service"));

        var page = await Client.GetStringAsync($"{server.Url}/?q=darwin");
        var books = JsonNode.Parse(await Client.GetStringAsync($"{server.Url}/books?q=walden")).AsArray();

        Assert.Contains("<cite>On the Origin of Species</cite>", page);
        Assert.DoesNotContain("Walden", page);
        Assert.Equal(1854, (int)Assert.Single(books)["year"]);
        var import = $"import module namespace c = 'urn:example:calc' at '{server.Url}/calc?wsdl';";
        Run("--allow-network", import + "c:add(2, 3), c:average((1, 2))").Prints("5\n1.5\n");
    }

    [Fact]
    public async Task Limits_apply_and_failures_go_to_standard_error()
    {
        Write("broken.xqm", "module namespace b = 'urn:b'; declare");
        Write("a.xqm", """
            module namespace a = 'urn:a';
            declare namespace rest = 'http://exquery.org/ns/restxq';
            declare %rest:path('/fail') function a:fail() { error((), 'on purpose') };
            declare %rest:path('/echo') %rest:POST('{$body}') function a:echo($body) { $body };
            """);
        using var server = new Server(Folder, "--max-request-size", "4");

        using var failed = await Client.GetAsync($"{server.Url}/fail");
        using var large = await Client.PostAsync($"{server.Url}/echo", new StringContent("12345"));
        var (_, _, error) = server.Stop("TERM");

        Assert.Equal(HttpStatusCode.InternalServerError, failed.StatusCode);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, large.StatusCode);
        Assert.Matches("xylem: error: Cannot load broken.xqm.*XPST0003", error);
        Assert.Matches("xylem: error: .*on purpose", error);
    }

    [Theory]
    [InlineData("INT", 0)]
    [InlineData("TERM", 0)]
    [InlineData("KILL", 137)]
    public void The_server_ends_with_the_command(string signal, int status)
    {
        using var server = new Server(Folder);

        // The output ends only when the server, which shares it, has ended too.
        Assert.Equal(new Outcome(status, "", ""), server.Stop(signal));
    }

    [Fact]
    public void Neither_the_environment_nor_a_settings_file_moves_it()
    {
        Write("appsettings.json", """{ "Kestrel": { "Endpoints": { "A": { "Url": "http://127.0.0.2:0" } } } }""");

        using var server = new Server(Folder);

        Assert.StartsWith("http://127.0.0.1:", server.Url);
    }

    [Fact]
    public void A_port_in_use_is_an_error()
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        var url = $"http://{other.LocalEndpoint}";

        Assert.Equal(
            new(1, "", $"xylem: error: cannot listen at {url}: the port is in use; choose another with --urls\n"),
            Shell.Run($"xylem serve . --urls {url}", Folder));
    }

    [Theory]
    [InlineData("http://example.invalid:80")]
    [InlineData("http://127.0.0.1:port")]
    [InlineData("https://127.0.0.1:1")]
    [InlineData("http://127.0.0.1:1/path")]
    [InlineData("5000")]
    [InlineData("")]
    public void An_unclear_address_is_refused(string url) =>
        Run("serve", PathOf("absent"), "--urls", url).Fails("--urls cannot be", status: 2);

    [Fact]
    public void Wrong_arguments_are_explained()
    {
        Run("serve").Fails("xylem serve [options] FOLDER", status: 2);
        Run("serve", PathOf("absent")).Fails("there is no such folder");
        Run("serve", Write("a.xqm", "")).Fails("it is a file");
        Run("serve", PathOf("absent"), "--url").Fails("--urls", status: 2);
        Assert.Contains("xylem serve <FOLDER>", Run("serve", "--help").Output);
    }

    [Fact]
    public void Only_the_server_needs_ASP_NET_Core()
    {
        Assert.DoesNotContain("AspNetCore", Configuration("Xylem.Cli"));
        Assert.Contains("AspNetCore", Configuration("Xylem.Server"));

        static string Configuration(string program) =>
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, $"{program}.runtimeconfig.json"));
    }

    /// <summary>The command as a process, in an environment that names other addresses.</summary>
    private sealed class Server : IDisposable
    {
        private readonly Process process;
        private readonly Task<string> error;

        public Server(string folder, params string[] flags)
        {
            var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
            string[] command = [host, Path.Combine(AppContext.BaseDirectory, "Xylem.Cli.dll"), "serve", "."];
            process = Process.Start(
                new ProcessStartInfo("env", ["--default-signal", .. command, "--urls", "http://127.0.0.1:0", .. flags])
                {
                    WorkingDirectory = folder,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                    Environment =
                    {
                        ["ASPNETCORE_URLS"] = "http://127.0.0.2:0",
                        ["Kestrel__Endpoints__B__Url"] = "http://127.0.0.2:0",
                    },
                });
            error = process.StandardError.ReadToEndAsync();
            var line = process.StandardOutput.ReadLine() ?? throw new InvalidOperationException(error.Result);
            Url = line["Serving . at ".Length..];
        }

        public string Url { get; }

        public Outcome Stop(string signal)
        {
            Shell.Run($"kill -{signal} {process.Id}", AppContext.BaseDirectory).Prints("");
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new(process.ExitCode, output, error.Result);
        }

        public void Dispose()
        {
            if (!process.HasExited)
                Stop("TERM");
            process.Dispose();
        }
    }
}
