namespace Xylem.Model;

/// <summary>The kinds of node. Those up to <see cref="Element"/> have children, and the others have text.</summary>
internal enum NodeKind : byte { Document, Element, Attribute, Text, Comment, ProcessingInstruction, Namespace }

internal static class NodeKinds
{
    extension(NodeKind kind)
    {
        /// <summary>The name of the kind test.</summary>
        public string Keyword => kind switch
        {
            NodeKind.Document => "document-node",
            NodeKind.Element => "element",
            NodeKind.Attribute => "attribute",
            NodeKind.Text => "text",
            NodeKind.Comment => "comment",
            NodeKind.ProcessingInstruction => "processing-instruction",
            _ => "namespace-node",
        };
    }
}
