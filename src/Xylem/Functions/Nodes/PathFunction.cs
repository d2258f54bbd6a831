using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

internal static class PathFunction
{
    private const string FunctionPrefix = $"Q{{{Namespaces.Functions}}}";

    [Function("fn:path($arg as node()?) as xs:string?", Focus = FocusArgument.Item)]
    public static string? Path(Node? target)
    {
        if (target is not { } node)
            return null;
        if (node.Kind == NodeKind.Document)
            return "/";

        var steps = new Stack<string>();
        for (; node.Parent is { } parent; node = parent)
            steps.Push(StepTo(node));
        steps.Push(node.Kind == NodeKind.Document ? "" : $"{FunctionPrefix}root()");
        return string.Join('/', steps);
    }

    private static string StepTo(Node node) => (node.Kind, node.Name) switch
    {
        (NodeKind.Element, { } name) => $"{name.Expanded}[{PositionOf(node)}]",
        (NodeKind.Attribute, { } name) => name.NamespaceUri.Length == 0 ? $"@{name.LocalName}" : $"@{name.Expanded}",
        (NodeKind.Namespace, { } name) => $"namespace::{name.LocalName}",
        (NodeKind.Namespace, null) => $"namespace::*[{FunctionPrefix}local-name()=\"\"]",
        var (kind, name) => $"{kind.Keyword}({name?.LocalName})[{PositionOf(node)}]",
    };

    // Among the siblings of its kind and name.
    private static int PositionOf(Node node)
    {
        var test = node.Name is { } name ? new KindTest(node.Kind, name) : new KindTest(node.Kind);
        var siblings = new AxisCursor(node.Parent!.Value, Axis.Child, test);
        var position = 1;
        while (siblings.Next().AsNode != node)
            position++;
        return position;
    }
}
