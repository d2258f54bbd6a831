namespace Xylem.Model;

/// <summary>Names values in error messages.</summary>
internal static class Describe
{
    public static string Item(Item item) => item.Kind switch
    {
        ItemKind.Node => Node(item.AsNode),
        ItemKind.Map => "a map",
        ItemKind.Array => "an array",
        ItemKind.Function => item.AsFunction.Name is { } name
            ? $"the function {name}#{item.AsFunction.Arity}"
            : $"an anonymous function of arity {item.AsFunction.Arity}",
        _ => $"the {item.Type} {Errors.Quote(item.StringValue)}",
    };

    public static string Sequence(Sequence sequence) =>
        sequence.IsEmpty ? "an empty sequence"
        : sequence.IsMany ? $"a sequence of {sequence.Count} items"
        : Item(sequence.Single);

    private static string Node(Node node) => node.Kind switch
    {
        NodeKind.Document => "a document node",
        NodeKind.Element => $"the element <{node.Name!.Lexical}>",
        NodeKind.Attribute => $"the attribute @{node.Name!.Lexical}",
        NodeKind.Text => "a text node",
        NodeKind.Comment => "a comment",
        NodeKind.ProcessingInstruction => "a processing instruction",
        _ => "a namespace node",
    };
}
