using System.Xml.Linq;
using Xylem.Conformance.Running;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Conformance.Qt3;

/// <summary>Maps the URIs that an environment names to the suite's files. No other URI leaves the machine.</summary>
internal sealed class EnvironmentResources(
    XElement environment, string? baseUri, EnvironmentSchemas schemas, SourceCache cache)
{
    public ResourceAccess Access => new() { AllowsNetwork = false, Resolver = Open };

    /// <summary>All <c>source</c> elements, with those inside collections.</summary>
    public IEnumerable<XElement> Sources => environment.Descendants(environment.Name.Namespace + "source");

    public Node Document(XElement source) => cache.Document(new Source(
        source.RequiredFile,
        UriOf(source),
        IsValidated(source) ? schemas.Compile() : null,
        source.Optional("validation") == "lax"));

    /// <summary>Parses a source through a projection; null if it is validated, or if a query can load it too.</summary>
    public Func<Projection?, Node>? Unread(XElement source) => IsValidated(source) || source.Optional("uri") is not null
        ? null
        : projection => DocumentParser.Load(UriOf(source), new ParseOptions
        {
            Access = new ResourceAccess { Resolver = uri => uri == UriOf(source) ? Trickle(source) : null },
            LoadsExternalEntities = true,
            Projection = projection,
        });

    public Node? FindDocument(string uri) => Find(Sources, uri) is { } source ? Document(source) : null;

    public (Stream Content, string? Encoding)? FindText(string uri) =>
        Find(environment.Children("resource"), uri) is { } resource
            ? (File.OpenRead(resource.RequiredFile), resource.Optional("encoding"))
            : null;

    /// <summary>The <c>collection</c> element for a URI, or for null that of the default collection.</summary>
    public XElement? FindCollection(string? uri) => environment.Children("collection").FirstOrDefault(collection =>
        uri == (collection.Optional("uri") is { Length: > 0 } own ? Uris.Resolve(own, baseUri) : null));

    private static bool IsValidated(XElement source) => source.Optional("validation") is "strict" or "lax";

    private static TrickleStream Trickle(XElement source) => new(File.ReadAllBytes(source.RequiredFile), 24);

    private FileStream? Open(string uri)
    {
        var schemaFiles = environment.Children("schema").Where(schema => schema.NamedFile is not null);
        var entry = Find(environment.Children("resource").Concat(Sources).Concat(schemaFiles), uri);
        return entry is null ? null : File.OpenRead(entry.RequiredFile);
    }

    private XElement? Find(IEnumerable<XElement> entries, string uri) =>
        entries.FirstOrDefault(entry => UriOf(entry) == uri);

    private string UriOf(XElement entry) =>
        entry.Optional("uri") is { } uri ? Uris.Resolve(uri, baseUri) : CatalogXml.FileUri(entry.RequiredFile);
}
