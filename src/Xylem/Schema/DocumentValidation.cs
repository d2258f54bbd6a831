using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Schema;

/// <summary>How a host validates its input documents.</summary>
internal sealed record DocumentValidation
{
    public SchemaSet Schemas { get; init; } = SchemaSet.Empty;

    public bool IsLax { get; init; }

    /// <summary>
    /// Also loads what xsi:schemaLocation and xsi:noNamespaceSchemaLocation name, for the namespaces for which
    /// <see cref="Schemas"/> has no schema.
    /// </summary>
    public bool FollowsSchemaLocations { get; init; }

    /// <summary>Parses and validates a document. Errors have their lines and columns.</summary>
    public Node Load(string uri, ParseOptions options) =>
        Validate(DocumentParser.Load(uri, options with { KeepsLocations = true }), options.Access);

    /// <summary>Gives a validated copy of a document, with the same document URI.</summary>
    public Node Validate(Node document, ResourceAccess access)
    {
        var schemas = FollowsSchemaLocations ? Schemas.With(Hints(document), access) : Schemas;
        var validated = schemas.Validate(document, IsLax);
        validated.Tree.DocumentUri = document.Tree.DocumentUri;
        if (DocumentOrigin.Of(document.Tree) is { } origin)
            (origin with { IsValidated = true }).AttachTo(validated.Tree);
        return validated;
    }

    private IEnumerable<SchemaSource> Hints(Node document) => document
        .Along(Axis.DescendantOrSelf, new KindTest(NodeKind.Element))
        .SelectMany(HintsOn)
        .DistinctBy(hint => hint.TargetNamespace)
        .Where(hint => !Schemas.Has(hint.TargetNamespace!) && hint.TargetNamespace != Namespaces.Xml);

    private static IEnumerable<SchemaSource> HintsOn(Node element)
    {
        if (element.Attribute(Namespaces.SchemaInstance, "noNamespaceSchemaLocation") is { } location)
            yield return new SchemaSource("", Uris.Resolve(XmlChars.Trim(location), element.BaseUri));
        if (element.Attribute(Namespaces.SchemaInstance, "schemaLocation") is not { } pairs)
            yield break;

        foreach (var pair in XmlChars.Tokens(pairs).Chunk(2))
        {
            if (pair.Length < 2)
            {
                throw ValidationErrors.Invalid(
                    element, "schema_reference", $"xsi:schemaLocation has no location for {Errors.Quote(pair[0])}");
            }

            yield return new SchemaSource(pair[0], Uris.Resolve(pair[1], element.BaseUri));
        }
    }
}
