using Xylem.Model;

namespace Xylem.Wsdl;

/// <summary>The steps by which descriptions and envelopes are read.</summary>
internal static class Markup
{
    extension(Node node)
    {
        public IEnumerable<Node> Elements => node.Children.Where(child => child.Kind == NodeKind.Element);

        public bool IsBlank => node.Kind == NodeKind.Text && XmlChars.Trim(node.StringValue).Length == 0;

        public Node? Element(string namespaceUri, string localName) =>
            node.Elements.Where(child => child.Name!.Is(namespaceUri, localName)).FirstOrNull();

        /// <summary>Expands a QName in the content of an element, or gives null if it is none.</summary>
        public QName? ResolveName(string text) =>
            XmlChars.TrySplitQName(XmlChars.Trim(text), out var prefix, out var localName)
            && node.Scope.Find(prefix) is { } uri
                ? new QName(uri, localName, prefix)
                : null;
    }

    public static Node? FirstOrNull(this IEnumerable<Node> nodes) => nodes.Select(Node? (n) => n).FirstOrDefault();
}
