namespace Xylem.Model;

internal static class BaseUris
{
    extension(Node node)
    {
        /// <summary>The base URI accessor: that of the tree, changed by each <c>xml:base</c> on the way down.</summary>
        public string? BaseUri
        {
            get
            {
                if (node.Kind == NodeKind.Namespace || node.Root.Kind > NodeKind.Element)
                    return null;

                var references = new Stack<string>();
                for (Node? next = node; next is { } ancestor; next = ancestor.Parent)
                {
                    if (ancestor.Attribute(Namespaces.Xml, "base") is { } reference)
                        references.Push(XmlChars.Collapse(reference));
                }

                return references.Aggregate(node.Tree.BaseUri, (outer, reference) => Uris.Resolve(reference, outer));
            }
        }
    }
}
