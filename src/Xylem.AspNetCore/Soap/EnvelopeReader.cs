using Xylem.Model;

namespace Xylem.AspNetCore;

/// <summary>An operation, with arguments of its parameters' types.</summary>
internal sealed record SoapCall(SoapOperation Operation, Sequence[] Arguments);

/// <summary>Finds the call in a SOAP 1.1 request, or throws the fault that the request deserves.</summary>
internal static class EnvelopeReader
{
    public static SoapCall Read(Node document, SoapService service)
    {
        var body = BodyOf(document.Elements.First());
        if (body.Elements.Take(2).ToArray() is not [var call] || body.HasText)
            throw SoapFaultException.InBody("the Body must hold one element, which names the operation");

        var operation = service.Find(call.Name!) ?? throw SoapFaultException.InBody(
            $"there is no operation {Errors.Quote(call.Name!.LocalName)} in the namespace "
            + Errors.Quote(call.Name.NamespaceUri));
        var parts = PartsOf(call, operation);
        return new SoapCall(operation, [.. operation.Parameters.Select(parameter => Argument(parameter, parts))]);
    }

    private static Node BodyOf(Node envelope)
    {
        if (envelope.Name!.LocalName != "Envelope")
            throw SoapFaultException.InEnvelope("the request is not a SOAP Envelope");
        if (envelope.Name.NamespaceUri != SoapNames.Envelope)
        {
            throw SoapFaultException.InEnvelope(
                $"the service speaks SOAP 1.1, whose Envelope is in {SoapNames.Envelope}", "VersionMismatch");
        }

        var children = envelope.Elements.ToList();
        if (children is [var header, ..] && header.Name!.Is(SoapNames.Envelope, "Header"))
        {
            CheckHeader(header);
            children.RemoveAt(0);
        }

        // Elements of other namespaces may follow the body.
        return children is [var body, ..] && body.Name!.Is(SoapNames.Envelope, "Body") && !envelope.HasText
            && children.Skip(1).All(child => child.Name!.NamespaceUri is not (SoapNames.Envelope or ""))
            ? body
            : throw SoapFaultException.InEnvelope("the Envelope must hold one Body, after at most one Header");
    }

    private static void CheckHeader(Node header)
    {
        foreach (var entry in header.Elements)
        {
            var isForUs = entry.Attribute(SoapNames.Envelope, "actor")?.Trim() is null or "" or SoapNames.NextActor;
            var mustUnderstand = entry.Attribute(SoapNames.Envelope, "mustUnderstand")?.Trim();
            if (isForUs && mustUnderstand is not (null or "0" or "false"))
            {
                throw SoapFaultException.InEnvelope(
                    $"the header {Errors.Quote(entry.Name!.LocalName)} is not understood", "MustUnderstand");
            }
        }
    }

    // Parts should be unqualified, but a default namespace on the call's element is a common slip that does no harm.
    private static Dictionary<string, Node> PartsOf(Node call, SoapOperation operation)
    {
        if (call.HasText)
            throw SoapFaultException.InBody($"the arguments of {operation.Name} must be elements, and not text");

        Dictionary<string, Node> parts = [];
        foreach (var part in call.Elements)
        {
            var name = part.Name!;
            if (!operation.Parameters.Any(parameter => parameter.Name == name.LocalName)
                || (name.NamespaceUri.Length > 0 && name.NamespaceUri != call.Name!.NamespaceUri))
                throw SoapFaultException.InBody($"{operation.Name} has no parameter {Errors.Quote(name.ToString())}");
            if (!parts.TryAdd(name.LocalName, part))
                throw SoapFaultException.InBody($"the part {name.LocalName} is given twice");
        }

        return parts;
    }

    private static Sequence Argument(Part parameter, Dictionary<string, Node> parts) =>
        parts.TryGetValue(parameter.Name, out var part) ? new PartReader(parameter).Read(part)
        : parameter.Type.Declared.Occurrence.AllowsZero ? Sequence.Empty
        : throw SoapFaultException.InBody($"the part {parameter.Name} is missing");
}
