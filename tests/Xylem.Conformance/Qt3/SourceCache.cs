using System.Collections.Concurrent;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Schema;

namespace Xylem.Conformance.Qt3;

/// <summary>A source document: its file, the URI that queries know it by, and how it is validated.</summary>
internal sealed record Source(string File, string Uri, SchemaSet? Schemas, bool IsLax);

/// <summary>Loads each source document and each set of schemas once, for all cases and threads.</summary>
internal sealed class SourceCache
{
    private readonly ConcurrentDictionary<Source, Lazy<Node>> documents = new();
    private readonly ConcurrentDictionary<string, Lazy<SchemaSet>> schemaSets = new();

    public Node Document(Source source) => documents.GetOrAdd(source, key => new(() => Load(key))).Value;

    public SchemaSet Schemas(IReadOnlyList<SchemaSource> sources) => schemaSets
        .GetOrAdd(string.Join('\n', sources), _ => new(() => SchemaSet.Empty.With(sources, ResourceAccess.Default)))
        .Value;

    private static Node Load(Source source)
    {
        var access = new ResourceAccess { Resolver = uri => uri == source.Uri ? File.OpenRead(source.File) : null };
        var options = new ParseOptions { Access = access, LoadsExternalEntities = true };
        var document = DocumentParser.Load(source.Uri, options);
        return source.Schemas?.Validate(document, source.IsLax) ?? document;
    }
}
