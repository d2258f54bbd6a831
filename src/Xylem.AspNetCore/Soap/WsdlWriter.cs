using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Xylem.AspNetCore;

/// <summary>Describes a service in WSDL 1.1, with one rpc/literal binding to SOAP 1.1.</summary>
internal sealed class WsdlWriter(SoapService service)
{
    private const string HttpTransport = "http://schemas.xmlsoap.org/soap/http";

    private static readonly XNamespace Wsdl = "http://schemas.xmlsoap.org/wsdl/";
    private static readonly XNamespace Soap = "http://schemas.xmlsoap.org/wsdl/soap/";
    private static readonly XmlWriterSettings Settings = new() { Indent = true, Encoding = new UTF8Encoding(false) };

    private readonly WsdlTypes types = new();

    public void Write(Stream output, string address)
    {
        using var writer = XmlWriter.Create(output, Settings);
        Definitions(address).Save(writer);
    }

    private XElement Definitions(string address)
    {
        // The schema comes first, but holds the types that the messages turn out to need.
        var messages = service.Operations.SelectMany(Messages).ToList();
        return Named(
            "definitions",
            service.Name,
            new XAttribute("targetNamespace", service.Namespace),
            new XAttribute(XNamespace.Xmlns + "wsdl", Wsdl),
            new XAttribute(XNamespace.Xmlns + "soap", Soap),
            new XAttribute(XNamespace.Xmlns + "xs", Namespaces.Schema),
            new XAttribute(XNamespace.Xmlns + "tns", service.Namespace),
            new XElement(Wsdl + "types", types.Schema(service.Namespace)),
            messages,
            Named("portType", $"{service.Name}PortType", service.Operations.Select(AbstractOperation)),
            Binding(),
            Named("service", service.Name, Port(address)));
    }

    private XElement[] Messages(SoapOperation operation) =>
    [
        Named("message", $"{operation.Name}Request", operation.Parameters.Select(Part)),
        Named("message", $"{operation.Name}Response", operation.Result is { } result ? Part(result) : null),
    ];

    private XElement Part(Part part) => Named("part", part.Name, new XAttribute("type", types.NameOf(part.Type)));

    private static XElement AbstractOperation(SoapOperation operation) => Named(
        "operation",
        operation.Name,
        new XElement(Wsdl + "input", new XAttribute("message", $"tns:{operation.Name}Request")),
        new XElement(Wsdl + "output", new XAttribute("message", $"tns:{operation.Name}Response")));

    private XElement Binding() => Named(
        "binding",
        $"{service.Name}Binding",
        new XAttribute("type", $"tns:{service.Name}PortType"),
        new XElement(Soap + "binding", new XAttribute("style", "rpc"), new XAttribute("transport", HttpTransport)),
        service.Operations.Select(BoundOperation));

    private XElement BoundOperation(SoapOperation operation) => Named(
        "operation",
        operation.Name,
        new XElement(Soap + "operation", new XAttribute("soapAction", "")),
        new XElement(Wsdl + "input", LiteralBody()),
        new XElement(Wsdl + "output", LiteralBody()));

    private XElement LiteralBody() =>
        new(Soap + "body", new XAttribute("use", "literal"), new XAttribute("namespace", service.Namespace));

    private XElement Port(string address) => Named(
        "port",
        service.EndpointName,
        new XAttribute("binding", $"tns:{service.Name}Binding"),
        new XElement(Soap + "address", new XAttribute("location", address)));

    private static XElement Named(string kind, string name, params object?[] content) =>
        new(Wsdl + kind, new XAttribute("name", name), content);
}
