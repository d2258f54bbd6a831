using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;

namespace Xylem.Cli.Messages;

/// <summary>Finds a name in a path that misses a document's elements only because they are in a namespace.</summary>
internal sealed class NamespaceHint : PlanMapper
{
    private readonly List<string> unprefixed = [];

    public NamespaceHint(QueryPlan plan) => Map(plan);

    public static bool MayApplyTo(Node document) =>
        document.Tree.Scopes is not null || document.Tree.FindAttachment<TestedNames>() is not null;

    /// <summary>What to tell the user, or null if no name misses in that way.</summary>
    public string? For(List<Node> documents)
    {
        foreach (var localName in unprefixed)
        {
            var names = documents.SelectMany(document => NamesOf(document, localName)).ToList();
            if (names.Count > 0 && names.TrueForAll(name => name.NamespaceUri.Length > 0))
                return Advice(names[0]);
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

    // A projection drops the very elements that a path misses, but knows their names.
    private static IEnumerable<QName> NamesOf(Node document, string localName) =>
        document.Tree.FindAttachment<TestedNames>()?.Where(name => name.LocalName == localName)
        ?? First(document, "", localName).Concat(First(document, null, localName));

    private static IEnumerable<QName> First(Node document, string? namespaceUri, string localName) => document
        .Along(Axis.DescendantOrSelf, new KindTest(NodeKind.Element, namespaceUri, localName))
        .Take(1)
        .Select(element => element.Name!);

    private static string Advice(QName name) =>
        $"\"{name.LocalName}\" matches nothing, because those elements are in the namespace {name.NamespaceUri}; "
        + $"use --default-namespace '{name.NamespaceUri.Replace("'", @"'\''")}', or write *:{name.LocalName}";
}
