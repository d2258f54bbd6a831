using Xylem.Binding;

namespace Xylem.Tests.Schema;

public class SchemaQueryTests
{
    private const string ImportFunctions = $"import schema '{Namespaces.Functions}';";
    private const string ImportSizes = "import schema default element namespace 'urn:sizes' at 'sizes.xsd';";
    private const string TypedName =
        "(validate lax { <b xmlns:t='http://www.w3.org/2001/XMLSchema' xsi:type='t:int'>1</b> })";

    private static readonly CompileSettings Settings = new()
    {
        BaseUri = Schemas.Folder,
        Access = Schemas.Files(("sizes.xsd", Schemas.Document(
            """
            <xs:simpleType name='size'>
              <xs:restriction base='xs:integer'><xs:maxInclusive value='12'/></xs:restriction>
            </xs:simpleType>
            <xs:simpleType name='label'><xs:union memberTypes='size xs:QName'/></xs:simpleType>
            <xs:simpleType name='short-label'>
              <xs:restriction base='label'><xs:pattern value='.'/></xs:restriction>
            </xs:simpleType>
            <xs:element name='sizes'><xs:simpleType><xs:list itemType='size'/></xs:simpleType></xs:element>
            """,
            "targetNamespace='urn:sizes' xmlns='urn:sizes'"))),
    };

    [Theory]
    [InlineData($"{ImportSizes} sum(validate {{ <sizes>1 2 3</sizes> }})", "6")]
    [InlineData($"{ImportSizes} data(validate {{ <sizes>1 2</sizes> }}) instance of size+", "true")]
    [InlineData($"{ImportSizes} <sizes/> instance of schema-element(sizes)", "false")]
    [InlineData($"{ImportSizes} validate {{ <sizes/> }} instance of schema-element(sizes)", "true")]
    [InlineData($"{ImportSizes} (12, 13) ! (. castable as size)", "true false")]
    [InlineData($"{ImportSizes} Q{{urn:sizes}}short-label#1 instance of function(xs:string) as label?", "true")]
    [InlineData(
        $"{ImportSizes} declare copy-namespaces no-preserve, inherit; "
        + "data(<a>{ validate type label { <b>1</b> } }</a>/*) instance of size",
        "true")]
    [InlineData("data(validate type xs:int { <a> 7 </a> }) instance of xs:int", "true")]
    [InlineData("(validate lax { <a xml:id='x'/> })/@xml:id instance of attribute(*, xs:ID)", "true")]
    [InlineData("data(analyze-string('ab', '(a)')//@nr) instance of xs:positiveInteger", "true")]
    [InlineData($"{ImportFunctions} analyze-string('ab', 'a')/*[1] instance of schema-element(fn:match)", "true")]
    [InlineData("data(json-to-xml('{\"a\":1}', map { 'validate': true() })/*/*) instance of xs:double", "true")]
    [InlineData(
        $"{ImportFunctions} json-to-xml('[]', map {{ 'validate': true() }})/* instance of element(*, fn:arrayType)",
        "true")]
    public void A_query_sees_the_types_of_a_schema(string query, string result) =>
        Assert.Equal(result, Queries.Run(query, settings: Settings));

    [Theory]
    [InlineData($"{ImportSizes} validate {{ <sizes>13</sizes> }}", "XQDY0027")]
    [InlineData($"{ImportSizes} Q{{urn:sizes}}size(13)", "FORG0001")]
    [InlineData($"{ImportFunctions} validate {{ <fn:number>INF</fn:number> }}", "XQDY0027")]
    [InlineData("import schema 'urn:absent' at 'absent.xsd'; 1", "XQST0059")]
    [InlineData($"<a>{{ {TypedName}/@xsi:type }}</a>", "XQTY0086")]
    [InlineData($"declare copy-namespaces no-preserve, inherit; <a>{{ {TypedName} }}</a>", "XQTY0086")]
    [InlineData("validate { <a/> }", "XQDY0084")]
    [InlineData("validate type xs:untypedAtomic { <a><b/></a> }", "XPTY0004")]
    public void A_query_gets_the_error_of_the_specification(string query, string code) =>
        Assert.Equal(code, Queries.ErrorOf(query, settings: Settings));
}
