using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using Xylem.Tests.Cli;

namespace Xylem.Tests.Saving;

/// <summary>After a random edit the file parses to the updated tree, and the other bytes are unchanged.</summary>
public sealed class RandomEditTests : CommandTest
{
    // Every node with its place, its name and its value.
    private const string Dump = """
        descendant::node() ! (path(), sort(@* ! (path() || '=' || .)), .[not(self::*)] ! string-to-codepoints(.))
        """;

    private static readonly string[] Prologs =
    [
        "", "\uFEFF", "<?xml version='1.0'?>\r\n", "<?xml version=\"1.0\" ?>\n<!DOCTYPE a SYSTEM 'no>ne'>\n",
        "<!DOCTYPE a [\n<!ENTITY e ']>'>\n]>",
    ];

    private static readonly string[] Texts =
        ["one", " two ", "\n  ", "\r\n", "&#x41;", "&amp;&lt;", "<![CDATA[<c>&]]>", "é😀", "x>", "<![CDATA[]]>y"];

    private static readonly string[] Contents =
        ["<n k='1'>N<m/></n>", "'N&amp;&#10;'", "<!--N-->", "<q:n xmlns:q='q'/>", "('N', <n xmlns='d'/>, 'M')"];

    [Fact]
    public void One_edit_leaves_all_other_bytes() => Seeded.Sample(Gen.Int, 300, seed =>
    {
        var document = new Document(new Random(seed));
        var (update, changed) = document.Edit(document.Pick(document.Nodes));
        var (old, saved) = (document.Text.ToString(), Save(document, update));
        var pattern = string.Join(".*", Outside(old, changed).Select(Regex.Escape));
        Assert.Matches($"(?s)^{pattern}\\z", saved);
    });

    [Fact]
    public void Many_edits_give_the_updated_tree_and_a_diff_that_leads_to_it() => Seeded.Sample(Gen.Int, 150, seed =>
    {
        var random = new Random(seed);
        var document = new Document(random);
        var updates = document.Nodes.Where(_ => random.Next(3) == 0).Select(node => document.Edit(node).Update);
        var update = $"({string.Join(", ", updates.Append("delete node ()"))})";
        var diff = Run("--diff", update, Write("a.xml", document.Text.ToString())).Output;
        Assert.Equal(Save(document, update), Patch(document.Text.ToString(), diff));
    });

    private static IEnumerable<string> Outside(string text, Range[] changed) => changed.Select(range => range.End)
        .Prepend(0).Zip(changed.Select(range => range.Start).Append(text.Length), (start, end) => text[start..end]);

    private static string Patch(string old, string diff)
    {
        var lines = new Queue<string>(old.Split('\n').Select(line => line + "\n"));
        var (patched, passed) = (new StringBuilder(), 0);
        foreach (var line in diff.Split('\n').Skip(2).SkipLast(1))
        {
            for (var start = line[0] == '@' ? int.Parse(line[4..].Split(',', ' ')[0]) : 0; passed < start - 1; passed++)
                patched.Append(lines.Dequeue());
            if (line[0] is ' ' or '-')
                Assert.Equal((line[1..] + "\n", passed), (lines.Dequeue(), passed++));
            if (line[0] is ' ' or '+')
                patched.Append(line[1..]).Append('\n');
        }

        return (patched + string.Concat(lines))[..^1];
    }

    private string Save(Document document, string update)
    {
        var file = Write("a.xml", document.Text.ToString());
        var expected = Run($"(. transform with {{ {update} }}) ! ({Dump})", file);
        Assert.True(expected.Status == 0, $"{update}: {expected.Error}");
        var outcome = Run("-x", update, file);
        Assert.True(outcome.Status == 0, $"{update} on {document.Text}: {outcome.Error}");
        Run(Dump, file).Prints(expected.Output);
        return Encoding.UTF8.GetString(File.ReadAllBytes(file));
    }

    /// <summary>A node, and the parts of the text that each kind of edit may touch.</summary>
    private sealed record Written(string Path, Range Whole, Range Value, Range[] Names, Range? TagEnd = null);

    private sealed class Document
    {
        private readonly Random random;

        public Document(Random random)
        {
            this.random = random;
            Text.Append(Pick(Prologs)).Append($"<a xmlns:p='p'{Pick(["", " xmlns='d'"])}>");
            Children("/*", 0);
            Text.Append("</a>\n");
        }

        public StringBuilder Text { get; } = new();

        public List<Written> Nodes { get; } = [];

        public T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

        public (string Update, Range[] Changed) Edit(Written node)
        {
            var (path, isAttribute, content) = (node.Path, node.Path.Contains('@'), Pick(Contents));
            var name = $"n{node.Whole.Start}";
            return random.Next(8) switch
            {
                0 when node.Names is [_, ..] => ($"rename node {path} as '{name}'", node.Names),
                1 => ($"replace value of node {path} with 'V\"''&lt;&#10;é'", [node.Value]),
                2 => ($"replace node {path} with {(isAttribute ? $"attribute {name} {{1}}" : content)}", [node.Whole]),
                3 when !isAttribute => ($"insert node {content} before {path}", [node.Whole.Start..node.Whole.Start]),
                4 when !isAttribute => ($"insert node {content} after {path}", [node.Whole.End..node.Whole.End]),
                5 when node.TagEnd is { } end => ($"insert node attribute Q{{r}}x {{1}} into {path}", [end]),
                6 when node.TagEnd is not null => ($"insert node {content} into {path}", [node.Value]),
                _ => ($"delete node {path}", [node.Whole]),
            };
        }

        private Range Put(string text) => Text.Length..Text.Append(text).Length;

        private void Children(string parent, int depth)
        {
            var wasText = false;
            for (int i = 1, count = random.Next(depth == 0 ? 1 : 0, 7 - (2 * depth)); i <= count; i++)
            {
                var path = $"{parent}/node()[{i}]";
                wasText = !wasText && random.Next(3) > 0;
                Nodes.Add(wasText ? TextNode(path) : random.Next(4) == 0 ? Leaf(path) : Element(path, depth));
            }
        }

        private Written TextNode(string path)
        {
            var whole = Put(Pick(Texts) + Pick(["", .. Texts]));
            return new(path, whole, whole, []);
        }

        private Written Leaf(string path)
        {
            var isComment = random.Next(2) == 0;
            var start = Put(isComment ? "<!--" : "<?").Start;
            Range[] names = isComment ? [] : [Put("pi")];
            var value = Put(Pick([" <b> ", " '\r\n", ""]));
            return new(path, start..Put(isComment ? "-->" : "?>").End, value, names);
        }

        private Written Element(string path, int depth)
        {
            var (start, spelling) = (Put("<").Start, Pick(["b", "p:c", "é"]));
            var name = Put(spelling);

            // An element in the default namespace cannot be renamed into none.
            Text.Append(spelling == "p:c" ? "" : " xmlns=''");
            foreach (var attribute in new[] { "x", "y" }.Where(_ => random.Next(3) == 0))
                Nodes.Add(Attribute($"{path}/@{attribute}", attribute));
            var space = Put(Pick(["", " ", "\n"]));
            var (tagEnd, canRename) = (space.Start..space.Start, spelling != "p:c");
            if (depth == 2 || random.Next(4) == 0)
                return new(path, start..Put("/>").End, space.End..Text.Length, canRename ? [name] : [], tagEnd);

            var content = Put(">").End;
            Children(path, depth + 1);
            var (value, endName) = (content..Put("</").Start, Put(spelling));
            return new(path, start..Put(Pick([">", " >"])).End, value, canRename ? [name, endName] : [], tagEnd);
        }

        private Written Attribute(string path, string spelling)
        {
            var (start, name, quote) = (Put(Pick([" ", "\n\t"])).Start, Put(spelling), Pick(["'", "\""]));
            Text.Append(Pick(["=", " = "])).Append(quote);
            var value = Put(Pick(["", "1", "/>", "&#10;\n", "&apos;"]));
            return new(path, start..Put(quote).End, value, [name]);
        }
    }
}
