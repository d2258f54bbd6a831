using System.Net;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>
/// The attributes that a DTD declares as ID, IDREF or IDREFS. It reads only declarations that an XmlReader has
/// accepted, so it checks nothing, and its parameter entities are known to expand within bounds.
/// </summary>
/// <param name="externalTexts">The text of each external parameter entity, by its system identifier.</param>
internal sealed class AttributeTypes(IReadOnlyDictionary<string, string> externalTexts)
{
    private static readonly Annotation Id = new(BuiltInTypes.UntypedAtomic) { IsId = true };
    private static readonly Annotation IdRefs = new(BuiltInTypes.UntypedAtomic) { IsIdRefs = true };

    private readonly Dictionary<(string Element, string Attribute), Annotation?> declared = [];
    private readonly Dictionary<string, string> parameterEntities = [];
    private bool hasAnnotations;

    public Annotation? AnnotationOf(string element, string attribute) =>
        hasAnnotations ? declared.GetValueOrDefault((element, attribute)) : null;

    /// <summary>Reads a subset. The first declaration of an attribute or an entity is the one that counts.</summary>
    public void Read(string subset)
    {
        var tokens = new DtdTokens(subset, parameterEntities);
        while (tokens.Next() is { } token)
        {
            if (token == "<!ATTLIST")
                DeclareAttributes(tokens.RestOfDeclaration());
            else if (token == "<!ENTITY")
                DeclareEntity(tokens.RestOfDeclaration());
            else if (token == "<![" && tokens.Next() == "IGNORE")
                tokens.SkipIgnoredSection();
        }
    }

    // Each definition is a name, a type, and a default.
    private void DeclareAttributes(List<string> tokens)
    {
        for (var i = 1; i + 2 < tokens.Count; i++)
        {
            var annotation = tokens[i + 1] switch
            {
                "ID" => Id,
                "IDREF" or "IDREFS" => IdRefs,
                _ => null,
            };
            hasAnnotations |= declared.TryAdd((tokens[0], tokens[i]), annotation) && annotation is not null;
            while (i < tokens.Count && tokens[i] is not ("#REQUIRED" or "#IMPLIED" or ['"' or '\'', ..]))
                i++;
        }
    }

    private void DeclareEntity(List<string> tokens)
    {
        if (tokens is ["%", var name, "SYSTEM" or "PUBLIC", .., [_, .. var systemId, _]])
            parameterEntities.TryAdd(name, externalTexts.GetValueOrDefault(systemId, ""));
        else if (tokens is ["%", var internalName, [_, .. var value, _]])
            parameterEntities.TryAdd(internalName, ReplacementText(value));
    }

    // Named references to general entities are left as they are, so only the numeric ones are decoded.
    private string ReplacementText(string value)
    {
        var parts = value.Split('%');
        var text = parts.Select((part, i) => i > 0 && part.Split(';', 2) is [var name, var rest]
            ? parameterEntities.GetValueOrDefault(name) + Decode(rest)
            : Decode(part));
        return string.Concat(text);

        static string Decode(string part) => WebUtility.HtmlDecode(part.Replace("&", "&amp;").Replace("&amp;#", "&#"));
    }
}
