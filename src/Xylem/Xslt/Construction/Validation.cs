using Xylem.Model;
using Xylem.Plans;
using Xylem.Schema;

namespace Xylem.Xslt;

/// <summary>What the validation and type attributes of an instruction ask for.</summary>
/// <param name="Element">The instruction.</param>
/// <param name="Mode">strip, preserve, lax or strict; the last if there is a type.</param>
/// <param name="Type">The type to validate against, or null.</param>
/// <param name="Schemas">The schemas of the package.</param>
internal sealed record Validation(XslElement Element, string Mode, SchemaType? Type, SchemaSet? Schemas)
{
    /// <summary>The modes to make the nodes with.</summary>
    public ConstructionModes Modes =>
        ConstructorInstructions.Stripping | (Mode == "preserve" ? ConstructionModes.PreserveTypes : 0);

    /// <summary>True if a schema is consulted, so that the nodes have to be built.</summary>
    public bool IsAssessed => Mode is "lax" or "strict";

    public static Validation Of(XslElement element, XslScope scope)
    {
        var (validation, type) = (element.Standard("validation"), element.Standard("type"));
        if (validation is not null && type is not null)
            throw element.Error(ErrorCode.XTSE1505, $"{element.Name.Lexical} cannot have both validation and type");

        var mode = type is not null ? "strict" : ModeOf(validation ?? element.Inherited("default-validation"));
        var features = scope.Package.Settings.Compiling.Features;
        if (!features.HasFlag(LanguageFeatures.SchemaAwareness) && mode is "strict" or "lax")
        {
            mode = mode == "lax" ? "strip"
                : throw element.Error(ErrorCode.XTSE1660, "validation needs schema awareness, which is switched off");
        }

        return new Validation(element, mode, type is null ? null : TypeOf(type, scope), scope.Package.Contexts.Schemas);
    }

    /// <summary>Validates the nodes that were made with <see cref="Modes"/>. Other items pass.</summary>
    public Plan Apply(Plan nodes) => IsAssessed
        ? new ValidateNodes(nodes.At(Element.Position), Schemas ?? SchemaSet.Empty, Mode == "lax", Type)
        {
            Position = Element.Position,
        }
        : nodes.At(Element.Position);

    /// <summary>A new document, validated.</summary>
    public Plan Document(Plan content) => Apply(new DocumentConstructor(content, Modes, Element.BaseUri));

    private static string ModeOf(XslAttribute? attribute) => attribute?.Token switch
    {
        null => "strip",
        "strip" or "preserve" or "lax" or "strict" => attribute.Token,
        _ => throw attribute.Invalid("strip, preserve, lax or strict"),
    };

    private static SchemaType TypeOf(XslAttribute attribute, XslScope scope)
    {
        var prefixes = scope.Package.Contexts.PrefixesFor(attribute.Owner);
        var type = ExpandedNames.Parse(attribute.Value, prefixes, prefixes.Find("")!, out _) is { } name
            ? (scope.Package.Contexts.Schemas ?? SchemaSet.Empty).FindType(name)
            : null;
        if (type is null)
            throw attribute.Error(ErrorCode.XTSE1520, $"there is no type named {Errors.Quote(attribute.Token)}");
        return type is ComplexType && attribute.Owner.Kind == "attribute"
            ? throw attribute.Error(ErrorCode.XTSE1530, $"an attribute cannot have the complex type {type}")
            : type;
    }
}
