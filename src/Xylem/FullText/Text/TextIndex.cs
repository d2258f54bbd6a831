using Xylem.Model;

namespace Xylem.FullText;

/// <summary>The text nodes in which each token of a tree occurs. No token runs from one text node to another.</summary>
internal sealed class TextIndex(Tree tree) : DeferredIndex(CostOfBuilding * tree.Texts.Length)
{
    /// <summary>For each byte, in units of what it costs to search that byte for a word.</summary>
    public const int CostOfTokenizing = 4;

    private const int CostOfBuilding = 16;

    private readonly Dictionary<string, List<int>> postings = [];
    private ILookup<string, string>? spellings;

    public int TokenCount => postings.Count;

    public IEnumerable<string> Tokens => postings.Keys;

    /// <summary>Null if the text of the node is not in text nodes, or its tree is not worth an index.</summary>
    public static TextIndex? For(Node node) =>
        node.Kind is <= NodeKind.Element or NodeKind.Text && node.Tree.Indexes is not null
            ? node.Tree.Attachment(static tree => new TextIndex(tree))
            : null;

    public static bool AnyWithin(List<int> nodes, Node node)
    {
        var found = nodes.BinarySearch(node.Index);
        return found >= 0 || (~found < nodes.Count && nodes[~found] < node.Tree.EndOf(node.Index));
    }

    /// <summary>The tokens that differ from a word in no more than case and diacritics.</summary>
    public IEnumerable<string> SpellingsOf(string word) => spellings![Folding.All(word)];

    /// <summary>The text nodes that have any of some tokens, in document order.</summary>
    public List<int> NodesWith(List<string> tokens) =>
        tokens is [var only] ? postings[only] : [.. tokens.SelectMany(token => postings[token]).Order()];

    protected override bool Build()
    {
        var lookup = postings.GetAlternateLookup<ReadOnlySpan<char>>();
        char[] buffer = [];
        for (var node = 0; node < tree.Nodes.Count; node++)
        {
            var text = tree.KindOf(node) == NodeKind.Text ? tree.TextOf(node) : [];
            for (var end = 0; Tokenizer.Next(text, ref end) is >= 0 and var start;)
            {
                var token = Tokenizer.Decode(text[start..end], ref buffer);
                if (!lookup.TryGetValue(token, out var nodes))
                    lookup[token] = [node];
                else if (nodes[^1] != node)
                    nodes.Add(node);
            }
        }

        spellings = postings.Keys.ToLookup(Folding.All);
        return true;
    }
}
