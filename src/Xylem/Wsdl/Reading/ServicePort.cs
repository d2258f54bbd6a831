namespace Xylem.Wsdl;

/// <summary>What the options of an import say. The endpoint is the name of a port, or an address.</summary>
internal sealed record ServiceOptions(string? Service = null, string? Endpoint = null, long Milliseconds = 100_000);

/// <summary>The port of a WSDL that an import calls.</summary>
internal sealed record ServicePort(Component Binding, Component PortType, string Address)
{
    public static ServicePort Choose(Definitions definitions, ServiceOptions options)
    {
        var address = IsHttp(options.Endpoint) ? options.Endpoint : null;
        var services = Named(definitions.Services, "service", options.Service, definitions);
        var ports = services.SelectMany(service => service.All("port")).Where(p => p.Soap("address") is not null);
        var candidates = Named([.. ports], "SOAP 1.1 port", address is null ? options.Endpoint : null, definitions);

        // Ports of one service that have the same operations are alternatives, so any will do.
        var port = candidates[0];
        if (candidates.Exists(other => other.Node.Parent != port.Node.Parent))
            throw definitions.Root.Error($"it has the services {NamesOf(services)}; choose one with fn:servicename");
        if (candidates.Exists(other => PortTypeOf(other) != PortTypeOf(port)))
            throw definitions.Root.Error($"it has the ports {NamesOf(candidates)}; choose one with fn:endpoint");

        return new(BindingOf(port), PortTypeOf(port), address ?? AddressOf(port.Soap("address")!));

        Component BindingOf(Component of) => definitions.Find("binding", of, "binding");

        Component PortTypeOf(Component of) => definitions.Find("portType", BindingOf(of), "type");
    }

    public static bool IsHttp(string? uri) =>
        Uri.TryCreate(uri, UriKind.Absolute, out var parsed) && parsed.Scheme is "http" or "https";

    private static List<Component> Named(List<Component> all, string kind, string? name, Definitions definitions)
    {
        if (all.Count == 0)
            throw definitions.Root.Error($"it has no {kind}");
        return all.FindAll(component => name is null || component["name"] == name) is { Count: > 0 } found
            ? found
            : throw definitions.Root.Error($"it has no {kind} {Errors.Quote(name)}, only {NamesOf(all)}");
    }

    private static string NamesOf(List<Component> components) => string.Join(", ", components.Select(c => c.Name));

    private static string AddressOf(Component address)
    {
        var location = address.Require("location");
        var absolute = IsHttp(address.Uri) && Uri.TryCreate(new Uri(address.Uri!), location, out var resolved)
            ? resolved.AbsoluteUri
            : location;
        return IsHttp(absolute)
            ? absolute
            : throw address.Error($"{Errors.Quote(location)} is no http or https address; give one with fn:endpoint");
    }
}
