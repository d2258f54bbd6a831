using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;

namespace Xylem.Wsdl;

/// <summary>Turns an answer into the result of its operation, or raises its fault.</summary>
internal sealed class ResponseReader(SoapOperation operation, ExecutionSettings settings)
{
    public Sequence Read(SoapAnswer answer)
    {
        if (answer.IsSuccess && answer.Body.Length == 0 && operation.ResultType == SequenceType.Empty)
            return Sequence.Empty;

        var body = FindBody(answer, out var flaw);
        if (body?.Element(SoapNamespaces.Envelope, "Fault") is { } fault)
            throw ErrorOf(fault);
        if (!answer.IsSuccess)
            throw SoapErrors.Unreachable(operation, $"the server answered {answer.Status} {answer.Reason}".TrimEnd());
        if (body is null)
            throw Wrong(flaw);
        return operation.Output is { Fields.IsEmpty: false } output ? ReadMessage(output, body.Value) : Sequence.Empty;
    }

    private Node? FindBody(SoapAnswer answer, out string flaw)
    {
        try
        {
            flaw = "it is not a SOAP 1.1 envelope";
            var envelope = Parse(answer).Element(SoapNamespaces.Envelope, "Envelope");
            return envelope?.Element(SoapNamespaces.Envelope, "Body");
        }
        catch (XylemException error) when (error.Is(ErrorCode.FODC0002))
        {
            flaw = $"it is not XML: {error.Message}";
            return null;
        }
    }

    private Node Parse(SoapAnswer answer)
    {
        var options = new ParseOptions
        {
            DepthLimit = settings.Parsing.DepthLimit,
            ExpansionLimit = settings.Parsing.ExpansionLimit,
            Cancellation = settings.Cancellation,
        };
        if (answer.Encoding is null || Encodings.Find(answer.Encoding) is not { } encoding
            || encoding is System.Text.UTF8Encoding)
            return DocumentParser.Parse(answer.Body, null, options);

        using var text = new StreamReader(answer.Body, encoding);
        return DocumentParser.Parse(text.ReadToEnd(), null, options);
    }

    private static XylemException ErrorOf(Node fault)
    {
        var code = Part("faultcode") is { } written ? written.ResolveName(written.StringValue) : null;
        var details = Part("detail")?.Children.Where(child => !child.IsBlank) ?? [];
        return new XylemException(
            code ?? new QName(SoapNamespaces.Envelope, "Server", "soap"),
            Part("faultstring")?.StringValue ?? "the service reports a fault")
        {
            ErrorObject = Sequence.From(details.Select(Detachment.Copy)),
        };

        // The parts should be in no namespace, but not every server knows it.
        Node? Part(string name) => fault.Elements.Where(part => part.Name!.LocalName == name).FirstOrNull();
    }

    private Sequence ReadMessage(SoapMessage message, Node body)
    {
        var parent = body;
        if (message.Wrapper is { } wrapper)
            parent = body.Elements.FirstOrNull() ?? throw Wrong($"it has no element {wrapper.LocalName}");

        var result = ReadFields(message.Fields, parent);
        return operation.ResultType.Matches(result)
            ? result
            : throw Wrong($"the result must be {operation.ResultType}, and it has {result.Count} items");
    }

    // An element that is passed over could be the result under another name, so none is.
    private Sequence ReadFields(ImmutableArray<SoapField> fields, Node parent)
    {
        var items = new SequenceBuilder();
        foreach (var element in parent.Elements)
        {
            var field = fields.FirstOrDefault(known => known.Name.LocalName == element.Name!.LocalName)
                ?? throw Wrong($"it has the element {element.Name!.LocalName} in place of {fields[0].Name.LocalName}");
            if (element.Attribute(Namespaces.SchemaInstance, "nil")?.Trim() is not ("true" or "1"))
                items.Add(ReadElement(field, element));
        }

        return items.Build();
    }

    private Sequence ReadElement(SoapField field, Node element) => field.Form switch
    {
        SoapForm.Atomic => ReadAtomic(element, ((AtomicItemType)field.Content.ItemType).Type),
        SoapForm.Element => Detachment.Copy(element),
        SoapForm.Children => Sequence.From(
            (field.Content.ItemType is KindTest ? element.Elements : element.Children).Select(Detachment.Copy)),
        SoapForm.List => ReadFields([field.Entry!], element),
        _ => ReadAny(element),
    };

    private Sequence ReadAny(Node element)
    {
        var name = element.Attribute(Namespaces.SchemaInstance, "type") is { } type ? element.ResolveName(type) : null;
        if (name is not null && BuiltInTypes.Find(name) is AtomicType { Kind: < ItemKind.Notation } atomic)
            return ReadAtomic(element, atomic);
        if (name is not null && name.NamespaceUri != Namespaces.Schema)
            return Detachment.Copy(element);
        if (element.Children.All(child => child.Kind == NodeKind.Text))
            return Item.Untyped(element.StringValue);

        return element.Children.Where(child => !child.IsBlank).Take(2).ToList() is [var only]
            ? Detachment.Copy(only)
            : Detachment.CopyAsDocument(element);
    }

    private Sequence ReadAtomic(Node element, SimpleType type)
    {
        if (element.Elements.Any())
            throw Wrong($"{element.Name!.LocalName} has elements in place of an {type}");
        return Casting.TryCast(Item.String(element.StringValue), type, element.Scope, out var value)
            ? value
            : throw Wrong($"{Errors.Quote(element.StringValue)} is not an {type}");
    }

    private XylemException Wrong(string cause) => SoapErrors.WrongAnswer(operation, cause);
}
