using System.Text;
using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;
using Xylem.Model;

namespace Xylem;

/// <summary>
/// Builds a tree from a navigator, without recursion. A tree that a program has built need not declare its
/// namespaces or keep to the rules of XML, so the first is made good here and the second checked.
/// </summary>
internal sealed class NavigatorReader
{
    private readonly XPathNavigator navigator;
    private readonly IXmlLineInfo? lines;
    private readonly Action<int, XPathNavigator>? onNode;
    private readonly TreeBuilder builder = new();
    private readonly Stack<NamespaceScope> scopes = new([NamespaceScope.Empty]);
    private readonly Dictionary<string, QName> lastNames = [];
    private readonly List<QName> attributes = [];
    private byte[] utf8 = [];

    private NavigatorReader(XPathNavigator start, bool keepsLocations, Action<int, XPathNavigator>? onNode)
    {
        navigator = start.Clone();
        lines = keepsLocations ? navigator as IXmlLineInfo : null;
        this.onNode = onNode;
    }

    /// <summary>Gives a document that is, or else holds, a copy of the node that the navigator stands on.</summary>
    /// <param name="start">The navigator, which is not moved.</param>
    /// <param name="keepsLocations">Whether to keep the lines and columns that it knows.</param>
    /// <param name="onNode">Is given the index of each new node, and the navigator on its original.</param>
    public static Node Copy(XPathNavigator start, bool keepsLocations, Action<int, XPathNavigator>? onNode = null) =>
        new NavigatorReader(start, keepsLocations, onNode).Read();

    private Node Read()
    {
        builder.Tree.BaseUri = string.IsNullOrEmpty(navigator.BaseURI) ? null : navigator.BaseURI;
        builder.StartDocument();
        if (navigator.NodeType == XPathNodeType.Root)
            onNode?.Invoke(0, navigator);

        var depth = 0;
        do
        {
            Open();
            depth = navigator.MoveToFirstChild() ? depth + 1 : Leave(depth);
        }
        while (depth > 0);
        builder.EndDocument();
        return builder.Tree.Root;
    }

    // Closes nodes up to the first that has a next sibling, moves to that sibling and gives its depth.
    private int Leave(int depth)
    {
        Close();
        for (; depth > 0 && !navigator.MoveToNext(); depth--)
        {
            navigator.MoveToParent();
            Close();
        }

        return depth;
    }

    private void Open()
    {
        switch (navigator.NodeType)
        {
            case XPathNodeType.Element:
                StartElement();
                break;
            case XPathNodeType.Text or XPathNodeType.Whitespace or XPathNodeType.SignificantWhitespace
                when navigator.Value is { Length: > 0 } text:
                Announce(0);
                builder.Text(Encode(text));
                break;
            case XPathNodeType.Comment:
                if (navigator.Value.Contains("--") || navigator.Value.EndsWith('-'))
                    throw ErrorCode.XQDY0072.Error("a comment cannot contain \"--\" or end with \"-\"");
                Announce("<!--".Length);
                builder.Comment(Encode(navigator.Value));
                break;
            case XPathNodeType.ProcessingInstruction:
                if (navigator.Value.Contains("?>") || !XmlChars.IsNCName(navigator.Name))
                    throw ErrorCode.XQDY0026.Error($"the processing instruction {navigator.Name} is not well formed");
                Announce("<?".Length);
                builder.ProcessingInstruction(new QName(navigator.Name), Encode(navigator.Value));
                break;
        }
    }

    private void Close()
    {
        if (navigator.NodeType != XPathNodeType.Element)
            return;

        builder.EndElement();
        scopes.Pop();
    }

    private void StartElement()
    {
        var name = CurrentName();
        var scope = DeclaredScope().Ensure(name.Prefix, name.NamespaceUri);
        attributes.Clear();
        for (var found = navigator.MoveToFirstAttribute(); found; found = NextAttribute())
            attributes.Add(AttributeName(ref scope));

        Announce("<".Length);
        builder.StartElement(name, scope);
        scopes.Push(scope);
        var index = 0;
        for (var found = navigator.MoveToFirstAttribute(); found; found = NextAttribute())
        {
            Announce(0);
            builder.Attribute(attributes[index++], Encode(navigator.Value));
        }
    }

    // After the last attribute the navigator is back on the element.
    private bool NextAttribute() => navigator.MoveToNextAttribute() || !navigator.MoveToParent();

    private NamespaceScope DeclaredScope()
    {
        var scope = scopes.Peek();
        var extent = scopes.Count == 1 ? XPathNamespaceScope.ExcludeXml : XPathNamespaceScope.Local;
        if (!navigator.MoveToFirstNamespace(extent))
            return scope;

        List<(string Prefix, string Uri)> bindings = [];
        do
        {
            bindings.Add((navigator.LocalName, XdmValues.CheckCharacters(navigator.Value)));
        }
        while (navigator.MoveToNextNamespace(extent));
        navigator.MoveToParent();

        // Only LINQ to XML gives them in the order in which they were written.
        if (navigator.UnderlyingObject is not XObject)
            bindings.Reverse();
        return bindings.Aggregate(scope, (outer, binding) => outer.Ensure(binding.Prefix, binding.Uri));
    }

    // An attribute in a namespace needs a prefix, and one that means nothing else on this element.
    private QName AttributeName(ref NamespaceScope scope)
    {
        var name = CurrentName();
        if (name.NamespaceUri.Length == 0)
            return name;

        var prefix = name.NamespaceUri == Namespaces.Xml ? "xml" : name.Prefix;
        for (var n = 1; prefix.Length == 0 || (scope.Find(prefix) ?? name.NamespaceUri) != name.NamespaceUri; n++)
            prefix = $"p{n}";
        scope = scope.Ensure(prefix, name.NamespaceUri);
        return prefix == name.Prefix ? name : new QName(name.NamespaceUri, name.LocalName, prefix);
    }

    private QName CurrentName()
    {
        var (uri, localName) = (navigator.NamespaceURI, navigator.LocalName);
        var prefix = uri.Length == 0 ? "" : navigator.Prefix;
        if (!lastNames.TryGetValue(localName, out var name) || name.NamespaceUri != uri || name.Prefix != prefix)
            lastNames[localName] = name = new QName(XdmValues.CheckCharacters(uri), localName, prefix);
        return name;
    }

    // The place that System.Xml gives is after the delimiter that opens the node.
    private void Announce(int delimiterLength)
    {
        onNode?.Invoke(builder.Tree.Nodes.Count, navigator);
        if (lines is not null && lines.HasLineInfo())
            builder.Locate(lines.LineNumber, Math.Max(lines.LinePosition - delimiterLength, 1));
    }

    private ReadOnlySpan<byte> Encode(string text)
    {
        var longest = Encoding.UTF8.GetMaxByteCount(text.Length);
        if (utf8.Length < longest)
            utf8 = new byte[longest];
        return utf8.AsSpan(0, Encoding.UTF8.GetBytes(XdmValues.CheckCharacters(text), utf8));
    }
}
