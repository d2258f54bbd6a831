using Xylem.Model;
using Xylem.Schema;
using static Xylem.Tests.Schema.Schemas;

namespace Xylem.Tests.Schema;

public class LoadingTests
{
    private const string InA = "targetNamespace='urn:a' xmlns='urn:a' elementFormDefault='qualified'";

    private static readonly (string, string)[] Linked =
    [
        ("a.xsd", Document("""
            <xs:import namespace='urn:b' schemaLocation='sub/b.xsd'/>
            <xs:import namespace='http://www.w3.org/XML/1998/namespace'/>
            <xs:include schemaLocation='chameleon.xsd'/>
            <xs:redefine schemaLocation='old.xsd'>
              <xs:simpleType name='size'>
                <xs:restriction base='size'><xs:maxInclusive value='9'/></xs:restriction>
              </xs:simpleType>
            </xs:redefine>
            <xs:element name='top'><xs:complexType xmlns:b='urn:b'>
              <xs:sequence><xs:element ref='codes'/></xs:sequence>
              <xs:attribute ref='b:n'/><xs:attribute ref='xml:lang'/><xs:attribute name='size' type='size'/>
            </xs:complexType></xs:element>
            """, InA)),
        ("sub/b.xsd", Document("""
            <xs:import namespace='urn:a' schemaLocation='../a.xsd'/><xs:attribute name='n' type='xs:byte'/>
            """, "targetNamespace='urn:b'")),
        ("chameleon.xsd", Document("""
            <xs:element name='codes'>
              <xs:complexType><xs:sequence><xs:element name='code' maxOccurs='9'><xs:simpleType>
                <xs:restriction base='xs:string'><xs:pattern value='[a-z]'/></xs:restriction>
              </xs:simpleType></xs:element></xs:sequence></xs:complexType>
              <xs:unique name='once'><xs:selector xpath='*'/><xs:field xpath='.'/></xs:unique>
            </xs:element>
            """, "elementFormDefault='qualified'")),
        ("old.xsd", Document("""
            <xs:simpleType name='size'>
              <xs:restriction base='xs:int'><xs:minInclusive value='1'/></xs:restriction>
            </xs:simpleType>
            """, InA)),
    ];

    [Theory]
    [InlineData("b:n='1' xml:lang='en' size='9'", "b", "valid")]
    [InlineData("b:n='128'", "b", "cvc-datatype-valid")]
    [InlineData("size='0'", "b", "cvc-datatype-valid")]
    [InlineData("size='10'", "b", "cvc-datatype-valid")]
    [InlineData("", "B", "cvc-datatype-valid")]
    [InlineData("", "a", "cvc-identity-constraint")]
    public void Linked_documents_apply_and_are_restored(string attributes, string code, string verdict)
    {
        var schemas = Load(Linked);

        Assert.Equal(verdict, schemas.Verdict(Top(attributes, code)));
        Assert.Equal(verdict, SchemaSet.Restore(schemas.Documents).Verdict(Top(attributes, code)));
    }

    [Fact]
    public void Every_type_is_found_again_in_a_restored_set()
    {
        var schemas = Load(Linked);
        var restored = SchemaSet.Restore(schemas.Documents);
        var top = schemas.Root(Top("size='1' xml:lang='en'", "b"));
        var types = top.Along(Axis.DescendantOrSelf, new KindTest(NodeKind.Element)).Concat(top.Attributes)
            .Select(node => node.TypeAnnotation!).Distinct().ToArray();

        Assert.Equal(4, restored.Documents.Length);
        Assert.Equal(5, types.Select(SchemaSet.DesignatorOf).Distinct().Count());
        Assert.All(
            types, type => Assert.True(type.DerivesFrom(restored.FindDesignated(SchemaSet.DesignatorOf(type))!)));
        Assert.True(restored.FindDeclaration(NodeKind.Element, new QName("urn:a", "top"))!.Matches(top));
    }

    [Theory]
    [InlineData("<xs:element name='e' type='missing'/>", "XQST0012")]
    [InlineData("<xs:element nome='e'/>", "XQST0012")]
    [InlineData("<xs:element name='e'></xs:elephant>", "XQST0059")]
    [InlineData("<xs:include schemaLocation='absent.xsd'/>", "XQST0059")]
    public void An_error_has_the_file_and_line_of_the_schema(string components, string code)
    {
        var error = Failure(() => Load(
            ("a.xsd", Document("\n<xs:include schemaLocation='b.xsd'/>")), ("b.xsd", Document(components))));

        Assert.Equal((code, 2), (error.Code.LocalName, error.Location!.Line));
        Assert.EndsWith("b.xsd", error.Location.File, StringComparison.Ordinal);
    }

    [Fact]
    public void A_schema_must_have_the_namespace_that_was_asked_for()
    {
        var error = Failure(() => SchemaSet.Empty.With([new("urn:other", Folder + "a.xsd")], Files(Linked)));

        Assert.Equal("XQST0059", error.Code.LocalName);
    }

    [Fact]
    public void Two_schemas_may_not_define_one_name_unless_they_are_the_same()
    {
        var text = Document("<xs:element name='e'/>");
        var files = Files(("a.xsd", text), ("copy.xsd", text), ("b.xsd", Document("<xs:element  name='e'/>")));
        var schemas = SchemaSet.Empty.With([new("", Folder + "a.xsd"), new("", Folder + "copy.xsd")], files);

        Assert.Equal("XQST0035", Failure(() => schemas.With([new("", Folder + "b.xsd")], files)).Code.LocalName);
    }

    [Fact]
    public void A_schema_that_nests_too_deeply_is_refused()
    {
        var nested = string.Concat(Enumerable.Repeat("<xs:sequence>", 50_000))
            + string.Concat(Enumerable.Repeat("</xs:sequence>", 50_000));

        Assert.Equal("XQST0012", Failure(() => Of($"<xs:group name='g'>{nested}</xs:group>")).Code.LocalName);
    }

    [Theory]
    [InlineData("", "head restricted extended indirect")]
    [InlineData("abstract='true'", "restricted extended indirect")]
    [InlineData("block='extension'", "head restricted")]
    [InlineData("block='restriction'", "head extended indirect")]
    [InlineData("block='substitution'", "head")]
    public void A_declaration_test_has_the_actual_substitution_group(string attributes, string members)
    {
        var schemas = Of($"""
            <xs:element name='head' type='xs:decimal' {attributes}/>
            <xs:element name='restricted' type='xs:int' substitutionGroup='head'/>
            <xs:element name='extended' substitutionGroup='head'><xs:complexType>
              <xs:simpleContent><xs:extension base='xs:decimal'/></xs:simpleContent>
            </xs:complexType></xs:element>
            <xs:element name='indirect' substitutionGroup='extended'/>
            <xs:element name='unrelated' type='xs:int'/>
            """);
        var test = schemas.FindDeclaration(NodeKind.Element, new QName("head"))!;

        Assert.Equal(members, string.Join(' ', test.Members.Select(member => member.Test.LocalName)));
    }

    [Fact]
    public void A_document_may_name_its_own_schema()
    {
        var document = Parse("<e xsi:noNamespaceSchemaLocation='e.xsd'>1</e>");
        document.Tree.DocumentUri = "urn:input";
        var files = Files(("e.xsd", Document("<xs:element name='e' type='xs:int'/>")));
        var validated = new DocumentValidation { FollowsSchemaLocations = true }.Validate(document, files);

        Assert.Same(BuiltInTypes.Int, validated.Children.Single().TypeAnnotation);
        Assert.Equal("urn:input", validated.Tree.DocumentUri);
        Assert.Equal("XQDY0084", Failure(() => new DocumentValidation().Validate(document, files)).Code.LocalName);
    }

    [Fact]
    public void One_set_serves_many_threads()
    {
        var schemas = Load(Linked);

        Parallel.For(0, 200, size => Assert.Equal(
            size % 20 is >= 1 and <= 9 ? "valid" : "cvc-datatype-valid",
            schemas.Verdict(Top($"size='{size % 20}'", "b"))));
    }

    private static string Top(string attributes, string code) =>
        $"<top xmlns='urn:a' xmlns:b='urn:b' {attributes}><codes><code>a</code><code>{code}</code></codes></top>";
}
