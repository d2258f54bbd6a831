using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>fn:copy-of and fn:snapshot.</summary>
internal static class CopyFunctions
{
    [Function("xsl:copy-of-items($input as item()*) as item()*", Traits = FunctionTraits.HasEffects)]
    public static Sequence CopyOf(Sequence input) =>
        Sequence.From(input.ToArray().Select(item => item.IsNode ? (Item)Copy(item.AsNode) : item));

    [Function("xsl:snapshot($input as item()*) as item()*", Traits = FunctionTraits.HasEffects)]
    public static Sequence Snapshot(Sequence input) =>
        Sequence.From(input.ToArray().Select(item => item.IsNode ? (Item)Snapshot(item.AsNode) : item));

    private static Node Copy(Node node)
    {
        XsltCopier.RequireNamespaces(node, ConstructionModes.PreserveTypes | ConstructionModes.PreserveNamespaces);
        if (node.Kind > NodeKind.Element)
            return TreeBuilder.Leaf(node.Kind, node.Name, node.StringValue, node.Annotation);

        // The copy keeps any xml:base of its own, which is relative to what was around it.
        var builder = BuilderFor(node, node.Parent is { } parent ? parent.BaseUri : node.Tree.BaseUri);
        node.WriteTo(builder);
        return builder.Tree.Root;
    }

    private static Node Snapshot(Node node)
    {
        if (node.Parent is not { } parent)
            return Copy(node);

        var builder = BuilderFor(node, node.Tree.BaseUri);
        var parentIndex = 0;
        foreach (var ancestor in parent.Along(Axis.AncestorOrSelf).Reverse())
        {
            parentIndex = builder.Tree.Nodes.Count;
            Open(ancestor, builder);
        }

        var index = builder.Tree.Nodes.Count;
        if (node.Kind is not (NodeKind.Attribute or NodeKind.Namespace))
            node.WriteTo(builder);
        builder.EndOpenNodes();
        return node.Kind switch
        {
            NodeKind.Attribute => new Node(builder.Tree, parentIndex + node.Index - parent.Index),
            NodeKind.Namespace =>
                new Node(builder.Tree, parentIndex).Along(Axis.Namespace).First(each => each.Name == node.Name),
            _ => new Node(builder.Tree, index),
        };
    }

    private static TreeBuilder BuilderFor(Node original, string? baseUri) =>
        new() { Tree = { BaseUri = baseUri, UnparsedEntities = original.Tree.UnparsedEntities } };

    private static void Open(Node ancestor, TreeBuilder builder)
    {
        if (ancestor.Kind == NodeKind.Document)
        {
            builder.StartDocument();
            return;
        }

        // Without its content an ancestor no longer has its type.
        builder.StartElement(ancestor.Name!, ancestor.Scope, ancestor.Annotation is null ? null : Annotation.AnyType);
        foreach (var attribute in ancestor.Attributes)
            builder.Attribute(attribute.Name!, attribute.Utf8Value, attribute.Annotation);
    }
}
