using System.Collections.Concurrent;
using System.Xml.Linq;
using Xylem.Conformance.Running;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Conformance.FullText;

/// <summary>The XQuery and XPath Full Text test suite: reads its catalog, and holds what its cases share.</summary>
internal sealed class FullTextSuite(string folder, XElement catalog, Engine engine)
{
    private readonly ConcurrentDictionary<string, Node> documents = [];

    public Engine Engine { get; } = engine;

    public static IEnumerable<TestCase> Read(Options options)
    {
        var folder = Path.GetFullPath(Path.Combine(options.SuitesFolder, "fulltext"));
        var file = Path.Combine(folder, "XQFTTSCatalog.xml");
        if (!File.Exists(file))
            throw new UsageException($"{file} does not exist; name the folder that holds fulltext with --suites");

        var catalog = XElement.Load(file);
        var suite = new FullTextSuite(folder, catalog, options.Engine);
        return from test in catalog.Descendants(catalog.Name.Namespace + "test-case")
               let id = new CaseId((string)test.Parent!.Attribute("name")!, (string)test.Attribute("name")!)
               where options.Selection.IncludesSet(id.Set)
               select new FullTextCase(id, test, suite);
    }

    public IEnumerable<XElement> Sources => catalog.Elements(catalog.Name.Namespace + "sources").Elements();

    public XElement Source(string id) => Sources.First(source => (string?)source.Attribute("ID") == id);

    public string FileOf(XElement source) => Path.Combine(folder, (string)source.Attribute("FileName")!);

    /// <summary>A query or a result of a case, under the folder that an attribute of the catalog names.</summary>
    public string FileOf(XElement test, string offset, string name) =>
        Path.Combine(folder, (string)catalog.Attribute(offset)!, (string)test.Attribute("FilePath")!, name);

    public Node Document(string id) =>
        documents.GetOrAdd(id, _ => DocumentParser.Load(Uris.FromPath(FileOf(Source(id))), ParseOptions.Default));
}
