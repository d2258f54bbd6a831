using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>What the validation and type attributes of an instruction ask for.</summary>
internal sealed record Validation(XslElement Element, string Mode)
{
    /// <summary>The modes to make the nodes with.</summary>
    public ConstructionModes Modes =>
        ConstructorInstructions.Stripping | (Mode == "preserve" ? ConstructionModes.PreserveTypes : 0);

    public static Validation Of(XslElement element, XslScope scope)
    {
        var mode = (element.Standard("validation") ?? element.Inherited("default-validation"))?.Token ?? "strip";
        return mode == "strict" || element.Standard("type") is not null
            ? throw element.Error(ErrorCode.XTSE1660, "validation needs a schema")
            : new Validation(element, mode);
    }

    /// <summary>Validates the nodes that were made with <see cref="Modes"/>.</summary>
    public Plan Apply(Plan nodes) => nodes.At(Element.Position);

    /// <summary>A new document, validated.</summary>
    public Plan Document(Plan content) => Apply(new DocumentConstructor(content, Modes, Element.BaseUri));
}
