using Xylem.Model;

namespace Xylem.AspNetCore;

/// <summary>What the readers of a request ask of its elements.</summary>
internal static class MessageNodes
{
    extension(Node node)
    {
        public IEnumerable<Node> Elements => node.Children.Where(child => child.Kind == NodeKind.Element);

        /// <summary>True for text that is only white space.</summary>
        public bool IsBlank => node.Kind == NodeKind.Text && node.Utf8Value.IndexOfAnyExcept(" \t\r\n"u8) < 0;

        /// <summary>True if a child is text other than white space.</summary>
        public bool HasText => node.Children.Any(child => child.Kind == NodeKind.Text && !child.IsBlank);

        public bool IsNil => node.Attribute(Namespaces.SchemaInstance, "nil")?.Trim() is "true" or "1";
    }
}
