namespace Xylem.Parsing;

/// <summary>Fetches resources over HTTP. Only <see cref="ResourceAccess"/> calls it, when its policy allows.</summary>
internal static class HttpResources
{
    private static readonly HttpClient Client = new(new SocketsHttpHandler
    {
        AutomaticDecompression = System.Net.DecompressionMethods.All,
        PooledConnectionLifetime = TimeSpan.FromMinutes(2),
        UseCookies = false,
    });

    /// <summary>
    /// Gives a resource, or throws an <see cref="IOException"/>. The whole body is fetched first, since only then do
    /// the time limit and cancellation cover a server that stalls.
    /// </summary>
    public static Resource Get(string uri, CancellationToken cancellation)
    {
        try
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, uri);
            request.Headers.UserAgent.ParseAdd("Xylem");
            var response = Client.Send(request, cancellation);
            if (!response.IsSuccessStatusCode)
                throw new IOException($"the server answered {(int)response.StatusCode} {response.ReasonPhrase}");

            var type = response.Content.Headers.ContentType;
            return new Resource(response.Content.ReadAsStream(cancellation), type?.CharSet?.Trim('"'), type?.MediaType);
        }
        catch (Exception error) when (error is HttpRequestException or UriFormatException)
        {
            throw new IOException(error.Message, error);
        }
        catch (OperationCanceledException error) when (!cancellation.IsCancellationRequested)
        {
            throw new IOException($"the server did not answer within {Client.Timeout.TotalSeconds} seconds", error);
        }
    }
}
