using Xylem.Model;

namespace Xylem.Wsdl;

/// <summary>Finds the XQuery type of a part or an element. It looks no deeper into a schema than that needs.</summary>
internal sealed class FieldReader(Definitions definitions)
{
    private const int LongestDerivation = 100;

    private static readonly KindTest AnyElement = new(NodeKind.Element);

    public static SoapField OfElement(QName name) => new(name, SoapForm.Element, AnyElement.One);

    public SoapField OfPart(Component part, bool isRpc)
    {
        if (part["element"] is null)
        {
            part.Require("type");
            return Of(new QName(part.Name), part, mayBeList: true);
        }

        var element = definitions.Find("element", part, "element");
        var field = Of(part.Reference("element"), element, mayBeList: false) with
        {
            IsNillable = element.Has("nillable"),
        };
        return isRpc ? ListOf(new QName(part.Name), field) : field;
    }

    /// <summary>The children of a part's element as fields, or null if it is no plain row of elements.</summary>
    public SoapMessage? Unwrap(Component part) =>
        part["element"] is not null
        && ComplexTypeOf(definitions.Find("element", part, "element")) is { } type
        && !type.Has("mixed")
        && ParticlesOf(type) is { } particles
        && particles.TrueForAll(particle => particle.Kind == "element")
            ? new SoapMessage(part.Reference("element"), [.. particles.Select(p => OfParticle(p, mayBeList: true))])
            : null;

    private static SoapField ListOf(QName name, SoapField entry) => new(name, SoapForm.List, entry.ValueType, entry);

    private static bool IsRepeated(Component particle) => particle["maxOccurs"] is not (null or "0" or "1");

    private static bool IsOptional(Component particle) => particle["minOccurs"] == "0";

    /// <summary>Gives null for a type that has attributes, a base, a choice or a group that may repeat.</summary>
    private static List<Component>? ParticlesOf(Component type) => type.Children.ToList() switch
    {
        [] => [],
        [{ Kind: "sequence" or "all" } group] when !IsRepeated(group) && !IsOptional(group) =>
            [.. group.Children.Where(particle => particle["maxOccurs"] != "0")],
        _ => null,
    };

    private static QName NameOf(Component particle)
    {
        if (particle["ref"] is not null)
            return particle.Reference("ref");

        var schema = particle.Node.Along(Axis.Ancestor).Where(node => node.Name?.LocalName == "schema").FirstOrNull();
        var form = particle["form"] ?? schema?.Attribute("", "elementFormDefault");
        return new QName(form == "qualified" ? particle.TargetNamespace : "", particle.Name);
    }

    private static SoapField OfBuiltIn(QName name, SchemaType type) => type switch
    {
        AtomicType { Kind: < ItemKind.Notation } atomic => new(name, SoapForm.Atomic, new AtomicItemType(atomic).One),
        ComplexType => new(name, SoapForm.Any, ItemType.Any.One),
        ListType or AtomicType { Kind: ItemKind.Notation } => new(name, SoapForm.Atomic, SequenceType.String),
        _ => new(name, SoapForm.Any, ItemType.AnyAtomic.One),
    };

    private static SoapField OfWildcard(QName name, Component wildcard, bool isMixed)
    {
        var occurrence = Occurrence.One
            | (IsOptional(wildcard) ? Occurrence.Zero : 0)
            | (IsRepeated(wildcard) ? Occurrence.Many : 0);
        return new(name, SoapForm.Children, isMixed ? ItemType.AnyNode.ZeroOrMore : new(AnyElement, occurrence));
    }

    private SoapField OfParticle(Component particle, bool mayBeList)
    {
        var element = particle["ref"] is null ? particle : definitions.Find("element", particle, "ref");
        return Of(NameOf(particle), element, mayBeList && !IsRepeated(particle)) with
        {
            IsOptional = IsOptional(particle),
            IsRepeated = IsRepeated(particle),
            IsNillable = element.Has("nillable"),
        };
    }

    private SoapField Of(QName name, Component declaration, bool mayBeList)
    {
        if (ComplexTypeOf(declaration) is not { } type)
            return OfBuiltIn(name, BuiltInTypeOf(declaration));

        return ParticlesOf(type) switch
        {
            [{ Kind: "any" } wildcard] => OfWildcard(name, wildcard, type.Has("mixed")),
            [{ Kind: "element" } entry] when mayBeList && !type.Has("mixed")
                && (IsRepeated(entry) || NameOf(entry).Is("", "item")) =>
                ListOf(name, OfParticle(entry, mayBeList: false)),
            _ => OfElement(name),
        };
    }

    private Component? ComplexTypeOf(Component declaration)
    {
        if (declaration["type"] is null)
            return declaration.Child("complexType");
        return declaration.Reference("type").NamespaceUri != Namespaces.Schema
            && definitions.Find("type", declaration, "type") is { Kind: "complexType" } type
                ? type
                : null;
    }

    /// <summary>The built-in type that a simple one restricts. Lists and unions are taken as their text.</summary>
    private SchemaType BuiltInTypeOf(Component declaration)
    {
        var (user, attribute) = (declaration, "type");
        for (var steps = 0; steps < LongestDerivation; steps++)
        {
            if (user[attribute] is not null && user.Reference(attribute) is { NamespaceUri: Namespaces.Schema } name)
                return BuiltInTypes.Find(name) ?? throw user.Error($"there is no type {name}");

            var type = user[attribute] is null ? user.Child("simpleType") : definitions.Find("type", user, attribute);
            if (type?.Child("restriction") is not { } restriction)
                return type is null ? BuiltInTypes.AnyType : BuiltInTypes.String;
            (user, attribute) = (restriction, "base");
        }

        throw declaration.Error("the type is derived from itself");
    }
}
