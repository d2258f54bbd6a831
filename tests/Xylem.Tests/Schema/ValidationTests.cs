using Xylem.Model;
using Xylem.Schema;
using static Xylem.Tests.Schema.Schemas;

namespace Xylem.Tests.Schema;

public class ValidationTests
{
    private static readonly SchemaSet Shop = Of(
        $"""
        <xs:import namespace='{Namespaces.Xml}'/>
        <xs:element name='order'>
          <xs:complexType>
            <xs:sequence>
              <xs:element name='item' type='item' maxOccurs='unbounded'/>
              <xs:element name='gift' type='xs:decimal' minOccurs='0'/>
            </xs:sequence>
          </xs:complexType>
          <xs:keyref name='gifts' refer='numbers'><xs:selector xpath='gift'/><xs:field xpath='.'/></xs:keyref>
          <xs:key name='numbers'><xs:selector xpath='.//item'/><xs:field xpath='@n'/></xs:key>
        </xs:element>
        <xs:complexType name='item'>
          <xs:attribute name='n' type='xs:integer'/>
          <xs:attribute name='id' type='xs:ID'/>
          <xs:attribute name='with' type='xs:IDREFS'/>
        </xs:complexType>
        <xs:element name='price' type='xs:decimal' nillable='true' default='1.5'/>
        <xs:element name='rate' type='xs:decimal' fixed='0.2'/>
        <xs:element name='note' fixed='fragile'/>
        <xs:element name='box'><xs:complexType>
          <xs:attribute name='size' type='xs:int' use='required'/>
          <xs:attribute name='old' use='prohibited'/>
          <xs:attribute name='kind' type='xs:QName' default='p:plain'/>
          <xs:attribute ref='xml:space' fixed='preserve'/>
        </xs:complexType></xs:element>
        <xs:element name='strict'><xs:complexType><xs:sequence><xs:any/></xs:sequence></xs:complexType></xs:element>
        <xs:element name='skip'><xs:complexType>
          <xs:sequence><xs:any processContents='skip'/></xs:sequence>
        </xs:complexType></xs:element>
        <xs:element name='any'/>
        """,
        "xmlns:p='urn:p'");

    [Theory]
    [InlineData("<order><item n='1'/><item n='2'/><gift>2.0</gift></order>", "valid")]
    [InlineData("<order><item n='1'/><gift>2</gift></order>", "cvc-identity-constraint")]
    [InlineData("<order><item n='1'/><item n='01'/></order>", "cvc-identity-constraint")]
    [InlineData("<order><item/></order>", "cvc-identity-constraint")]
    [InlineData("<order><item n='1' id='a'/><item n='2' id=' a'/></order>", "cvc-id.2")]
    [InlineData("<order><item n='1' id='a' with='a b'/></order>", "cvc-id.1")]
    [InlineData("<order/>", "cvc-complex-type.2.4")]
    [InlineData("<order><gift>1</gift></order>", "cvc-complex-type.2")]
    [InlineData("<order>text<item n='1'/></order>", "cvc-complex-type.2.3")]
    [InlineData("<order><item n='1'> </item></order>", "cvc-complex-type.2.1")]
    [InlineData("<box/>", "cvc-complex-type.4")]
    [InlineData("<box size='1' old='1'/>", "cvc-complex-type.3")]
    [InlineData("<box size='1' xml:lang='en'/>", "cvc-complex-type.3")]
    [InlineData("<box size='1' xml:space='default'/>", "cvc-au")]
    [InlineData("<price><b/></price>", "cvc-type.3.1.2")]
    [InlineData("<price unit='1'/>", "cvc-complex-type.3")]
    [InlineData("<price xsi:nil='true'>1</price>", "cvc-elt.3.2.1")]
    [InlineData("<price xsi:nil='maybe'>1</price>", "cvc-datatype-valid")]
    [InlineData("<price xsi:type='xs:int'>1.5</price>", "cvc-datatype-valid")]
    [InlineData("<price xsi:type='xs:string'>1</price>", "cvc-elt")]
    [InlineData("<rate xsi:nil='true'/>", "cvc-elt")]
    [InlineData("<rate>0.20</rate>", "valid")]
    [InlineData("<rate>0.3</rate>", "cvc-elt.5.2.2")]
    [InlineData("<note>fragile</note>", "valid")]
    [InlineData("<note>sturdy</note>", "cvc-elt.5.2.2")]
    [InlineData("<strict><unknown/></strict>", "cvc-complex-type.2")]
    [InlineData("<strict><unknown xmlns='urn:other'/></strict>", "cvc-complex-type.2")]
    [InlineData("<strict><unknown xsi:type='xs:dayTimeDuration'>PT1H</unknown></strict>", "valid")]
    [InlineData("<skip><price xsi:type='no:such' xsi:nil='maybe'>free</price></skip>", "valid")]
    [InlineData("<any><unknown><price>free</price></unknown></any>", "cvc-datatype-valid")]
    [InlineData("<any><unknown xsi:type='absent'/></any>", "cvc-elt")]
    [InlineData("<any><unknown xsi:nil='true'><rate/></unknown></any>", "valid")]
    public void An_error_names_the_rule_that_is_broken(string xml, string verdict) =>
        Assert.Equal(verdict, Shop.Verdict(xml));

    [Theory]
    [InlineData("<price/>", "1.5", "xs:decimal")]
    [InlineData("<price> 1<!-- and -->2 </price>", "12", "xs:decimal")]
    [InlineData("<price xsi:type='xs:byte'>3</price>", "3", "xs:byte")]
    [InlineData("<note/>", "fragile", "xs:untypedAtomic")]
    public void An_element_has_its_normalized_or_default_value(string xml, string text, string type)
    {
        var element = Shop.Root(xml);

        Assert.Equal((text, type), (element.StringValue, element.TypedValue.Single.Type.ToString()));
    }

    [Fact]
    public void A_nilled_element_has_no_value()
    {
        var price = Shop.Root("<price xsi:nil='1'/>");

        Assert.True(price.IsNilled && price.TypedValue.IsEmpty && !price.Children.Any());
    }

    [Fact]
    public void Default_attributes_are_added_with_the_namespaces_that_they_need()
    {
        var box = Shop.Root("<box xmlns:p='urn:taken' size='1'/>");
        var kind = box.Attributes.Single(attribute => attribute.Name!.LocalName == "kind");

        Assert.Equal(new QName("urn:p", "plain"), kind.TypedValue.Single.AsQName);
        Assert.Equal("preserve", box.Attribute(Namespaces.Xml, "space"));
    }

    [Fact]
    public void An_element_is_validated_without_the_rules_on_IDs_and_keeps_its_base_URI()
    {
        var source = Parse("<a xml:base='sub/'><order> <item n='1' id='a' with='b'/> </order></a>");
        var order = Shop.Validate(source.Children.Single().Children.Single(), isLax: false);
        var flags = order.Children.Single().Attributes
            .Select(node => (node.Annotation!.IsId, node.Annotation.IsIdRefs));

        Assert.Equal([(false, false), (true, false), (false, true)], flags);
        Assert.Equal(Folder + "sub/", order.BaseUri);
        Assert.Null(order.Parent);
    }

    [Fact]
    public void Lax_validation_reaches_declared_elements_at_any_depth()
    {
        var xml = string.Concat([.. Enumerable.Repeat("<u>", 20_000), "<rate/>", .. Enumerable.Repeat("</u>", 20_000)]);
        var elements = Shop.Validate(Parse(xml), isLax: true).Along(Axis.Descendant, new KindTest(NodeKind.Element));

        Assert.Same(BuiltInTypes.AnyType, elements.First().TypeAnnotation);
        Assert.Same(BuiltInTypes.Decimal, elements.Last().TypeAnnotation);
    }

    [Theory]
    [InlineData("int")]
    [InlineData("numeric")]
    [InlineData("anyType")]
    [InlineData("anySimpleType")]
    [InlineData("anyAtomicType")]
    [InlineData("untyped")]
    [InlineData("untypedAtomic")]
    public void Validation_by_type_ignores_declarations(string name)
    {
        var type = BuiltInTypes.Find(name);
        var document = Shop.Validate(Parse("<order>1</order>"), isLax: false, type);

        Assert.Same(type, document.Children.Single().TypeAnnotation);
    }

    [Fact]
    public void The_operand_is_checked_first()
    {
        var twoRoots = Xylem.Parsing.DocumentParser.ParseFragment("<any/><any/>", null);
        var text = TreeBuilder.Leaf(NodeKind.Text, null, "a");

        Assert.Equal("XQDY0061", Failure(() => Shop.Validate(twoRoots, true)).Code.LocalName);
        Assert.Equal("XQDY0084", Failure(() => Shop.Root("<unknown/>")).Code.LocalName);
        Assert.Equal("XQTY0030", Failure(() => Shop.Validate(text, true)).Code.LocalName);
    }

    [Theory]
    [InlineData("x", "/order/item[2]/@n")]
    [InlineData("1", "/order/item[2] ")]
    public void An_error_has_the_line_of_its_node_or_else_the_path(string number, string path)
    {
        var xml = $"<order>\n<item n='1'/>\n<item n='{number}'/></order>";
        var location = Failure(() => Shop.Validate(Parse(xml, keepsLocations: true), false)).Location!;

        Assert.Equal(3, location.Line);
        Assert.EndsWith("input.xml", location.File, StringComparison.Ordinal);
        Assert.Contains(path, Failure(() => Shop.Root(xml)).Message, StringComparison.Ordinal);
    }
}
