using System.Collections.Concurrent;
using System.Text;

namespace Xylem.Model;

/// <summary>Makes an element's namespace nodes when a query asks for them, and keeps them for their identity.</summary>
internal sealed class NamespaceNodes
{
    private readonly ConcurrentDictionary<int, Tree> byElement = new();

    public static Tree Of(Node element) =>
        element.Tree.Attachment(_ => new NamespaceNodes()).byElement.GetOrAdd(element.Index, _ => Create(element));

    private static Tree Create(Node element)
    {
        var tree = new Tree(0, 0) { Owner = element };
        foreach (var (prefix, uri) in element.Scope.Bindings().Prepend(("xml", Namespaces.Xml)))
        {
            var name = prefix.Length == 0 ? 0 : tree.Names.Intern(new QName(prefix));
            var text = Encoding.UTF8.GetBytes(uri);
            tree.Nodes.Add(NodeCode.Of(NodeKind.Namespace, name), -1, text.Length, tree.Values.Add(text));
        }

        return tree;
    }
}
