using CsCheck;
using Xylem.Binding;
using Xylem.Model;
using Xylem.Tests.Parsing;

namespace Xylem.Tests.Runtime;

/// <summary>Holds indexed paths and comparisons in place to forms of the same query that have no fast path.</summary>
public class IndexTests
{
    private static readonly string[] Names = ["a", "a", "b", "c", "p:d", "q:d"];
    private static readonly string[] Values = ["x", "x", "é", "é", "", "X"];

    private static readonly Gen<(string Fast, string Plain)> Steps = Gen.Select(
        OneOf("child", "child", "child", "descendant"),
        OneOf("a", "a", "a", "a", "b", "c", "*", "*", "*", "p:d", "*:b", "none", "text()"),
        OneOf("", "", "", "", "[#]", "[#]", "[# and @m]", "[# and position() < 3]", "[# and last() > 2]", "[#][2]"),
        OneOf(Values),
        (axis, test, filter, value) => (
            $"/{axis}::{test}{filter.Replace("#", $"@k = '{value}'")}",
            $"/{axis}::node()[self::{test}]{filter.Replace("#", $"@k/string() = '{value}'")}"));

    [Fact]
    public void IndexesChangeNoResult()
    {
        var xml = $"<a xmlns:p='u' xmlns:q='u'>{Content(new Random(5), 5)}</a>";
        var (plain, indexed) = (Documents.Parse(xml), Documents.Parse(xml));
        BuildAllIndexes(indexed.Tree);
        var uses = OneOf("#", "count(#)", "(#)[1]", "(#)[3]", "subsequence(#, 2, 900)", "exists(#)", "#/@m");
        var origins = OneOf(".", "a", "a", "a/*", "a/a[last()]", "(a, a/a)");
        var found = 0;
        Seeded.Sample(Gen.Select(origins, Steps.Array[1, 3], uses, Gen.Bool), 400, sample =>
        {
            var (origin, steps, use, compiles) = sample;
            string Query(IEnumerable<string> path) =>
                $"for $o in {origin} return {use.Replace("#", "$o" + string.Concat(path))}";
            var expected = Run(Query(steps.Select(step => step.Plain)), plain, new() { Optimizes = false });
            var query = Query(steps.Select(step => step.Fast));
            var settings = new CompileSettings { Backend = compiles ? Backend.Compiler : Backend.Interpreter };
            Assert.True(expected.SequenceEqual(Run(query, indexed, settings)), query);
            Assert.True(expected.SequenceEqual(Run(query, Documents.Parse(xml), settings)), query);
            found += expected.Any(bits => bits > 1) ? 1 : 0;
        });
        Assert.InRange(found, 60, 400);
    }

    [Fact]
    public void OnlyRepeatedSearchesBuildIndexes()
    {
        var document = Documents.Parse($"<a>{Documents.Repeat("<b k='x'>.<c/>.<c/>.<c/>.<c/>.</b>", 500)}</a>");
        var (tree, indexes) = (document.Tree, document.Tree.Indexes!);
        var code = NodeCode.Of(NodeKind.Element, tree.Names.Find(new QName("", "b")));
        DeferredIndex[] all =
            [indexes.Paths, indexes.OfName(code), indexes.OfAttribute(code, tree.Names.Find(new QName("", "k")))];
        for (var run = 1; run <= 10; run++)
        {
            Assert.Equal([500, 500, 500], Run("count(//b), count(a/b), count(a/b[@k = 'x'])", document, new()));
            if (run == 1)
                Assert.All(all, index => Assert.False(index.IsReady));
        }

        Assert.All(all, index => Assert.True(index.IsReady));
    }

    [Fact]
    public void ATreeWithTooManyPathsIsWalked()
    {
        var document = Documents.Parse($"<a>{string.Concat(Enumerable.Range(0, 66_000).Select(i => $"<n{i}/>"))}</a>");
        document.Tree.Indexes!.Paths.Charge(int.MaxValue);
        Assert.Equal([1], Run("count(a/n65999)", document, new()));
        Assert.False(document.Tree.Indexes.Paths.IsReady);
    }

    [Fact]
    public void ComparingInPlaceAgreesWithComparingValues()
    {
        var texts = OneOf("1", " 1 ", "1.0", "-0", "1e1", "NaN", "INF", "", "é", "0.1", "9007199254740993");
        var constants = OneOf("1", "0", "0.1", "1e1", "xs:float(0.1)", "number('z')", "'1'", "'é'", "''");
        var paths = OneOf("@k", "b", "b/text()", "*", "comment()", "none");
        var operators = OneOf("=", "!=", "<", "<=", ">", ">=");
        Seeded.Sample(Gen.Select(texts, paths, operators, constants), 800, sample =>
        {
            var (text, path, op, constant) = sample;
            var xml = $"<a k='{text}'><b>{text}</b><c>1</c><!--{text}--></a>";
            string Outcome(string left) => Queries.Run(
                $"try {{ a ! ({left} {op} {constant}) }} catch * {{ $err:code }}", xml);
            Assert.Equal(Outcome($"array {{ {path} }}"), Outcome(path));
        });
    }

    private static Gen<string> OneOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    private static string Content(Random random, int depth) =>
        string.Concat(Enumerable.Range(0, depth == 0 ? 0 : random.Next(2, depth + 2)).Select(_ =>
        {
            var name = Names[random.Next(Names.Length)];
            string Attribute(string key) => random.Next(3) > 0 ? $" {key}='{Values[random.Next(Values.Length)]}'" : "";
            return $"<{name}{Attribute("m")}{Attribute("k")}>{Content(random, depth - 1)}</{name}>t";
        }).Append(depth == 5 ? $"<a k='x'>{Content(random, 4)}{Content(random, 4)}{Content(random, 4)}</a>" : ""));

    private static void BuildAllIndexes(Tree tree)
    {
        var (indexes, key) = (tree.Indexes!, tree.Names.Find(new QName("", "k")));
        var codes = Enumerable.Range(0, tree.Names.Count).Select(name => NodeCode.Of(NodeKind.Element, name)).ToList();
        DeferredIndex[] all =
        [
            indexes.Paths,
            .. codes.Skip(1).Select(indexes.OfName),
            .. codes.Select(code => indexes.OfAttribute(code, key)),
        ];
        foreach (var index in all)
        {
            index.Charge(int.MaxValue);
            Assert.True(index.IsReady);
        }
    }

    // The bits of an item are the index of a node, or the value of an integer or a boolean.
    private static long[] Run(string query, Node document, CompileSettings settings) =>
    [
        .. QueryCompiler.Compile(new SourceText($"declare namespace p = 'u'; {query}"), settings)
            .Evaluate(new() { Variables = (_, _) => (Sequence)document }).ToArray().Select(item => item.Bits),
    ];
}
