using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>
/// The output when no method is named: each item on its own line, in the form that is most useful in a terminal or
/// a pipe. An item-separator replaces the line ends between items, but not the last one.
/// </summary>
internal sealed class DisplayMethod : Serializer
{
    private readonly SerializationParameters parameters;
    private readonly CharacterExpander characters;
    private readonly string? separator;
    private Utf8Scratch scratch;
    private bool hasItems;

    public DisplayMethod(OutputBuffer output, SerializationParameters parameters)
        : base(output)
    {
        this.parameters = parameters;
        characters = new CharacterExpander(output, parameters);
        separator = parameters[Parameter.ItemSeparator];
        if (DeclarationRules.OfItem(parameters) is { } declaration)
            output.Write($"{declaration}\n");
    }

    private DocumentWriter Xml => field ??= DocumentWriter.ForXml(Output, parameters, declaration: null);

    private JsonMethod Json => field ??= new JsonMethod(Output, parameters, JsonEscaping.Readable);

    private AdaptiveMethod Adaptive => field ??= new AdaptiveMethod(Output, parameters);

    public override void Append(Item item)
    {
        BeginItem();
        if (item.Kind.IsAtomic)
            characters.Write(scratch.StringValue(item), Escaping.None);
        else if (item.IsNode)
            WriteNode(item.AsNode);
        else if (Json.CanWrite(item))
            Json.Write(item);
        else
            Adaptive.Write(item);
        EndItem();
    }

    protected override NodeSink BeginNode()
    {
        BeginItem();
        Xml.Begin();
        return Xml;
    }

    protected override void EndNode(NodeSink sink)
    {
        Xml.End();
        EndItem();
    }

    protected override void EndSequence()
    {
        if (hasItems && separator is not null)
            Output.Write('\n');
    }

    private void WriteNode(Node node)
    {
        switch (node.Kind)
        {
            case NodeKind.Text:
                characters.Write(node.Utf8Value, Escaping.None);
                break;
            case NodeKind.Attribute or NodeKind.Namespace:
                Adaptive.Write(node);
                break;
            default:
                Xml.Begin();
                Xml.Write(node);
                Xml.End();
                break;
        }
    }

    private void BeginItem()
    {
        if (hasItems && separator is not null)
            Output.Write(separator);
        hasItems = true;
    }

    private void EndItem()
    {
        if (separator is null)
            Output.Write('\n');
    }
}
