using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;

namespace Xylem.AspNetCore;

/// <summary>Gives the WSDL of an exposed module. It has the request's own address, and so is not cached.</summary>
internal sealed class WsdlRoute : Route
{
    private readonly SoapService service;

    public WsdlRoute(PathTemplate path, SoapService service)
        : base(path)
    {
        this.service = service;
        Methods = [HttpMethods.Get];
    }

    public override Reply Answer(ServiceRequest request)
    {
        using var output = new MemoryStream();
        new WsdlWriter(service).Write(output, RequestBody.Checked(AddressOf(request.Http), "The address"));
        return new Reply(StatusCodes.Status200OK, SoapNames.ContentType, output.ToArray());
    }

    // A request of HTTP/1.0 need not name a host.
    private static string AddressOf(HttpContext http)
    {
        var (request, connection) = (http.Request, http.Connection);
        var host = !request.Host.HasValue && connection.LocalIpAddress is { } local
            ? new HostString(new IPEndPoint(local, connection.LocalPort).ToString())
            : request.Host;
        return UriHelper.BuildAbsolute(request.Scheme, host, request.PathBase, request.Path);
    }
}
