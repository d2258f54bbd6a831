using System.Text;
using Xylem.Binding;
using Xylem.Runtime;

namespace Xylem.Tests.Parsing;

public sealed class ReadingFunctionTests : IDisposable
{
    private readonly Folder folder = new();

    public ReadingFunctionTests()
    {
        folder.Write("b.xml", "<b/>");
        folder.Write("a é.xml", "<a/>");
        folder.Write("deep/c.xml", "<c/>");
        folder.Write("deep/bad.txt", "<c>\u0001");
        folder.Write("lines.txt", "\uFEFFa\r\n\rb\u0085\n");
        folder.Write("deep/latin.txt", Encoding.Latin1.GetBytes("café"));
        folder.Write("deep/wide.txt", [0xFE, 0xFF, 0, 0xE9]);
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("doc('a é.xml') is doc('deep/../a%20%C3%A9.xml')", "true")]
    [InlineData("('b.xml', 'none.xml', 'deep/bad.txt', '%') ! doc-available(.)", "true false false false")]
    [InlineData("collection('.') ! name(*)", "a b")]
    [InlineData("collection('**/?.xml') ! name(*)", "b c")]
    [InlineData("collection('?.xml') is doc('b.xml')", "true")]
    [InlineData("count(collection('*.none'))", "0")]
    [InlineData("uri-collection('.') ! tokenize(., '/')[last()]", "a%20%C3%A9.xml b.xml lines.txt")]
    [InlineData("unparsed-text-lines('lines.txt') ! string-length(.)", "1 0 2")]
    [InlineData("unparsed-text('deep/latin.txt', 'iso-8859-1')", "café")]
    [InlineData("unparsed-text('deep/wide.txt'), unparsed-text('deep/wide.txt', 'utf-16')", "é é")]
    [InlineData("('lines.txt', 'deep/bad.txt') ! unparsed-text-available(.)", "true false")]
    [InlineData("let $x := '<a/>' return parse-xml($x) is parse-xml($x)", "false")]
    [InlineData("parse-xml-fragment('<?xml encoding=\"utf-8\"?> a<b/><c/>')/node() ! string-length(.)", "2 0 0")]
    [InlineData("count(parse-xml-fragment('')/node())", "0")]
    [InlineData("parse-xml('<a xml:id=\" i \"/>')/id('i')/@xml:id/string()", "i")]
    public void Resources_are_read(string query, string expected) => Assert.Equal(expected, Queries.Run(Based(query)));

    [Theory]
    [InlineData("doc('none.xml')", "FODC0002")]
    [InlineData("doc(':/')", "FODC0005")]
    [InlineData("collection()", "FODC0002")]
    [InlineData("collection('none/*.xml')", "FODC0002")]
    [InlineData("collection('%g')", "FODC0004")]
    [InlineData("unparsed-text('lines.txt#a')", "FOUT1170")]
    [InlineData("unparsed-text('lines.txt', 'klingon')", "FOUT1190")]
    [InlineData("unparsed-text('deep/bad.txt')", "FOUT1190")]
    [InlineData("unparsed-text('deep/latin.txt', 'utf-8')", "FOUT1190")]
    [InlineData("unparsed-text('deep/latin.txt')", "FOUT1200")]
    [InlineData("parse-xml('<a>')", "FODC0006")]
    [InlineData("parse-xml-fragment('<?xml version=\"1.0\"?><a/>')", "FODC0006")]
    [InlineData("parse-xml-fragment('<!DOCTYPE a><a/>')", "FODC0006")]
    public void Failures_have_their_codes(string query, string code) =>
        Assert.Equal(code, Queries.ErrorOf(Based(query)));

    [Fact]
    public void A_resource_is_asked_for_once_even_if_that_fails()
    {
        var asked = new List<string>();
        var result = Run("for $u in ('x:a', 'x:a') return doc-available($u)", new()
        {
            Documents = uri =>
            {
                asked.Add(uri);
                return null;
            },
        });
        Assert.Equal("false false", result);
        Assert.Equal(["x:a"], asked);
    }

    [Fact]
    public void The_policy_can_deny_files_and_the_environment()
    {
        const string Query = "doc-available('b.xml'), unparsed-text-available('b.xml'),"
            + "try { exists(uri-collection('.')) } catch * { false() },"
            + "exists(available-environment-variables()), exists(environment-variable('PATH'))";
        var denying = new ExecutionSettings
        {
            Parsing = new() { Access = new() { AllowsFiles = false, AllowsEnvironment = false } },
        };
        Assert.Equal("true true true true true", Run(Query, ExecutionSettings.Default));
        Assert.Equal("false false false false false", Run(Query, denying));
    }

    private string Based(string query) => $"declare base-uri '{folder.UriOf("")}/'; {query}";

    private string Run(string query, ExecutionSettings settings) => string.Join(
        ' ',
        QueryCompiler.Compile(new SourceText(Based(query)), new CompileSettings()).Evaluate(settings).ToArray()
            .Select(item => item.StringValue));
}
