using Xylem.Functions;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Xslt;

/// <summary>Finds the module that an xsl:include or xsl:import names.</summary>
internal sealed class ModuleFinder(XsltSettings settings, Node principal)
{
    private readonly Dictionary<string, Node> documents = [];

    private readonly ParseOptions options =
        settings.Parsing with { KeepsLocations = true, Projection = null, Failure = ErrorCode.XTSE0165 };

    public static Node PrincipalOf(Node node) =>
        OutermostOf(node) ?? throw ErrorCode.XTSE0165.Error("a stylesheet must have one outermost element");

    /// <summary>The node itself if it is an element, or else its document element.</summary>
    public static Node? OutermostOf(Node node) => node.Kind == NodeKind.Element
        ? node
        : node.Children.Where(child => child.Kind == NodeKind.Element).ToList() is [var only] ? only : null;

    /// <summary>The outermost element of the module. A module that is named twice is parsed once.</summary>
    public Node Find(XslAttribute href)
    {
        try
        {
            return Find(href.Token, href.Owner.BaseUri);
        }
        catch (XylemException error) when (error.Locate(href.Position))
        {
            throw;
        }
    }

    public Node Find(string href, string? baseUri)
    {
        var parts = Uris.Resolve(href, baseUri).Split('#', 2);
        var found = parts is [_, { Length: > 0 } id] ? Embedded(parts[0], id) : OutermostOf(Load(parts[0]));
        return found ?? throw ErrorCode.XTSE0165.Error($"there is no stylesheet module at {href}");
    }

    private Node? Embedded(string uri, string id)
    {
        var document = uri == (principal.Tree.BaseUri ?? "") ? principal.Root : Load(uri);
        if (new IdIndex(document.Tree).Ids.TryGetValue(id, out var index))
            return new Node(document.Tree, index);

        return document.Along(Axis.DescendantOrSelf).Cast<Node?>().FirstOrDefault(node =>
            node is { Kind: NodeKind.Element, Name.NamespaceUri: Namespaces.Xslt } element
            && element.Attribute("", "id") == id);
    }

    private Node Load(string uri)
    {
        if (!documents.TryGetValue(uri, out var document))
            documents.Add(uri, document = settings.Modules?.Invoke(uri) ?? DocumentParser.Load(uri, options));
        return document;
    }
}
