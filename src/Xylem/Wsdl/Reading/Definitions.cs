using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Wsdl;

/// <summary>The named components of a WSDL, and of the descriptions and schemas that it imports.</summary>
internal sealed class Definitions
{
    private const int MostDocuments = 1000;

    private readonly ParseOptions parsing;
    private readonly Dictionary<(string Kind, QName Name), Component> components = [];
    private readonly HashSet<(string? Uri, string? Includer)> read = [];
    private readonly List<Component> unreadSchemas = [];

    public Definitions(SourceText text, string? uri, ResourceAccess access)
    {
        parsing = new ParseOptions { Access = access, KeepsLocations = true, Failure = ErrorCode.XQST0059 };
        Root = RootOf(Parse(text, uri), uri);
        if (!Root.Node.Name!.Is(SoapNamespaces.Wsdl, "definitions"))
            throw Root.Error($"it starts with {Root.Kind}, not with the definitions of WSDL 1.1");

        read.Add((uri, null));
        for (Queue<Component> documents = new([Root]); documents.TryDequeue(out var document);)
        {
            Add(document);
            foreach (var import in document.All(SoapNamespaces.Wsdl, "import"))
            {
                if (Read(import, "location", null) is { } imported)
                    documents.Enqueue(imported);
            }
        }
    }

    public Component Root { get; }

    public List<Component> Services { get; } = [];

    /// <summary>The message, port type, binding, element or type that an attribute names.</summary>
    public Component Find(string kind, Component referrer, string attribute)
    {
        var name = referrer.Reference(attribute);
        Component? found;
        while (!components.TryGetValue((kind, name), out found))
        {
            if (kind is not ("element" or "type") || !ReadSchemaFor(name.NamespaceUri))
                throw referrer.Error($"there is no {kind} {name}");
        }

        return found;
    }

    private static Component RootOf(Node document, string? uri)
    {
        var root = document.Elements.First();
        return new Component(root, uri, root.Attribute("", "targetNamespace") ?? "");
    }

    private static string NamespaceOf(Component import) =>
        import.Kind == "import" ? import["namespace"] ?? "" : import.TargetNamespace;

    private Node Parse(SourceText text, string? uri)
    {
        try
        {
            return DocumentParser.Parse(text.Text, uri, parsing);
        }
        catch (XylemException error) when (error.Location is { } place)
        {
            error.Location = new SourceLocation(text.File, place.Line, place.Column);
            throw;
        }
    }

    private void Add(Component document)
    {
        if (document.Node.Name!.Is(Namespaces.Schema, "schema"))
        {
            unreadSchemas.AddRange(document.Children.Where(child => child["schemaLocation"] is not null));
        }
        else
        {
            Services.AddRange(document.All("service"));
            foreach (var schema in document.All("types").SelectMany(types => types.All(Namespaces.Schema, "schema")))
                Add(schema with { TargetNamespace = schema["targetNamespace"] ?? "" });
        }

        foreach (var child in document.Children)
        {
            var kind = child.Kind is "simpleType" or "complexType" ? "type" : child.Kind;
            if (child["name"] is { } name)
                components.TryAdd((kind, new QName(document.TargetNamespace, name)), child);
        }
    }

    // Schemas are read only when a name is missing, since many import well-known ones that no call needs.
    private bool ReadSchemaFor(string namespaceUri)
    {
        if (unreadSchemas.Count == 0)
            return false;

        var index = Math.Max(0, unreadSchemas.FindIndex(import => NamespaceOf(import) == namespaceUri));
        var import = unreadSchemas[index];
        unreadSchemas.RemoveAt(index);
        var includer = import.Kind == "import" ? null : import.TargetNamespace;
        if (Read(import, "schemaLocation", includer) is { } schema)
        {
            var adopts = includer is not null && schema.TargetNamespace.Length == 0;
            Add(adopts ? schema with { TargetNamespace = includer!, IsChameleon = true } : schema);
        }

        return true;
    }

    /// <summary>Gives null for a document that has been read before.</summary>
    private Component? Read(Component import, string attribute, string? includer)
    {
        var location = import.Require(attribute);
        try
        {
            var uri = Uris.IsAbsolute(location) ? location : Uris.Resolve(location, import.Uri);
            if (ServicePort.IsHttp(import.Uri) && !ServicePort.IsHttp(uri))
                throw import.Error($"a document from the network cannot import {uri}");
            if (read.Count >= MostDocuments)
                throw import.Error($"it imports more than {MostDocuments} documents");
            return read.Add((uri, includer)) ? RootOf(DocumentParser.Load(uri, parsing), uri) : null;
        }
        catch (XylemException error) when (error.Location is null)
        {
            throw import.Error(error.Message);
        }
    }
}
