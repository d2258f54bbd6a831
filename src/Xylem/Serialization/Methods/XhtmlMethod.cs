using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>The xhtml output method: XML that a reader of HTML understands too.</summary>
internal sealed class XhtmlMethod(OutputBuffer output, SerializationParameters parameters) : HtmlFamilyMethod(
    output, parameters, DeclarationRules.OfDocument(parameters), new HtmlRules(parameters, isXhtml: true))
{
    private readonly XmlEscaping escaping = XmlEscaping.ForXhtmlAttributes(parameters[Parameter.Version] == "1.1");

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        WriteAttribute(name, value, escaping);

    public override void EndElement() =>
        Close(!InStartTag || !Rules.IsVoid(Current.Name) ? default : Rules.IsHtml5 ? "/>"u8 : " />"u8);

    protected override string? DoctypeFor(QName root) =>
        base.DoctypeFor(root) ?? (NeedsHtml5Doctype(root) ? default(Doctype).Declare(root.LocalName) : null);
}
