using System.Net;
using System.Net.Http.Headers;
using Xylem.Parsing;

namespace Xylem.Wsdl;

/// <summary>What a server has answered, whatever its status.</summary>
internal sealed record SoapAnswer(int Status, string? Reason, Stream Body, string? Encoding)
{
    public bool IsSuccess => Status is >= 200 and < 300;
}

/// <summary>Posts an envelope over HTTP, if the resource policy allows it.</summary>
internal static class SoapTransport
{
    private const int MostRedirects = 5;
    private const int LargestAnswer = 256 << 20;

    // Left to itself, the handler would follow a 302 with a GET that has lost the envelope.
    private static readonly HttpClient Client = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        AutomaticDecompression = DecompressionMethods.All,
        PooledConnectionLifetime = TimeSpan.FromMinutes(2),
        UseCookies = false,
    })
    {
        MaxResponseContentBufferSize = LargestAnswer,
        Timeout = Timeout.InfiniteTimeSpan,
    };

    public static SoapAnswer Post(
        SoapOperation operation, byte[] envelope, ResourceAccess access, CancellationToken cancellation)
    {
        if (!access.AllowsNetwork)
            throw SoapErrors.Unreachable(operation, "network access is off; use --allow-network to turn it on");

        access.Observer?.OnUnmonitorable("a web service");
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(TimeSpan.FromMilliseconds(operation.TimeoutMilliseconds));
        try
        {
            return Follow(operation, envelope, limit.Token);
        }
        catch (Exception error) when (error is OperationCanceledException or HttpRequestException or IOException
            or InvalidDataException or FormatException)
        {
            cancellation.ThrowIfCancellationRequested();
            throw limit.IsCancellationRequested
                ? SoapErrors.TimedOut(operation)
                : SoapErrors.Unreachable(operation, error.GetBaseException().Message.TrimEnd('.'));
        }
    }

    private static SoapAnswer Follow(SoapOperation operation, byte[] envelope, CancellationToken cancellation)
    {
        var address = new Uri(operation.Address);
        for (var redirects = 0; redirects <= MostRedirects; redirects++)
        {
            using var request = RequestTo(address, operation.Action, envelope);
            var response = Client.Send(request, cancellation);
            var status = (int)response.StatusCode;
            if (status is < 300 or >= 400 || response.Headers.Location is not { } location)
            {
                var encoding = response.Content.Headers.ContentType?.CharSet?.Trim('"');
                return new(status, response.ReasonPhrase, response.Content.ReadAsStream(cancellation), encoding);
            }

            response.Dispose();
            address = Redirect(address, new Uri(address, location), status);
        }

        throw new IOException($"the server redirects it more than {MostRedirects} times");
    }

    // Only 307 and 308 say that the call has not been made, and may be sent again.
    private static Uri Redirect(Uri from, Uri to, int status)
    {
        if (status is not (307 or 308))
            throw new IOException($"the server answered {status}, and points to {to.AbsoluteUri}");
        return to.Scheme == Uri.UriSchemeHttps || to.Scheme == from.Scheme
            ? to
            : throw new IOException($"a redirect from {from.Scheme} to {to.Scheme} is not followed");
    }

    private static HttpRequestMessage RequestTo(Uri address, string action, byte[] envelope)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, address) { Content = new ByteArrayContent(envelope) };
        request.Content.Headers.ContentType = new MediaTypeHeaderValue("text/xml", "utf-8");
        request.Headers.UserAgent.ParseAdd("Xylem");
        request.Headers.Add("SOAPAction", $"\"{action}\"");
        return request;
    }
}
