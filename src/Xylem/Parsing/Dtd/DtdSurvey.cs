using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>
/// Looks through a DTD before an XmlReader does, for what the reader does not tell and for what it would not
/// survive. Whether the declarations are well formed is left to the reader.
/// </summary>
internal sealed class DtdSurvey(ParameterEntities entities)
{
    // The reader recurses over a content model, and needs memory that grows with the square of its length.
    private const int DeepestContentModel = 200;
    private const int LongestContentModel = 20_000;

    private static readonly Annotation Id = new(BuiltInTypes.UntypedAtomic) { IsId = true };
    private static readonly Annotation IdRefs = new(BuiltInTypes.UntypedAtomic) { IsIdRefs = true };

    private readonly Dictionary<string, Dictionary<string, Annotation?>> attributes = [];
    private bool hasAnnotations;

    /// <summary>The public identifiers of the declared entities.</summary>
    public HashSet<string> PublicIds { get; } = [];

    public Dictionary<string, UnparsedEntity> UnparsedEntities { get; } = [];

    /// <summary>The elements that are declared with element content.</summary>
    public HashSet<string> ElementOnlyNames { get; } = [];

    public bool DeclaresElements { get; private set; }

    /// <summary>The annotation of an attribute that is declared as ID, IDREF or IDREFS.</summary>
    public Annotation? AnnotationOf(string element, string attribute) =>
        hasAnnotations ? attributes.GetValueOrDefault(element)?.GetValueOrDefault(attribute) : null;

    /// <summary>Reads a subset. The first declaration of an attribute or an entity is the one that counts.</summary>
    public void Read(DtdText subset)
    {
        var tokens = new DtdTokens(subset, entities);
        while (tokens.Next() is { } token)
        {
            var baseUri = tokens.BaseUri;
            DeclaresElements |= token == "<!ELEMENT";
            if (token == "<!ELEMENT")
                DeclareElement(tokens.RestOfDeclaration());
            else if (token == "<!ATTLIST")
                DeclareAttributes([.. tokens.RestOfDeclaration()]);
            else if (token == "<!ENTITY")
                DeclareEntity([.. tokens.RestOfDeclaration()], baseUri);
            else if (token == "<![" && tokens.Next() == "IGNORE")
                tokens.SkipIgnoredSection();
        }
    }

    private void DeclareElement(IEnumerable<string> tokens)
    {
        var (depth, separators) = (0, 0);
        List<string> head = [];
        foreach (var token in tokens)
        {
            if (head.Count < 3)
                head.Add(token);
            depth += token == "(" ? 1 : token == ")" ? -1 : 0;
            separators += token is "," or "|" ? 1 : 0;
            if (depth > DeepestContentModel || separators >= LongestContentModel)
            {
                throw ErrorCode.XPDY0130.Error(
                    $"a content model of the DTD has over {DeepestContentModel} levels or {LongestContentModel} names");
            }
        }

        if (head is [var name, "(", not ['#', ..]])
            ElementOnlyNames.Add(name);
    }

    // After the element's name, each definition is a name, a type, and a default.
    private void DeclareAttributes(string[] tokens)
    {
        for (var i = 1; i + 2 < tokens.Length; i++)
        {
            var annotation = tokens[i + 1] switch
            {
                "ID" => Id,
                "IDREF" or "IDREFS" => IdRefs,
                _ => null,
            };
            if (!attributes.TryGetValue(tokens[0], out var declared))
                attributes.Add(tokens[0], declared = []);
            hasAnnotations |= declared.TryAdd(tokens[i], annotation) && annotation is not null;
            while (i < tokens.Length && tokens[i] is not ("#REQUIRED" or "#IMPLIED" or ['"' or '\'', ..]))
                i++;
        }
    }

    private void DeclareEntity(string[] tokens, string? baseUri)
    {
        var isParameter = tokens is ["%", ..];
        var definition = isParameter ? tokens[1..] : tokens;
        var external = definition switch
        {
            [_, "SYSTEM", [_, .. var systemId, _], ..] => new ExternalId(null, systemId, baseUri),
            [_, "PUBLIC", [_, .. var publicId, _], [_, .. var systemId, _], ..] => new(publicId, systemId, baseUri),
            _ => null,
        };
        if (external?.PublicId is { } id)
            PublicIds.Add(id);
        if (!isParameter && external is not null && definition is [.., "NDATA", _])
            UnparsedEntities.TryAdd(definition[0], new(Uris.Resolve(external.SystemId, baseUri), external.PublicId));
        if (isParameter && external is not null)
            entities.Declare(definition[0], external);
        else if (isParameter && definition is [var name, [_, .. var literal, _]])
            entities.Declare(name, new DtdText(literal, baseUri));
    }
}
