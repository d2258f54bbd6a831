using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;
using Xylem.Model;

namespace Xylem;

/// <summary>Gives nodes to System.Xml: the caller's own objects if they came from there, and else copies.</summary>
internal static class DomNodes
{
    public static T Of<T>(Node node)
        where T : class => AllOf<T>(node) is [var only]
        ? only
        : throw ClrType.Lossy(node, typeof(T), "it is several nodes of text and CDATA, all of which QueryNodes gives");

    /// <summary>There are several only for text that the caller's tree has in pieces.</summary>
    public static T[] AllOf<T>(Node node)
        where T : class
    {
        var isLinq = typeof(XObject).IsAssignableFrom(typeof(T));
        var objects = DomOrigins.ObjectsOf(node) is [var first, ..] own && first is XObject == isLinq
            ? own
            : [Copy(node, isLinq, typeof(T))];
        return Array.ConvertAll(objects, found => found as T ?? throw ClrType.Mismatch(node, typeof(T)));
    }

    public static XPathNavigator NavigatorOf(Node node) =>
        DomOrigins.ObjectsOf(node) is [XNode own, ..]
            ? own.CreateNavigator()
            : AllOf<XmlNode>(node)[0].CreateNavigator() ?? throw ClrType.Mismatch(node, typeof(XPathNavigator));

    private static object Copy(Node node, bool isLinq, Type target)
    {
        try
        {
            return isLinq ? CopyForLinq(node) : CopyForDom(node);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or XmlException)
        {
            // Such as a document with text, or with two elements, among its children.
            throw new XylemException(
                ErrorCode.XPTY0004.Name(), $"{node} cannot be converted to {target.Name}: {error.Message}", error);
        }
    }

    private static XObject CopyForLinq(Node node)
    {
        switch (node.Kind)
        {
            case NodeKind.Attribute:
                return new XAttribute(XName.Get(node.Name!.LocalName, node.Name.NamespaceUri), node.StringValue);
            case NodeKind.Namespace:
                return new XAttribute(node.Name is { } p ? XNamespace.Xmlns + p.LocalName : "xmlns", node.StringValue);
            case NodeKind.Text:
                return new XText(node.StringValue);
        }

        var document = new XDocument();
        Write(node, document.CreateWriter());
        if (node.Kind == NodeKind.Document)
            return document;

        var copy = document.FirstNode!;
        copy.Remove();
        return copy;
    }

    private static XmlNode CopyForDom(Node node)
    {
        var document = new XmlDocument { PreserveWhitespace = true };
        if (node.Kind == NodeKind.Text)
            return document.CreateTextNode(node.StringValue);
        if (node.Kind is NodeKind.Attribute or NodeKind.Namespace)
        {
            var attribute = node.Kind == NodeKind.Attribute
                ? document.CreateAttribute(node.Name!.Lexical, node.Name.NamespaceUri)
                : document.CreateAttribute(node.Name is { } prefix ? $"xmlns:{prefix}" : "xmlns", Namespaces.Xmlns);
            attribute.Value = node.StringValue;
            return attribute;
        }

        Write(node, document.CreateNavigator()!.AppendChild());
        return node.Kind == NodeKind.Document ? document : document.RemoveChild(document.FirstChild!);
    }

    private static void Write(Node node, XmlWriter writer)
    {
        using (writer)
            node.WriteTo(new XmlWriterSink(writer));
    }
}
