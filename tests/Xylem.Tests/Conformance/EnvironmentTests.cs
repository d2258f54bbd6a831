namespace Xylem.Tests.Conformance;

public sealed class EnvironmentTests : IDisposable
{
    private const string Schema = "<schema uri='urn:n' file='n.xsd'/>";
    private const string CaseBlind = "http://www.w3.org/2010/09/qt-fots-catalog/collation/caseblind";

    private readonly TinySuite suite = new();

    public EnvironmentTests()
    {
        suite.Write("n.xml", "<n xmlns='urn:n'>7</n>");
        suite.Write("entity.xml", "<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>");
        suite.Write("a.dtd", "<!ENTITY e 'external'>");
        suite.Write("text.txt", "words");
        suite.Write("n.xsd", """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:n">
              <element name="n" type="int"/>
            </schema>
            """);
    }

    public void Dispose() => suite.Dispose();

    [Theory]
    [InlineData("<source role='.' file='n.xml'/>", "/*", "7")]
    [InlineData("<source role='$d' file='n.xml'/>", "$d/*", "7")]
    [InlineData("<source role='.' file='entity.xml'/>", "/a", "external")]
    [InlineData("<source role='.' file='n.xml' uri='urn:d'/>", "doc('urn:d') is ., document-uri()", "true urn:d")]
    [InlineData(Schema + "<source role='.' file='n.xml' validation='strict'/>", "data(*) instance of xs:int", "true")]
    [InlineData(Schema + "<source role='.' file='entity.xml' validation='lax'/>", "/a", "external")]
    [InlineData(Schema, "1 instance of schema-element(Q{urn:n}n)", "false")]
    [InlineData("<param name='p' select='2' as='xs:double'/>", "$p, $p instance of xs:double", "2 true")]
    [InlineData("<namespace prefix='p' uri='urn:p'/>", "namespace-uri-from-QName(xs:QName('p:a'))", "urn:p")]
    [InlineData($"<collation uri='{CaseBlind}' default='true'/>", "'a' eq 'A'", "true")]
    [InlineData("<collection uri=''><source file='n.xml'/></collection>", "collection()", "7")]
    [InlineData("<collection uri='urn:c'><query>1 to 3</query></collection>", "collection('urn:c')", "1 2 3")]
    [InlineData("<context-item select='4'/>", ". + 1", "5")]
    [InlineData("<decimal-format name='f' minus-sign='_'/>", "format-number(-1, '0', 'f')", "_1")]
    [InlineData("<resource uri='urn:t' file='text.txt' encoding='utf-8'/>", "unparsed-text('urn:t')", "words")]
    [InlineData("<static-base-uri uri='urn:base'/>", "static-base-uri()", "urn:base")]
    [InlineData("<static-base-uri uri='#UNDEFINED'/>", "empty(static-base-uri())", "true")]
    [InlineData("", "ends-with(static-base-uri(), '/qt3/tiny.xml')", "true")]
    [InlineData("", "environment-variable('QTTEST'), environment-variable('QTTESTEMPTY') eq ''", "42 true")]
    public void A_part_of_an_environment_reaches_the_query_in_both_languages(string part, string query, string value)
    {
        suite.AddCase("one", query, StringValue(value), $"<environment>{part}</environment>");

        AssertAllPass("qt3", 1);
        AssertAllPass("xpath", 1);
    }

    [Fact]
    public void A_named_environment_is_found_in_the_set_or_in_the_catalog()
    {
        suite.AddToSet("<environment name='own'><context-item select='1'/></environment>");
        suite.AddCase("set", ".", StringValue("1"), "<environment ref='own'/>");
        suite.AddCase("catalog", ".", StringValue("from the catalog"), "<environment ref='shared'/>");

        AssertAllPass("qt3", 2);
    }

    [Fact]
    public void Modules_and_schemas_are_imported_by_their_namespace()
    {
        suite.Write("m.xq", "module namespace m = 'urn:m'; declare variable $m:v := 3;");
        suite.AddCase(
            "module",
            "import module namespace m = 'urn:m'; $m:v",
            StringValue("3"),
            "<module uri='urn:m' file='m.xq'/>");
        suite.AddCase(
            "schema",
            "import schema namespace n = 'urn:n'; validate { <n:n>1</n:n> }",
            "<assert-type>element(*, xs:int)</assert-type>",
            $"<environment>{Schema}</environment>");

        AssertAllPass("qt3", 2);
    }

    [Fact]
    public void An_invalid_schema_is_the_error_of_the_query_that_imports_it()
    {
        suite.Write("n.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:n'><a/></schema>");
        suite.AddCase("one", "import schema 'urn:n'; 1", "<error code='*'/>", $"<environment>{Schema}</environment>");

        AssertAllPass("qt3", 1);
    }

    [Theory]
    [InlineData("qt3", "10")]
    [InlineData("xpath", "13")]
    public void Only_XQuery_normalizes_the_line_ends_of_a_query(string language, string codepoint)
    {
        suite.AddToSet($"""
            <test-case name="one">
              <test>string-to-codepoints('&#xD;')</test>
              <result>{StringValue(codepoint)}</result>
            </test-case>
            """);

        AssertAllPass(language, 1);
    }

    [Fact]
    public void The_compatibility_mode_is_on_only_for_a_case_that_asks_for_it()
    {
        const string Dependency = "<dependency type='feature' value='xpath-1.0-compatibility'/>";
        suite.AddCase("on", "'1' + 1", StringValue("2"), Dependency);
        suite.AddCase("off", "'1' + 1", "<error code='XPTY0004'/>");

        AssertAllPass("xpath", 2);
    }

    [Fact]
    public void An_error_in_the_environment_is_not_the_error_that_a_case_expects()
    {
        suite.AddCase("one", ".", "<error code='*'/>", "<environment><source role='.' file='text.txt'/></environment>");

        var run = suite.Run("qt3", "--failures");

        Assert.Equal("0 passed, 1 failed, 0 skipped", run.Summary);
        Assert.Contains(run.Lines, line => line.Contains("the environment cannot be set up"));
    }

    private static string StringValue(string value) => $"<assert-string-value>{value}</assert-string-value>";

    private void AssertAllPass(string language, int count) =>
        Assert.Equal($"{count} passed, 0 failed, 0 skipped", suite.Run(language, "--failures").Text);
}
