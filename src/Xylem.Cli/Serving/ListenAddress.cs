using System.Net;
using Xylem.Cli.Arguments;

namespace Xylem.Cli.Serving;

/// <summary>
/// Checks the addresses of --urls. Kestrel takes any host that it does not understand for all interfaces, so only
/// those that it does are let through.
/// </summary>
internal static class ListenAddress
{
    public const string Default = "http://127.0.0.1:5000";

    public static Uri Read(string text, ArgumentReader arguments)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out var url) || url.Scheme != Uri.UriSchemeHttp
            || url is not { PathAndQuery: "/", UserInfo: "", Fragment: "" }
            || (url.Host != "localhost" && !IPAddress.TryParse(url.Host, out _)))
            throw arguments.Wrong(text, $"http://, an IP address or localhost, and a port, such as {Default}");

        // The system would give the two addresses of localhost different ports.
        return url is { Host: "localhost", Port: 0 } ? new Uri("http://127.0.0.1:0") : url;
    }

    public static string Text(Uri url) => FormattableString.Invariant($"http://{url.Host}:{url.Port}");
}
