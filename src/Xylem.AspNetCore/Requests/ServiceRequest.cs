using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Xylem.Contexts;
using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.AspNetCore;

/// <summary>A request as a route sees it. <see cref="RequestBody"/> has the ways to parse its body.</summary>
internal sealed class ServiceRequest(HttpContext http, Site site, CancellationToken cancellation)
{
    public HttpContext Http { get; } = http;

    public Site Site { get; } = site;

    /// <summary>Set when the client has gone or the time is over.</summary>
    public CancellationToken Cancellation { get; } = cancellation;

    public string[] PathValues { get; set; } = [];

    /// <summary>Of the types that the route produces, the one that the client likes best.</summary>
    public MediaTypeHeaderValue? Produces { get; set; }

    public ArraySegment<byte> Body { get; set; } = ArraySegment<byte>.Empty;

    public MediaTypeHeaderValue? ContentType =>
        field ??= MediaTypeHeaderValue.TryParse(Http.Request.ContentType, out var type) ? type : null;

    /// <summary>What the reply is made from.</summary>
    public ResponseMonitor Monitor { get; } =
        site.Broker.Monitor ?? throw new InvalidOperationException("The request's context is not started.");

    /// <summary>Converts a request's value to a parameter's type as a call would, but fails with 400.</summary>
    public static Sequence Convert(Sequence value, ServiceParameter parameter)
    {
        try
        {
            return parameter.Type.Matches(value) ? value : FunctionConversion.Apply(value, parameter.Type, "it");
        }
        catch (XylemException error)
        {
            throw new HttpError(StatusCodes.Status400BadRequest, $"Bad value for ${parameter.Name}: {error.Message}")
            {
                Code = error.Code,
            };
        }
    }

    /// <summary>Calls a function under the limits, and saves its updates.</summary>
    public Sequence Invoke(ServiceFunction function, Sequence[] arguments) =>
        new Invocation(this, function, arguments).Run();

    /// <summary>Serializes a value under the limits.</summary>
    public ReadOnlyMemory<byte> Serialize(Sequence value, SerializationParameters parameters)
    {
        using var output = new BoundedStream(Site.Options.MaxResponseBodySize, TooLarge, Cancellation);
        var serializer = Serializer.Create(output, parameters);
        foreach (var item in value)
        {
            Cancellation.ThrowIfCancellationRequested();
            serializer.Append(item);
        }

        serializer.Complete();
        return output.Bytes;
    }

    public static HttpError TooLarge(int limit) =>
        new(StatusCodes.Status500InternalServerError, $"The response is larger than {limit} bytes.");
}
