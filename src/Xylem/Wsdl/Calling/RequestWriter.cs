using System.Text;
using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.Wsdl;

/// <summary>Writes the envelope of a call. It goes through the serializer, so a value is never markup.</summary>
internal sealed class RequestWriter(Serializer output)
{
    private static readonly NamespaceScope Top = NamespaceScope.Empty.Declare("soap", SoapNamespaces.Envelope);

    public static byte[] Write(SoapOperation operation, Sequence[] arguments)
    {
        using var bytes = new MemoryStream();
        var serializer = Serializer.Create(bytes, SerializationParameters.None);
        new RequestWriter(serializer).WriteEnvelope(operation, arguments);
        serializer.Complete();
        return bytes.ToArray();
    }

    /// <summary>Gives a name a prefix that is free or already has its namespace.</summary>
    private static QName Bind(QName name, ref NamespaceScope scope, string preferred = "ns")
    {
        var prefix = name.NamespaceUri switch { "" => "", Namespaces.Xml => "xml", _ => preferred };
        for (var n = 1; prefix != "" && scope.Find(prefix) is { } taken && taken != name.NamespaceUri; n++)
            prefix = FormattableString.Invariant($"{preferred}{n}");
        scope = scope.Ensure(prefix, name.NamespaceUri);
        return new QName(name.NamespaceUri, name.LocalName, prefix);
    }

    private void WriteEnvelope(SoapOperation operation, Sequence[] arguments)
    {
        StartOwn("Envelope");
        if (!operation.Headers.IsEmpty)
        {
            StartOwn("Header");
            WriteMessage(new SoapMessage(null, operation.Headers), arguments[operation.Input.Fields.Length..]);
            output.EndElement();
        }

        StartOwn("Body");
        WriteMessage(operation.Input, arguments);
        output.EndElement();
        output.EndElement();
    }

    private void WriteMessage(SoapMessage message, Sequence[] arguments)
    {
        var scope = message.Wrapper is null ? Top : Start(message.Wrapper, Top);
        foreach (var (field, argument) in message.Fields.Zip(arguments))
            WriteField(field, argument, scope);
        if (message.Wrapper is not null)
            output.EndElement();
    }

    private void WriteField(SoapField field, Sequence value, NamespaceScope scope)
    {
        // An empty list is sent as one, where leaving it out would make it null.
        var mayBeHollow = field is { IsRepeated: false, Content.Occurrence.AllowsZero: true }
            && (field.Form == SoapForm.List || !field.IsOptional);
        if (field.IsRepeated && !value.IsEmpty)
        {
            foreach (var item in value)
                WriteElement(field, item, scope);
        }
        else if (!value.IsEmpty || mayBeHollow)
        {
            WriteElement(field, value, scope);
        }
        else if (!field.IsOptional)
        {
            StartWith(field.Name, scope, "nil", "true");
            output.EndElement();
        }
    }

    private void WriteElement(SoapField field, Sequence value, NamespaceScope scope)
    {
        if (field.Form == SoapForm.List)
            WriteField(field.Entry!, value, Start(field.Name, scope));
        else if (field.Form == SoapForm.Element)
            WriteRenamed(field.Name, value.Single.AsNode);
        else if (field.Form == SoapForm.Children || value.Single.IsNode)
            WriteChildren(field.Name, value, scope);
        else
            WriteAtomic(field, value.Single, scope);
        output.EndElement();
    }

    private void WriteRenamed(QName name, Node element)
    {
        Start(name, element.Scope);
        foreach (var attribute in element.Attributes)
            output.Attribute(attribute.Name!, attribute.Utf8Value);
        foreach (var child in element.Children)
            child.WriteTo(output);
    }

    private void WriteChildren(QName name, Sequence nodes, NamespaceScope scope)
    {
        Start(name, scope);
        foreach (var item in nodes)
        {
            var node = item.AsNode;
            if (node.Kind is NodeKind.Attribute or NodeKind.Namespace)
                throw ErrorCode.XPTY0004.Error($"{node} cannot be sent as {name.LocalName} without its element");
            foreach (var child in node.Kind == NodeKind.Document ? node.Children : [node])
                child.WriteTo(output);
        }
    }

    private void WriteAtomic(SoapField field, Item value, NamespaceScope scope)
    {
        if (value.Reference is FunctionItem)
            throw ErrorCode.XPTY0004.Error($"{value} cannot be sent as {field.Name.LocalName}");
        if (field is { Form: SoapForm.Atomic, Content.ItemType: AtomicItemType required })
            value = Casting.Cast(value, required.Type).Single;

        var text = value.Kind == ItemKind.QName ? Bind(value.AsQName, ref scope, "q").Lexical : value.StringValue;
        if (field.Form == SoapForm.Any && value.Kind != ItemKind.UntypedAtomic)
        {
            var type = Bind(BuiltInNameOf(value.Type), ref scope, "xs").Lexical;
            StartWith(field.Name, scope, "type", type);
        }
        else
        {
            Start(field.Name, scope);
        }

        output.Text(Encoding.UTF8.GetBytes(text));
    }

    // The service knows none of the query's own types.
    private static QName BuiltInNameOf(SchemaType type)
    {
        while (type.Name?.NamespaceUri != Namespaces.Schema)
            type = type.BaseType!;
        return type.Name;
    }

    private void StartOwn(string name) => output.StartElement(new QName(SoapNamespaces.Envelope, name, "soap"), Top);

    private NamespaceScope Start(QName name, NamespaceScope scope)
    {
        var bound = Bind(name, ref scope);
        output.StartElement(bound, scope);
        return scope;
    }

    private void StartWith(QName name, NamespaceScope scope, string instanceAttribute, string value)
    {
        var attribute = Bind(new QName(Namespaces.SchemaInstance, instanceAttribute), ref scope, "xsi");
        Start(name, scope);
        output.Attribute(attribute, Encoding.UTF8.GetBytes(value));
    }
}
