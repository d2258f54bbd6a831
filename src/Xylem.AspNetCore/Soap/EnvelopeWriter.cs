using System.Text;
using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.AspNetCore;

/// <summary>Writes one SOAP 1.1 response or fault, in UTF-8.</summary>
internal sealed class EnvelopeWriter(Stream output)
{
    private static readonly NamespaceScope EnvelopeScope = NamespaceScope.Empty.Declare("soap", SoapNames.Envelope);
    private static readonly QName XsiType = new(Namespaces.SchemaInstance, "type", "xsi");
    private static readonly QName ItemName = new(SoapNames.Item);

    private readonly Serializer sink = Serializer.Create(output, SerializationParameters.None);

    /// <exception cref="XylemException">SENR0001: the result has an item that no element can hold.</exception>
    public void WriteResponse(SoapOperation operation, Sequence result)
    {
        var name = new QName(operation.Function.Name.NamespaceUri, $"{operation.Name}Response", "tns");
        var scope = EnvelopeScope.Declare(name.Prefix, name.NamespaceUri);
        Open(name, scope);
        if (operation.Result is { } part)
            WritePart(part, result, scope);
        Close();
    }

    public void WriteFault(SoapFaultException fault)
    {
        Open(SoapNames.InEnvelope("Fault"), EnvelopeScope);
        WriteAtomic(new QName("faultcode"), Item.QName(fault.Code), EnvelopeScope, hasType: false);
        WriteAtomic(new QName("faultstring"), Item.String(Legible(fault.Message)), EnvelopeScope, hasType: false);
        if (fault.ConcernsBody)
            WriteAtomic(new QName("detail"), Item.String(""), EnvelopeScope, hasType: false);
        Close();
    }

    private void Open(QName entry, NamespaceScope scope)
    {
        sink.StartElement(SoapNames.InEnvelope("Envelope"), EnvelopeScope);
        sink.StartElement(SoapNames.InEnvelope("Body"), EnvelopeScope);
        sink.StartElement(entry, scope);
    }

    private void Close()
    {
        sink.EndElement();
        sink.EndElement();
        sink.EndElement();
        sink.Complete();
    }

    private void WritePart(Part part, Sequence value, NamespaceScope scope)
    {
        if (!part.Type.IsSequence)
        {
            WriteItem(new QName(part.Name), value.Single, part.Type.Form, scope);
            return;
        }

        sink.StartElement(new QName(part.Name), scope);
        foreach (var item in value)
            WriteItem(ItemName, item, part.Type.Form, scope);
        sink.EndElement();
    }

    private void WriteItem(QName holder, Item item, ItemForm form, NamespaceScope scope)
    {
        if (item.Kind.IsAtomic)
        {
            WriteAtomic(holder, item, scope, hasType: form == ItemForm.Any && item.Kind != ItemKind.UntypedAtomic);
            return;
        }

        if (!item.IsNode || item.AsNode.Kind is NodeKind.Attribute or NodeKind.Namespace)
            throw ErrorCode.SENR0001.Error($"a SOAP response cannot hold {Describe.Item(item)}");

        sink.StartElement(holder, scope);
        foreach (var node in item.AsNode.Kind == NodeKind.Document ? item.AsNode.Children : [item.AsNode])
            node.WriteTo(sink);
        sink.EndElement();
    }

    private void WriteAtomic(QName holder, Item value, NamespaceScope scope, bool hasType)
    {
        if (hasType)
            scope = scope.Declare("xs", Namespaces.Schema).Declare(XsiType.Prefix, XsiType.NamespaceUri);
        var text = value.Kind == ItemKind.QName ? Bind(value.AsQName, ref scope) : value.StringValue;
        sink.StartElement(holder, scope);
        if (hasType)
            sink.Attribute(XsiType, Encoding.UTF8.GetBytes($"xs:{PartType.SchemaNameOf(value.Type)}"));
        if (text.Length > 0)
            sink.Text(Encoding.UTF8.GetBytes(text));
        sink.EndElement();
    }

    /// <summary>Gives a name's lexical form. Its holder is unqualified, so a namespace always needs a prefix.</summary>
    private static string Bind(QName name, ref NamespaceScope scope)
    {
        if (name.NamespaceUri.Length == 0)
            return name.LocalName;

        var isFree = name.Prefix is not ("" or "xmlns")
            && (scope.Find(name.Prefix) ?? name.NamespaceUri) == name.NamespaceUri;
        var prefix = name.NamespaceUri == Namespaces.Xml ? "xml" : isFree ? name.Prefix : "ns";
        scope = scope.Ensure(prefix, name.NamespaceUri);
        return $"{prefix}:{name.LocalName}";
    }

    // The reason may quote a request that was refused for a character that XML forbids.
    private static string Legible(string reason) => string.Concat(
        reason.EnumerateRunes().Select(rune => XmlChars.IsChar(rune.Value) ? rune : Rune.ReplacementChar));
}
