using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>
/// Sends a tree to an output method, without recursion, with the changes that need a look ahead: indentation, and
/// the meta element that names the content type in HTML.
/// </summary>
internal sealed class DocumentLayout(XmlMethod method, SerializationParameters parameters)
{
    private readonly bool indents = parameters.Indents;
    private readonly IndentationRules rules = new(method.Html, parameters);
    private readonly Stack<Level> outer = new();
    private Level level;

    // White space that is held until it is known whether a line break replaces it.
    private Node? heldSpace;

    /// <summary>Writes a document node, or an element as the only child of one.</summary>
    public void Write(Node root)
    {
        var tree = root.Tree;
        var breaksLines = indents && (root.Kind == NodeKind.Element || !IndentationRules.HasText(root));
        level = new Level { End = -1, Spacing = breaksLines ? Spacing.Indented : Spacing.Kept };
        method.BreaksProlog = breaksLines;
        method.Begin();

        for (int index = root.Kind == NodeKind.Document ? root.Index + 1 : root.Index, end = tree.EndOf(root.Index);
            index < end;)
        {
            index = Visit(new Node(tree, index));
            while (index == level.End)
                Close();
        }

        method.End();
    }

    // Gives the index of the next node to visit.
    private int Visit(Node node)
    {
        if (node.Kind == NodeKind.Text && level.Spacing == Spacing.Indented)
        {
            WriteHeldSpace();
            heldSpace = node;
        }
        else if (node.Kind != NodeKind.Element)
        {
            Separate(rules.FlowOf(node));
            node.WriteTo(method);
        }
        else if (!level.HasContentType || !method.Html!.IsContentTypeMeta(node))
        {
            return Open(node);
        }

        return node.Tree.EndOf(node.Index);
    }

    private int Open(Node element)
    {
        var (tree, flow) = (element.Tree, rules.FlowOf(element));
        Separate(flow);
        method.StartElement(element.Name!, element.Scope);
        var content = tree.ContentOf(element.Index);
        for (var index = element.Index + 1; index < content; index++)
            method.Attribute(tree.NameOf(index)!, tree.TextOf(index));

        var spacing = indents ? rules.SpacingOf(element, flow, level.Spacing) : Spacing.Frozen;
        outer.Push(level);
        level = new Level { End = tree.EndOf(element.Index), Spacing = spacing, Previous = Flow.Block };
        if (method.Html is { } html && html.NeedsContentType(element.Name!))
        {
            level.HasContentType = true;
            Separate(Flow.Block);
            html.WriteContentType(element, method);
        }

        return content;
    }

    private void Close()
    {
        Separate(Flow.Block, outer.Count - 1);
        method.EndElement();
        level = outer.Pop();
    }

    private void Separate(Flow next) => Separate(next, outer.Count);

    private void Separate(Flow next, int depth)
    {
        if (level.Spacing == Spacing.Indented && IndentationRules.AllowsBreak(level.Previous, next))
        {
            heldSpace = null;
            method.BreakLine(depth);
        }

        WriteHeldSpace();
        level.Previous = next;
    }

    private void WriteHeldSpace()
    {
        heldSpace?.WriteTo(method);
        heldSpace = null;
    }

    private struct Level
    {
        public int End;
        public Spacing Spacing;

        /// <summary>What was last written here; null at the start of the document.</summary>
        public Flow? Previous;
        public bool HasContentType;
    }
}
