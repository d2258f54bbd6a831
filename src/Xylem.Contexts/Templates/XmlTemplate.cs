using Xylem.Model;

namespace Xylem.Contexts;

/// <summary>
/// XML in which each <c>&lt;xf:get name="prefix:key"/&gt;</c> stands for an object of a context. A template is
/// immutable, and can be rendered on any number of threads.
/// </summary>
public sealed class XmlTemplate
{
    private readonly Node root;
    private readonly ObjectReference[] references;
    private readonly ResponseMonitor sources;

    /// <summary>Makes a template of a document or an element.</summary>
    /// <exception cref="XylemException">A tag is unknown, or does not name an object of a context.</exception>
    public XmlTemplate(XdmNode template)
        : this(template, new ResponseMonitor())
    {
    }

    private XmlTemplate(XdmNode template, ResponseMonitor sources)
    {
        ArgumentNullException.ThrowIfNull(template);
        if (template.Kind is not (XdmNodeKind.Document or XdmNodeKind.Element))
            throw new ArgumentException("A template is a document or an element.", nameof(template));

        this.sources = sources;
        root = template.Value.AsNode;
        references =
        [
            .. root.Along(Axis.DescendantOrSelf, new KindTest(NodeKind.Element))
                .Where(element => element.Name!.NamespaceUri == ContextNames.TagNamespace)
                .Select(ObjectReference.Of),
        ];
    }

    /// <summary>Loads the template at a path or URI. Its file counts for each request that renders it.</summary>
    /// <exception cref="XylemException">The file cannot be read, is not XML, or has a wrong tag.</exception>
    public static XmlTemplate Load(XylemEngine engine, string path)
    {
        ArgumentNullException.ThrowIfNull(engine);
        ArgumentNullException.ThrowIfNull(path);
        var sources = new ResponseMonitor();
        var uri = HostUris.Absolute(path);
        using var stream = (engine.Loader.HostAccess with { Observer = sources }).Open(uri, ErrorCode.FODC0002);
        return new(engine.LoadDocument(stream, new DocumentOptions { BaseUri = uri, KeepLocations = true }), sources);
    }

    /// <summary>Gives a copy with this flow's objects in place of the tags: nodes as nodes, all else as text.</summary>
    /// <exception cref="XylemException">An object is missing, or cannot be the content of an element.</exception>
    public XdmNode Render(VariablesBroker broker)
    {
        ArgumentNullException.ThrowIfNull(broker);
        var objects = new ObjectReader(broker);
        objects.Monitor?.Add(sources);
        var builder = new TreeBuilder();
        var isWrapped = root.Kind == NodeKind.Element && root.Name!.NamespaceUri == ContextNames.TagNamespace;

        // A lone tag may give any number of nodes, which need a parent.
        if (isWrapped)
            builder.StartDocument();
        root.WriteTo(new TemplateSink(builder, references, objects));
        if (isWrapped)
            builder.EndDocument();
        return new XdmNode(new Node(builder.Tree, 0));
    }
}
