using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Cli.Messages;

/// <summary>Finds a name in a path that misses a document's elements only because they are in a namespace.</summary>
internal sealed class NamespaceHint : PlanMapper
{
    private readonly List<string> unprefixed = [];

    public NamespaceHint(QueryPlan plan) => Map(plan);

    /// <summary>What to tell the user, or null if no name misses in that way.</summary>
    public string? For(List<Node> documents)
    {
        foreach (var localName in unprefixed)
        {
            if (documents.Exists(document => document.Tree.Names.Find(new QName(localName)) != NameTable.NotFound
                && First(document, new KindTest(NodeKind.Element, "", localName)) is not null))
            {
                continue;
            }

            foreach (var document in documents)
            {
                if (First(document, new KindTest(NodeKind.Element, null, localName))?.Name is { } name)
                    return Advice(name);
            }
        }

        return null;
    }

    protected override PlanNode Visit(PlanNode node)
    {
        var mapped = MapChildren(node);
        if (node is Step { Test: KindTest { Kind: NodeKind.Element, NamespaceUri: "", LocalName: { } name } }
            && !unprefixed.Contains(name))
        {
            unprefixed.Add(name);
        }

        return mapped;
    }

    // A tree without namespaces is not searched.
    private static Node? First(Node document, KindTest test) =>
        (test.NamespaceUri is not null || document.Tree.Scopes is not null)
        && new AxisCursor(document, Axis.DescendantOrSelf, test).Next() is { IsPresent: true } item
            ? item.AsNode
            : null;

    private static string Advice(QName name) =>
        $"\"{name.LocalName}\" matches nothing, because those elements are in the namespace {name.NamespaceUri}; "
        + $"use --default-namespace '{name.NamespaceUri.Replace("'", @"'\''")}', or write *:{name.LocalName}";
}
