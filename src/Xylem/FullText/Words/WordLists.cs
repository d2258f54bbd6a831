using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.FullText;

/// <summary>A term of a thesaurus, and one that it is related to.</summary>
internal sealed record ThesaurusRelation(string Term, string Relationship, string Synonym);

/// <summary>Reads stop word lists and thesauri under the resource policy, each once.</summary>
internal sealed class WordLists(ResourceAccess access)
{
    private readonly Dictionary<string, string[]> stopWords = [];
    private readonly Dictionary<string, List<ThesaurusRelation>> thesauri = [];

    public string[] StopWords(string uri)
    {
        if (stopWords.TryGetValue(uri, out var words))
            return words;

        var text = access.ReadSource(uri, ErrorCode.FTST0008).Text;
        return stopWords[uri] = text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
    }

    public List<ThesaurusRelation> Thesaurus(string uri) =>
        thesauri.TryGetValue(uri, out var relations) ? relations : thesauri[uri] = Read(uri);

    private List<ThesaurusRelation> Read(string uri)
    {
        var root = Children(Parse(uri), "thesaurus").ToList() is [var only]
            ? only
            : throw Malformed(uri, "its root is not <thesaurus>");

        // A synonym may have synonyms of its own.
        List<ThesaurusRelation> relations = [];
        Queue<Node> entries = new(Children(root, "entry"));
        while (entries.TryDequeue(out var entry))
        {
            foreach (var synonym in Children(entry, "synonym"))
            {
                relations.Add(new(TermOf(entry, uri), TextOf(synonym, "relationship") ?? "", TermOf(synonym, uri)));
                entries.Enqueue(synonym);
            }
        }

        return relations;
    }

    private Node Parse(string uri)
    {
        using var stream = access.Open(uri, ErrorCode.FTST0018);
        try
        {
            return DocumentParser.Parse(stream, uri, new ParseOptions { Access = access });
        }
        catch (XylemException error)
        {
            throw new XylemException(ErrorCode.FTST0018.Name(), $"cannot read the thesaurus: {error.Message}", error)
            {
                Location = error.Location,
            };
        }
    }

    private static string TermOf(Node entry, string uri) =>
        TextOf(entry, "term") ?? throw Malformed(uri, $"an element <{entry.Name}> has no <term>");

    private static string? TextOf(Node parent, string name) =>
        Children(parent, name).Select(child => child.StringValue.Trim()).FirstOrDefault();

    private static IEnumerable<Node> Children(Node parent, string name) =>
        parent.Children.Where(child => child.Kind == NodeKind.Element && child.Name!.LocalName == name);

    private static XylemException Malformed(string uri, string cause) =>
        ErrorCode.FTST0018.Error($"{XmlSource.NameOf(uri)} is not a thesaurus: {cause}");
}
