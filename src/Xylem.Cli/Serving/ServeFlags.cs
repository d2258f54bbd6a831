using Xylem.Cli.Arguments;

namespace Xylem.Cli.Serving;

/// <summary>The options of <c>xylem serve</c>, in the order of its help.</summary>
internal static class ServeFlags
{
    private static readonly TimeSpan LongestTimeout = TimeSpan.FromDays(49);

    public static readonly Flag[] All =
    [
        new("--urls", null, "URL;...", $"Listen at these addresses ({ListenAddress.Default})",
            (o, a) => o.Urls.AddRange(a.Value().Split(';').Select(url => ListenAddress.Read(url, a)))),
        new("--allow-network", null, null, "Let queries read http and https URIs, and call other services",
            (o, _) => o.ServerSettings["network"] = 1),
        new("--allow-writes", null, null, "Let updating functions save documents in the folder",
            (o, _) => o.ServerSettings["writes"] = 1),
        new("--timeout", null, "SECONDS", "How long a request may take (30)",
            (o, a) => o.ServerSettings["timeout-ticks"] = Math.Clamp(a.Seconds().Ticks, 1, LongestTimeout.Ticks)),
        new("--max-request-size", null, "BYTES", "How large the body of a request may be (4194304)",
            (o, a) => o.ServerSettings["request-size"] = a.Number(Array.MaxLength)),
        new("--max-response-size", null, "BYTES", "How large the body of a response may be (67108864)",
            (o, a) => o.ServerSettings["response-size"] = a.Number(Array.MaxLength)),
        new("--max-document-depth", null, "N", "How deep the XML or JSON of a request may nest (256)",
            (o, a) => o.ServerSettings["depth"] = a.Number(int.MaxValue)),
        new("--scriptingMode", "-sm", null, "Allow scripts in modules", (o, _) => o.ServerSettings["scripting"] = 1),
        new("--no-cache", null, null, "Keep no responses", (o, _) => o.ServerSettings["cache-size"] = 0),
        new("--help", "-h", null, "Print this help", (o, _) => o.ShowsHelp = true),
        new("-?", null, null, null, (o, _) => o.ShowsHelp = true),
    ];
}
