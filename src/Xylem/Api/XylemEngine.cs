using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;
using Xylem.Binding;
using Xylem.Parsing;
using Xylem.Schema;

namespace Xylem;

/// <summary>
/// Prepares queries and loads documents. An engine is safe on any number of threads, and its documents can be used
/// with any other engine. A stream or a reader that it is given stays open.
/// </summary>
public sealed class XylemEngine
{
    private readonly Lock registration = new();
    private volatile SchemaSet? schemas;

    /// <summary>What queries and documents may reach. The default allows local files, but no network.</summary>
    public ResourcePolicy Resources { get; init => field = NotNull(value); } = ResourcePolicy.Default;

    /// <summary>Bounds on depth, entity expansion and recursion.</summary>
    public EngineLimits Limits { get; init => field = NotNull(value); } = new();

    /// <summary>
    /// How documents are read by <c>fn:doc</c>, and by the methods here if they are given no options.
    /// </summary>
    public DocumentOptions DocumentOptions { get; init => field = NotNull(value); } = new();

    internal SchemaSet? Schemas => schemas;

    internal DocumentLoader Loader => field ??= new DocumentLoader(this);

    /// <summary>Prepares an XQuery main module.</summary>
    /// <exception cref="XylemException">The query has a static error.</exception>
    public XQueryExecutable PrepareXQuery(string query, StaticContext? statics = null) =>
        new(new Preparation(this, statics).Compile(new SourceText(NotNull(query)), Language.XQuery));

    /// <summary>Prepares the XQuery main module at a path or URI, which is its default base URI.</summary>
    /// <exception cref="XylemException">The query cannot be read, or has a static error.</exception>
    public XQueryExecutable PrepareXQueryFile(string path, StaticContext? statics = null)
    {
        var uri = HostUris.Absolute(NotNull(path));
        var preparation = new Preparation(this, statics);
        var source = preparation.HostAccess.ReadSource(uri, ErrorCode.FOUT1170);
        return new(preparation.Compile(source, Language.XQuery, uri));
    }

    /// <summary>Prepares an XPath expression.</summary>
    /// <exception cref="XylemException">The expression has a static error.</exception>
    public XPathExecutable PrepareXPath(string expression, StaticContext? statics = null) =>
        new(new Preparation(this, statics).Compile(new SourceText(NotNull(expression)), Language.XPath));

    /// <summary>Prepares an XSLT stylesheet from its text.</summary>
    /// <exception cref="XylemException">The stylesheet has a static error.</exception>
    public XsltExecutable PrepareXslt(string stylesheet, StaticContext? statics = null)
    {
        ArgumentNullException.ThrowIfNull(stylesheet);
        return new(new Preparation(this, statics).CompileStylesheet(
            (baseUri, parsing) => DocumentParser.Parse(stylesheet, baseUri, parsing)));
    }

    /// <summary>Prepares the XSLT stylesheet at a path or URI, which is its base URI.</summary>
    /// <exception cref="XylemException">The stylesheet cannot be read, or has a static error.</exception>
    public XsltExecutable PrepareXsltFile(string path, StaticContext? statics = null)
    {
        var uri = HostUris.Absolute(NotNull(path));
        var preparation = new Preparation(this, statics);
        using var stream = preparation.HostAccess.Open(uri, ErrorCode.FODC0002);
        return new(preparation.CompileStylesheet((_, parsing) => DocumentParser.Parse(stream, uri, parsing)));
    }

    /// <summary>
    /// Loads what <see cref="XylemExecutable.SavePlan"/> wrote. It runs under this engine's policy and limits, but a
    /// forged plan can break them: load only plans that you trust as you would a program.
    /// </summary>
    /// <param name="stream">The plan file.</param>
    /// <param name="statics">
    /// Gives collations and implementations of functions, and is the context of <c>fn:load-xquery-module</c>. All
    /// else was fixed when the program was prepared.
    /// </param>
    /// <exception cref="XylemException">
    /// The file is no plan, is damaged, is from a later release, or needs a collation that is not declared.
    /// </exception>
    public XylemExecutable LoadPlan(Stream stream, StaticContext? statics = null) =>
        new LoadedExecutable(new Preparation(this, statics).Load(NotNull(stream), uri: null));

    /// <summary>Loads the plan at a path or URI, as <see cref="LoadPlan(Stream, StaticContext)"/> does.</summary>
    /// <exception cref="XylemException">The file cannot be read, or cannot be loaded as a plan.</exception>
    public XylemExecutable LoadPlan(string path, StaticContext? statics = null)
    {
        var uri = HostUris.Absolute(NotNull(path));
        var preparation = new Preparation(this, statics);
        using var stream = preparation.HostAccess.Open(uri, ErrorCode.FODC0002);
        return new LoadedExecutable(preparation.Load(stream, uri));
    }

    /// <summary>
    /// Registers the schema at a path or URI, for validation and for the queries prepared from now on.
    /// </summary>
    /// <exception cref="XylemException">The schema cannot be read or is not valid; nothing is registered.</exception>
    public void RegisterSchema(string path)
    {
        var source = new SchemaSource(null, HostUris.Absolute(NotNull(path)));
        lock (registration)
            schemas = (schemas ?? SchemaSet.Empty).With([source], Loader.HostAccess);
    }

    /// <summary>Registers a schema from its text. What it includes is relative to the current directory.</summary>
    /// <exception cref="XylemException">The schema is not valid; nothing is registered.</exception>
    public void RegisterSchemaText(string text)
    {
        lock (registration)
            schemas = (schemas ?? SchemaSet.Empty).WithText(NotNull(text), Loader.HostAccess);
    }

    /// <summary>Parses a string as an XML document.</summary>
    public XdmNode ParseDocument(string text, DocumentOptions? options = null) => Loader.Parse(NotNull(text), options);

    /// <summary>Loads the XML document at a path or URI, in any encoding and perhaps compressed with gzip.</summary>
    public XdmNode LoadDocument(string path, DocumentOptions? options = null) =>
        Loader.Load(NotNull(path), options, CancellationToken.None);

    /// <summary>Loads an XML document from a stream, in any encoding and perhaps compressed with gzip.</summary>
    public XdmNode LoadDocument(Stream stream, DocumentOptions? options = null) =>
        Loader.Load(NotNull(stream), options, CancellationToken.None);

    /// <summary>Loads an XML document from characters.</summary>
    public XdmNode LoadDocument(TextReader reader, DocumentOptions? options = null) =>
        Loader.Parse(NotNull(reader).ReadToEnd(), options);

    /// <summary>Makes a document of all that a reader has left, or of the element that it stands on.</summary>
    public XdmNode LoadDocument(XmlReader reader, DocumentOptions? options = null) =>
        Loader.Load(NotNull(reader), options);

    /// <summary>Makes a document that is a copy of an <see cref="XDocument"/> or an <see cref="XElement"/>.</summary>
    public XdmNode LoadDocument(XContainer node, DocumentOptions? options = null) =>
        Loader.Load(NotNull(node).CreateNavigator(), options);

    /// <summary>
    /// Makes a document that is a copy of an <see cref="XmlDocument"/>, an <see cref="XmlElement"/>, an
    /// <see cref="XPathDocument"/>, or the document or element that an <see cref="XPathNavigator"/> stands on.
    /// </summary>
    public XdmNode LoadDocument(IXPathNavigable node, DocumentOptions? options = null) =>
        NotNull(node).CreateNavigator() is { NodeType: XPathNodeType.Root or XPathNodeType.Element } navigator
            ? Loader.Load(navigator, options)
            : throw new ArgumentException("The node is neither a document nor an element.", nameof(node));

    /// <summary>Loads the XML document at a path or URI, on a thread of the pool.</summary>
    public Task<XdmNode> LoadDocumentAsync(
        string path, DocumentOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Task.Run(() => Loader.Load(path, options, cancellationToken), cancellationToken);
    }

    /// <summary>Reads a stream to its end without blocking, and parses it as an XML document.</summary>
    public async Task<XdmNode> LoadDocumentAsync(
        Stream stream, DocumentOptions? options = null, CancellationToken cancellationToken = default)
    {
        var bytes = await DocumentLoader.BufferAsync(NotNull(stream), ErrorCode.FODC0002, cancellationToken)
            .ConfigureAwait(false);
        return Loader.Load(bytes, options, cancellationToken);
    }

    /// <summary>Parses a string as <c>fn:parse-json</c> does. The JSON text <c>null</c> gives null.</summary>
    public XdmItem? ParseJson(string text) => Loader.ParseJson(NotNull(text));

    /// <summary>Loads the JSON at a path or URI as maps and arrays. The JSON text <c>null</c> gives null.</summary>
    public XdmItem? LoadJson(string path) => Loader.LoadJson(NotNull(path));

    /// <summary>Loads JSON from a stream as maps and arrays. The JSON text <c>null</c> gives null.</summary>
    public XdmItem? LoadJson(Stream stream) => Loader.LoadJson(NotNull(stream));

    /// <summary>Reads a stream to its end without blocking, and parses it as JSON.</summary>
    public async Task<XdmItem?> LoadJsonAsync(Stream stream, CancellationToken cancellationToken = default) =>
        LoadJson(await DocumentLoader.BufferAsync(NotNull(stream), ErrorCode.FOUT1170, cancellationToken)
            .ConfigureAwait(false));

    private static T NotNull<T>(
        T argument, [CallerArgumentExpression(nameof(argument))] string name = "")
        where T : class => argument ?? throw new ArgumentNullException(name);
}
