using Xylem.Model;

namespace Xylem.Updates;

/// <summary>Names a node in a message, as in <c>/list/item[2]/@id</c>.</summary>
internal static class NodePath
{
    private const int MostSteps = 12;

    public static string Of(Tree tree, int index)
    {
        var path = "";
        for (var steps = 0; index > 0 && steps < MostSteps; index = tree.ParentOf(index), steps++)
            path = $"/{Step(tree, index)}{path}";
        return index > 0 || path.Length == 0 ? $"/{path}" : path;
    }

    private static string Step(Tree tree, int index)
    {
        var (kind, name) = (tree.KindOf(index), tree.NameOf(index));
        if (kind == NodeKind.Attribute)
            return $"@{name!.Lexical}";

        var position = 1;
        for (var sibling = tree.ParentOf(index) + 1; sibling < index; sibling = tree.EndOf(sibling))
            position += tree.KindOf(sibling) == kind && tree.NameOf(sibling) == name ? 1 : 0;
        var test = kind == NodeKind.Element ? name!.Lexical : $"{kind.Keyword}()";
        return position == 1 ? test : FormattableString.Invariant($"{test}[{position}]");
    }
}
