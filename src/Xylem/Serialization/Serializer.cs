using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>Turns a sequence into text as its items arrive. It never closes the stream or writer it is given.</summary>
internal abstract class Serializer(OutputBuffer output) : SequenceSink
{
    private NodeSink? target;
    private int depth;

    protected OutputBuffer Output { get; } = output;

    /// <summary>Serializes as the specification says; the default method is xml.</summary>
    public static Serializer Create(Stream output, SerializationParameters parameters) =>
        ForMethod(OutputBuffer.Over(output, parameters), parameters);

    /// <summary>Writes characters. The encoding only decides which of them need a character reference.</summary>
    public static Serializer Create(TextWriter output, SerializationParameters parameters) =>
        ForMethod(OutputBuffer.Over(output, parameters), parameters);

    /// <summary>As the specification says if a method is named, and otherwise each item on its own line.</summary>
    public static Serializer CreateForDisplay(Stream output, SerializationParameters parameters) =>
        ForDisplay(OutputBuffer.Over(output, parameters), parameters);

    public static Serializer CreateForDisplay(TextWriter output, SerializationParameters parameters) =>
        ForDisplay(OutputBuffer.Over(output, parameters), parameters);

    public static string Serialize(Sequence value, SerializationParameters parameters)
    {
        using var text = new StringWriter();
        var serializer = Create(text, parameters);
        foreach (var item in value)
            serializer.Append(item);
        serializer.Complete();
        return text.ToString();
    }

    /// <summary>Ends the output and flushes it.</summary>
    public void Complete()
    {
        EndSequence();
        Output.Complete();
    }

    /// <summary>Passes on what has been written so far, as before an error is reported.</summary>
    public void Flush() => Output.Flush();

    public sealed override void StartDocument() => Enter().StartDocument();

    public sealed override void EndDocument()
    {
        target!.EndDocument();
        Leave();
    }

    public sealed override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null) =>
        Enter().StartElement(name, scope, annotation);

    public sealed override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        target!.Attribute(name, value, annotation);

    public sealed override void EndElement()
    {
        target!.EndElement();
        Leave();
    }

    public sealed override void Text(ReadOnlySpan<byte> text) => target!.Text(text);

    public sealed override void UnescapedText(ReadOnlySpan<byte> text) => target!.UnescapedText(text);

    public sealed override void Comment(ReadOnlySpan<byte> text) => target!.Comment(text);

    public sealed override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        this.target!.ProcessingInstruction(target, text);

    /// <summary>Gives the sink for an item that comes as events. By default it is built and then appended.</summary>
    protected virtual NodeSink BeginNode() => new TreeBuilder();

    protected virtual void EndNode(NodeSink sink) => Append(((TreeBuilder)sink).Tree.Root);

    protected virtual void EndSequence()
    {
    }

    private static Serializer ForDisplay(OutputBuffer output, SerializationParameters parameters) =>
        parameters.Method is null ? new DisplayMethod(output, parameters) : ForMethod(output, parameters);

    private static Serializer ForMethod(OutputBuffer output, SerializationParameters parameters) =>
        parameters.Method switch
        {
            "json" => new JsonMethod(output, parameters),
            "adaptive" => new AdaptiveMethod(output, parameters),
            _ => new SequenceNormalizer(output, DocumentWriter.For(output, parameters), parameters),
        };

    private NodeSink Enter() => depth++ == 0 ? target = BeginNode() : target!;

    private void Leave()
    {
        if (--depth == 0)
            EndNode(target!);
    }
}
