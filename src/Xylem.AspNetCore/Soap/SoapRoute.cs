using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Xylem.AspNetCore;

/// <summary>Answers the calls to an exposed module.</summary>
internal sealed class SoapRoute : Route
{
    private readonly SoapService service;

    private SoapRoute(PathTemplate path, SoapService service)
        : base(path)
    {
        this.service = service;
        Methods = [HttpMethods.Post];

        // The last is SOAP 1.2's, whose clients should get a VersionMismatch.
        Consumes = [new("text/xml"), new("application/xml"), new("application/soap+xml")];
        Updates = service.Operations.Any(operation => operation.Function.Updates);
    }

    /// <summary>The routes of a module's calls and of its WSDL, if it is exposed.</summary>
    public static IEnumerable<Route> Of(ServiceModule module, ILogger logger)
    {
        if (module.WebService is not { } declaration)
            return [];

        var service = new SoapService(module, declaration);
        foreach (var omission in service.Omissions)
            Log.Warned(logger, module.Name, omission, null);
        var path = PathTemplate.Literal($"/{System.IO.Path.ChangeExtension(module.Name, null)}");
        return [new SoapRoute(path, service), new WsdlRoute(path, service)];
    }

    public override Reply Answer(ServiceRequest request)
    {
        try
        {
            var (operation, arguments) = EnvelopeReader.Read(request.ParseXml(refusesDoctype: true), service);
            var result = request.Invoke(operation.Function, arguments);
            var limit = request.Site.Options.MaxResponseBodySize;
            using var output = new BoundedStream(limit, ServiceRequest.TooLarge, request.Cancellation);
            new EnvelopeWriter(output).WriteResponse(operation, result);
            return new Reply(StatusCodes.Status200OK, SoapNames.ContentType, output.Bytes);
        }
        catch (SoapFaultException fault)
        {
            return FaultReply(StatusCodes.Status500InternalServerError, fault);
        }
    }

    public override Reply Explain(HttpError error)
    {
        var isServers = error.Status >= StatusCodes.Status500InternalServerError;
        var code = error.Code ?? SoapNames.InEnvelope(isServers ? "Server" : "Client");

        // Clients look for a fault only under 500, so it stands in for 400, which says nothing more.
        var status = error.Status == StatusCodes.Status400BadRequest
            ? StatusCodes.Status500InternalServerError
            : error.Status;
        return FaultReply(status, new SoapFaultException(code, error.Message) { ConcernsBody = isServers });
    }

    private static Reply FaultReply(int status, SoapFaultException fault)
    {
        using var output = new MemoryStream();
        new EnvelopeWriter(output).WriteFault(fault);
        return new Reply(status, SoapNames.ContentType, output.ToArray());
    }
}
