namespace Xylem.Model;

internal static class BaseUris
{
    extension(Node node)
    {
        /// <summary>The URI of the external entity in which the node is outermost, or null.</summary>
        public string? EntityUri => node.Tree.EntityUris?.GetValueOrDefault(node.Index);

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
                    if (ancestor.EntityUri is { } entity)
                        references.Push(entity);
                }

                return references.Aggregate(node.Tree.BaseUri, (outer, reference) => Uris.Resolve(reference, outer));
            }
        }
    }
}
