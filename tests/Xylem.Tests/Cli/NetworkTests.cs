using System.Net;
using System.Net.Sockets;

namespace Xylem.Tests.Cli;

public sealed class NetworkTests : CommandTest
{
    [Fact]
    public async Task A_URL_is_read_only_when_the_network_is_allowed()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var url = $"http://{server.LocalEndpoint}/rows?all";

        Run("?1?a", url).Fails("--allow-network");
        Run($"doc('{url}')").Fails("--allow-network");
        Assert.False(server.Pending());

        var answering = Task.Run(() => Answer(server));
        Run("--allow-network", "?1?a", url).Prints("1\n");
        await answering;
    }

    private static void Answer(TcpListener server)
    {
        using var client = server.AcceptTcpClient();
        using var request = new StreamReader(client.GetStream());
        while (request.ReadLine() is { Length: > 0 })
        {
        }

        client.GetStream().Write("HTTP/1.1 200 OK\r\nContent-Type: text/csv\r\nContent-Length: 3\r\n\r\na\n1"u8);
    }
}
