using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Wsdl;

/// <summary>Reads the operations of a port, in the rpc, the wrapped and the bare document style.</summary>
internal sealed class OperationReader(Definitions definitions, ServicePort port, ServiceOptions options)
{
    private readonly FieldReader fields = new(definitions);

    /// <summary>The operation of the port type that one of the binding stands for, as it is bound.</summary>
    public SoapOperation Read(Component bound)
    {
        var declared = Declaration(bound);
        var input = declared.Child("input") ?? throw declared.Error($"the operation {bound.Name} has no input");
        var isRpc = (bound.Soap("operation")?["style"] ?? port.Binding.Soap("binding")?["style"]) == "rpc";
        var parts = BodyParts(input, bound.Child("input"));
        var request = isRpc ? Rpc(bound.Name, bound.Child("input"), parts) : Wrapped(bound.Name, parts) ?? Bare(parts);
        var response = declared.Child("output") is { } output
            ? Response(bound, BodyParts(output, bound.Child("output")), isRpc, request.Wrapper is not null)
            : null;
        var headers = Headers(bound.Child("input")).Select(part => fields.OfPart(part, isRpc: false));
        return new(bound.Name, port.Address, ActionOf(bound), options.Milliseconds, request, [.. headers], response);
    }

    // The action goes between quotes in a header.
    private static string ActionOf(Component bound) =>
        Uris.Escape(bound.Soap("operation")?["soapAction"] ?? "", c => c is >= ' ' and <= '~' and not ('"' or '\\'));

    // Overloads are told apart by the names of their inputs.
    private Component Declaration(Component bound)
    {
        var named = port.PortType.All("operation").Where(operation => operation["name"] == bound.Name).ToList();
        if (named.Count > 1)
            named = named.FindAll(operation => operation.Child("input")?["name"] == bound.Child("input")?["name"]);
        return named is [var only]
            ? only
            : throw bound.Error($"the port type has {named.Count} operations that fit {bound.Name}");
    }

    private List<Component> BodyParts(Component declared, Component? bound)
    {
        var body = bound?.Soap("body");
        if (body?["use"] == "encoded")
            throw body.Error("it uses the SOAP encoding, and only literal messages are supported");
        if (bound is not null && body is null && bound.Node.Elements.Any(e => e.Name!.LocalName == "multipartRelated"))
            throw bound.Error("it uses MIME attachments, which are not supported");

        var listed = body?["parts"] is { } names ? XmlChars.Tokens(names) : null;
        var parts = definitions.Find("message", declared, "message").All("part").Except(Headers(bound));
        return [.. parts.Where(part => listed is null || listed.Contains(part.Name))];
    }

    private IEnumerable<Component> Headers(Component? bound) =>
        from header in bound?.All(SoapNamespaces.Binding, "header") ?? []
        let name = header.Require("part")
        select definitions.Find("message", header, "message").All("part").FirstOrDefault(part => part.Name == name)
            ?? throw header.Error($"the message has no part {Errors.Quote(name)}");

    private SoapMessage Response(Component bound, List<Component> parts, bool isRpc, bool isWrapped)
    {
        var message = isRpc
            ? Rpc($"{bound.Name}Response", bound.Child("output"), parts)
            : (isWrapped && parts is [var only] ? fields.Unwrap(only) : null) ?? Bare(parts);
        if (message.Fields.Length <= 1)
            return message;

        // Several results keep their elements, which tell them apart.
        var names = message.Wrapper is { } wrapper ? [wrapper] : message.Fields.Select(field => field.Name);
        return new SoapMessage(null, [.. names.Select(FieldReader.OfElement)]);
    }

    private SoapMessage Rpc(string name, Component? bound, List<Component> parts) => new(
        new QName(bound?.Soap("body")?["namespace"] ?? port.PortType.TargetNamespace, name),
        FieldsOf(parts, isRpc: true));

    // WSDL does not mark the wrapped style. Toolkits know it by either of these names.
    private SoapMessage? Wrapped(string operation, List<Component> parts) =>
        parts is [var part] && part["element"] is not null
        && (part.Name == "parameters" || part.Reference("element").LocalName == operation)
            ? fields.Unwrap(part)
            : null;

    private SoapMessage Bare(List<Component> parts) => new(null, FieldsOf(parts, isRpc: false));

    private ImmutableArray<SoapField> FieldsOf(List<Component> parts, bool isRpc) =>
        [.. parts.Select(part => fields.OfPart(part, isRpc))];
}
