using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.AspNetCore;

/// <summary>A <c>rest:response</c> at the start of a result: its status, headers and serialization.</summary>
internal sealed class RestResponse
{
    // The server frames the message, and these would contradict it.
    private static readonly string[] Framing =
        [HeaderNames.ContentLength, HeaderNames.TransferEncoding, HeaderNames.Connection, HeaderNames.Upgrade];

    private readonly List<Header> headers = [];
    private SerializationParameters output = SerializationParameters.None;
    private int? status;
    private string? reason;

    private RestResponse(Node element)
    {
        foreach (var child in Elements(element))
        {
            if (child.Name!.Is(RestNames.Http, "response"))
                ReadHttp(child);
            else if (ParameterDocument.IsRoot(child))
                output = output.OverriddenBy(SerializationParameters.FromElement(child));
            else
                throw RestNames.BadResponse($"there can be no {child.Name}");
        }
    }

    public static RestResponse? Find(Sequence result) =>
        result.First is { IsNode: true, AsNode: { Kind: NodeKind.Element } element }
        && element.Name!.Is(RestNames.Rest, "response")
            ? new RestResponse(element)
            : null;

    /// <summary>True if a text can neither end its header nor start another.</summary>
    public static bool IsHeaderValue(string text) => text.All(c => c is '\t' or (>= ' ' and <= '~'));

    public Reply Reply(Sequence content, Representation representation, ServiceRequest request)
    {
        if (output != SerializationParameters.None)
            representation = new Representation(representation.Declared.OverriddenBy(output));

        var reply = representation.Reply(content, request, request.Produces);
        return reply with { Status = status ?? StatusCodes.Status200OK, Reason = reason, Headers = headers };
    }

    private static IEnumerable<Node> Elements(Node parent) => parent.Children.Where(n => n.Kind == NodeKind.Element);

    private static string Checked(string text, string subject) =>
        IsHeaderValue(text) ? text : throw RestNames.BadResponse($"{subject} has a line break or is not ASCII");

    private void ReadHttp(Node response)
    {
        if (response.Attribute("", "status") is { } text)
        {
            status = int.TryParse(text, CultureInfo.InvariantCulture, out var code) && code is >= 200 and <= 599
                ? code
                : throw RestNames.BadResponse("the status is not a number from 200 to 599");
        }

        if ((response.Attribute("", "message") ?? response.Attribute("", "reason")) is { } message)
            reason = Checked(message, "the message");
        foreach (var child in Elements(response))
            ReadHeader(child);
    }

    private void ReadHeader(Node element)
    {
        if (!element.Name!.Is(RestNames.Http, "header") || element.Attribute("", "value") is not { } value
            || element.Attribute("", "name") is not { } name || !RestNames.IsToken(name))
        {
            throw RestNames.BadResponse($"{element.Name} is not an http:header with a valid name and a value");
        }

        var header = new Header(name, Checked(value, $"the header {name}"));
        if (Array.Exists(Framing, header.Is))
            throw RestNames.BadResponse($"only the server can set {name}");
        if (header.Is(HeaderNames.ContentType))
            output = output.With(Parameter.MediaType, value);
        else
            headers.Add(header);
    }
}
