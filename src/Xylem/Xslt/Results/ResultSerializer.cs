using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.Xslt;

/// <summary>
/// Serializes a final result with the defaults of XSLT. These depend on its first element, so what comes before that is
/// held back.
/// </summary>
/// <param name="stated">What the stylesheet says.</param>
/// <param name="create">Makes the real serializer.</param>
/// <param name="overrides">What the host says.</param>
internal sealed class ResultSerializer(
    SerializationParameters stated,
    Func<SerializationParameters, Serializer> create,
    SerializationParameters? overrides = null) : SequenceSink
{
    private readonly List<Action<Serializer>> held = [];
    private Serializer? serializer;

    /// <summary>False for the implicit result of an XSLT 1.0 stylesheet.</summary>
    public bool MayChooseXhtml { get; set; } = true;

    /// <summary>True once an element or a text has come.</summary>
    public bool HasBegun => serializer is not null;

    /// <summary>Replaces what the stylesheet says, before anything is written.</summary>
    public void Reformat(SerializationParameters parameters) => (stated, MayChooseXhtml) = (parameters, true);

    /// <summary>Ends the output and flushes it.</summary>
    public void Complete() => Begin(null).Complete();

    /// <summary>Passes on what has been written so far, as before an error is reported.</summary>
    public void Flush() => serializer?.Flush();

    public override void Append(Item item)
    {
        if (serializer is null && item.IsNode && Decisive(item.AsNode) is null)
            held.Add(later => later.Append(item));
        else
            (serializer ?? Begin(item.IsNode ? Decisive(item.AsNode)?.Name : null)).Append(item);
    }

    public override void StartDocument() => Pass(static target => target.StartDocument());

    public override void EndDocument() => Pass(static target => target.EndDocument());

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null) =>
        (serializer ?? Begin(name)).StartElement(name, scope, annotation);

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        serializer!.Attribute(name, value, annotation);

    public override void EndElement() => serializer!.EndElement();

    public override void Text(ReadOnlySpan<byte> text)
    {
        if (serializer is null && IsBlank(text))
            Hold(text, static (target, copy) => target.Text(copy));
        else
            (serializer ?? Begin(null)).Text(text);
    }

    // Such text is often a doctype, which says nothing against the html method.
    public override void UnescapedText(ReadOnlySpan<byte> text)
    {
        if (serializer is null)
            Hold(text, static (target, copy) => target.UnescapedText(copy));
        else
            serializer.UnescapedText(text);
    }

    public override void Comment(ReadOnlySpan<byte> text)
    {
        if (serializer is null)
            Hold(text, static (target, copy) => target.Comment(copy));
        else
            serializer.Comment(text);
    }

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        Hold(text, (later, copy) => later.ProcessingInstruction(target, copy));

    private static bool IsBlank(ReadOnlySpan<byte> text) => !text.ContainsAnyExcept(" \t\r\n"u8);

    // The first node that settles the method.
    private static Node? Decisive(Node node) => node.Kind switch
    {
        NodeKind.Document => node.Children.Select(Decisive).FirstOrDefault(found => found is not null),
        NodeKind.Comment or NodeKind.ProcessingInstruction => null,
        NodeKind.Text when IsBlank(node.Utf8Value) => null,
        _ => node,
    };

    private static SerializationParameters DefaultsOf(string method) => SerializationParameters.None
        .With(Parameter.Method, method)
        .With(Parameter.Indent, method is "html" or "xhtml" ? "yes" : "no")
        .With(Parameter.OmitXmlDeclaration, "no");

    private void Hold(ReadOnlySpan<byte> text, Action<Serializer, byte[]> write)
    {
        var copy = text.ToArray();
        Pass(target => write(target, copy));
    }

    private void Pass(Action<Serializer> write)
    {
        if (serializer is null)
            held.Add(write);
        else
            write(serializer);
    }

    private Serializer Begin(QName? firstElement)
    {
        if (serializer is not null)
            return serializer;

        var parameters = stated.OverriddenBy(overrides ?? SerializationParameters.None);
        serializer = create(DefaultsOf(parameters.Method ?? MethodFor(firstElement)).OverriddenBy(parameters));
        held.ForEach(write => write(serializer));
        return serializer;
    }

    private string MethodFor(QName? element) => element switch
    {
        { NamespaceUri: "" } when element.LocalName.Equals("html", StringComparison.OrdinalIgnoreCase) => "html",
        { NamespaceUri: Namespaces.Xhtml, LocalName: "html" } when MayChooseXhtml => "xhtml",
        _ => "xml",
    };
}
