using Microsoft.Net.Http.Headers;
using Xylem.Model;

namespace Xylem.AspNetCore;

/// <summary>A resource function of RESTXQ.</summary>
internal sealed class RestRoute : Route
{
    private readonly string module;
    private readonly ServiceFunction function;
    private readonly ArgumentSource?[] sources;
    private readonly Representation representation;
    private readonly Header[] vary;

    private RestRoute(string module, ServiceFunction function, RestAnnotations annotations)
        : base(annotations.Path)
    {
        (this.module, this.function, sources) = (module, function, annotations.Sources);
        (Methods, Consumes, Produces) = (annotations.Methods, annotations.Consumes, annotations.Produces);
        representation = new Representation(annotations.Output);
        Updates = function.Updates;
        VariesBy = [.. sources.Select(source => source?.Header).OfType<string>().Distinct()];

        string[] headers = Produces.Count > 0 ? [.. VariesBy, HeaderNames.Accept] : [.. VariesBy];
        vary = headers.Length == 0 ? [] : [new(HeaderNames.Vary, string.Join(", ", headers))];
    }

    public static IEnumerable<Route> Of(ServiceModule module) => module.Functions
        .Where(function => function.Annotations.Any(annotation => annotation.Name.NamespaceUri == RestNames.Rest))
        .Select(function => new RestRoute(module.Name, function, new RestAnnotations(function, module.Prefixes)));

    public override Reply Answer(ServiceRequest request)
    {
        var arguments = new Sequence[sources.Length];
        for (var i = 0; i < arguments.Length; i++)
        {
            var parameter = function.Parameters[i];
            arguments[i] = ServiceRequest.Convert(sources[i]?.Read(request, parameter.Type) ?? default, parameter);
        }

        var result = request.Invoke(function, arguments);
        var reply = RestResponse.Find(result) is { } response
            ? response.Reply(result.Slice(1), representation, request)
            : representation.Reply(result, request, request.Produces);
        return vary.Length == 0 ? reply : reply with { Headers = [.. reply.Headers, .. vary] };
    }

    public override string ToString() => $"{function} of {module}";
}
