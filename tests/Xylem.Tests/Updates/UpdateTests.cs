using Xylem.Binding;
using Xylem.Model;
using Xylem.PlanFiles;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Updates;

namespace Xylem.Tests.Updates;

public sealed class UpdateTests
{
    [Theory]
    [InlineData("(<a>x<b/>y</a> transform with { delete node b }) ! count(text())", "1")]
    [InlineData("<a><b/></a> transform with { insert node (1, 2, <c/>, [3]) before b }", "<a>1 2<c/>3<b/></a>")]
    [InlineData("<a><b/></a> transform with { replace node b with <c/>, delete node b }", "<a><c/></a>")]
    [InlineData("<a><b/></a> transform with { insert node <c/> into ., replace value of node . with 1 }", "<a>1</a>")]
    [InlineData("(<a b='1' c='2'/> transform with { rename node @b as 'c', rename node @c as 'b' }) ! data(@b)", "2")]
    [InlineData("(text { 'a' } transform with { replace value of node . with '' }) ! count(.)", "1")]
    [InlineData("<a><b/></a> transform with { try { delete node b, error() } catch * { () } }", "<a><b/></a>")]
    [InlineData(
        "<a/> transform with { try { rename node . as 'b', rename node . as 'c' } catch * { rename node . as 'd' } }",
        "<d/>")]
    [InlineData("<a/> transform with { let $a := . for $i in 1 to 3 return insert node 'x' into $a }", "<a>xxx</a>")]
    [InlineData("let $f := function($n) { delete node $n } return <a><b/></a> transform with { invoke updating $f(b) }",
        "<a/>")]
    [InlineData(
        "declare %updating function local:f($n, $to) { rename node $n as $to };"
        + "<a/> transform with { invoke updating (local:f(?, 'z'))(.) }",
        "<z/>")]
    [InlineData("copy $a := <a/>, $b := <b/> modify insert node $a into $b return ($a, $b)", "<a/><b><a/></b>")]
    [InlineData("put#2 instance of %updating('required') function(*), abs#1 instance of %updating('required') "
        + "function(*), put#2 instance of function(node(), xs:string) as item()*", "true false false")]
    [InlineData(
        "(<v xmlns:a='1' xmlns:b='2'/> transform with { insert node <w><x xmlns:a='3'/></w> into . })//* "
        + "! (namespace-uri-for-prefix('a', .) || namespace-uri-for-prefix('b', .))",
        "12 32")]
    [InlineData(
        "declare copy-namespaces preserve, no-inherit;"
        + "(<v xmlns:a='1'/> transform with { insert node <w/> into . })/w ! in-scope-prefixes(.)",
        "xml")]
    [InlineData("(document { <a xml:id='i'/> } transform with { rename node a as 'b' })/id('i')/name()", "b")]
    [InlineData("<r><insert/><copy/></r> ! count((insert, copy, delete))", "2")]
    public void Every_back_end_gives_the_result(string query, string expected)
    {
        foreach (var (optimizes, backend) in new[] { (false, Backend.Interpreter), (true, Backend.Compiler) })
        {
            var settings = new CompileSettings { Optimizes = optimizes, Backend = backend };
            using var file = new StringWriter();
            PlanFile.Write(QueryCompiler.Plan(new SourceText(query), settings), file);
            var executable = QueryCompiler.Link(PlanFile.Read(file.ToString(), name: null, settings), settings);
            Assert.Equal(expected, Show(executable.Evaluate(ExecutionSettings.Default)));
        }
    }

    [Theory]
    [InlineData("count(delete node <a/>)", "XUST0001")]
    [InlineData("1, delete node <a/>", "XUST0001")]
    [InlineData("%simple function() { delete node <a/> }", "XUST0001")]
    [InlineData("<a/> transform with { 1 }", "XUST0002")]
    [InlineData("declare %updating variable $a := 1; $a", "XUST0032")]
    [InlineData("declare %simple updating function local:f() { () }; 1", "XUST0033")]
    [InlineData("1 instance of %simple %updating function(*)", "XUST0034")]
    [InlineData("function($n) { delete node $n }(<a/>)", "XUDY0038")]
    [InlineData("apply(function-lookup(xs:QName('fn:put'), 2), [<a/>, 'a.xml'])", "XUDY0038")]
    [InlineData("for-each(<a/>, function($n) { delete node $n })", "XPTY0004")]
    [InlineData("<a/> transform with { put(., 'file:///a.xml') }", "XUDY0037")]
    [InlineData("let $b := <b/> return <a/> transform with { rename node $b as 'c' }", "XUDY0014")]
    [InlineData("<a><b c='1'/></a> transform with { delete node b, insert node attribute c {} into b }", "XUDY0021")]
    public void A_wrong_query_raises_its_error(string query, string code) =>
        Assert.Equal(code, Assert.Throws<XylemException>(() => Evaluate(query)).Code.LocalName);

    [Fact]
    public void The_library_gives_new_documents_and_leaves_the_old()
    {
        var engine = new XylemEngine();
        var document = engine.PrepareXQuery("document { <a><b/></a> }").Execute().Single();
        var query = engine.PrepareXQuery("rename node //b as 'c'");
        var updated = Assert.Single(query.Update(document));

        Assert.Equal(ExecutableKind.Updating, query.Kind);
        Assert.Equal("<a><b/></a>", Show(updated.Original.Value));
        Assert.Equal("<a><c/></a>", Show(updated.Updated.Value));
    }

    [Fact]
    public void The_feature_can_be_turned_off()
    {
        var settings = new CompileSettings { Features = LanguageFeatures.All & ~LanguageFeatures.Updates };
        var error = Assert.Throws<XylemException>(() => QueryCompiler.Plan(new SourceText("delete node ()"), settings));
        Assert.Equal("XPST0003", error.Code.LocalName);
    }

    [Fact]
    public void Put_writes_all_or_nothing_and_not_in_a_sandbox()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var uri = Uris.FromPath(Path.Combine(folder.FullName, "a.xml"));
            var put = $"let $a := <a><b/></a> return (put($a, '{uri}'), delete node $a/b)";
            var sandbox = new ExecutionSettings { Parsing = new() { Access = new() { AllowsFiles = false } } };
            Assert.Equal("FOUP0002", Assert.Throws<XylemException>(() => Evaluate(put, sandbox)).Code.LocalName);
            Assert.Throws<XylemException>(() => Evaluate($"{put}, put(<c/>, '{uri}.absent/c.xml')"));
            Assert.Empty(folder.GetFiles());

            Evaluate(put);
            Assert.EndsWith("<a/>", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName).TrimEnd());
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Fact]
    public void A_deep_tree_needs_no_stack() => Assert.Equal("99999", Show(Evaluate("""
        (parse-xml(string-join(((1 to 100000) ! '<a>', (1 to 100000) ! '</a>')))
            transform with { delete node (.//a)[last()] }) ! count(.//a)
        """)));

    // Each element has a unique name, which no update here changes.
    [Fact]
    public void Nodes_keep_their_identity_through_random_updates()
    {
        var random = new Random(7);
        var modes = new UpdateModes(RevalidationMode.Skip, InheritsNamespaces: true, Schemas: null);
        Node[] content = [Evaluate("<new>t</new>").Single.AsNode, Evaluate("text { 'u' }").Single.AsNode];
        PrimitiveKind[] kinds = [PrimitiveKind.Delete, PrimitiveKind.InsertBefore, PrimitiveKind.InsertIntoAsLast];
        for (var round = 0; round < 30; round++)
        {
            var root = Evaluate("""
                <r>{ for $i in 1 to 6
                    return ('x', element { 'e' || $i } { (1 to 3) ! element { 'e' || $i || . } {} }) }</r>
                """).Single.AsNode;
            List<Node> elements = [.. root.Along(Axis.Descendant, new KindTest(NodeKind.Element))];
            var (state, deleted) = (new UpdateState(default), new HashSet<Node>());
            for (var step = 0; step < 12; step++)
            {
                var (element, kind) = (elements[random.Next(elements.Count)], kinds[random.Next(kinds.Length)]);
                if (!deleted.Contains(element))
                    state.Pending.Add(kind, state.Current(element), content, default);
                if (kind == PrimitiveKind.Delete)
                    deleted.Add(element);
                if (step % 3 == 2)
                    state.Apply(modes);
            }

            var tree = state.Outcome.Trees.Single(change => change.Source == root.Tree);
            foreach (var element in elements)
            {
                var now = state.Current(element);
                Assert.Equal(element.Name, now.Name);
                Assert.Equal(deleted.Contains(element) ? null : state.Current(element.Parent!.Value), now.Parent);
                Assert.Equal(now.Tree == tree.Result ? now.Index : -1, tree.ResultIndexOf(element.Index));
                Assert.True(now.Tree != tree.Result || tree.SourceIndexOf(now.Index) == element.Index);
            }
        }
    }

    private static Sequence Evaluate(string query, ExecutionSettings? settings = null) =>
        QueryCompiler.Compile(new SourceText(query), new()).Evaluate(settings ?? ExecutionSettings.Default);

    private static string Show(Sequence value) =>
        Serializer.Serialize(value, SerializationParameters.None.With(Parameter.OmitXmlDeclaration, "yes"));
}
