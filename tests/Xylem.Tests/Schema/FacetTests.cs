using Xylem.Model;

namespace Xylem.Tests.Schema;

public class FacetTests
{
    private const string Huge = "1000000000000000000000000000000000000000";

    [Theory]
    [InlineData("integer", $"maxExclusive={Huge}1", $"{Huge}0", $"{Huge}1")]
    [InlineData("decimal", "minExclusive=0", $"0.0000{Huge}1", "-0.0")]
    [InlineData("decimal", "totalDigits=40", $"{Huge}.000", $"{Huge}.1")]
    [InlineData("decimal", "totalDigits=2", "-0.010", "0.001")]
    [InlineData("decimal", "fractionDigits=1", "12.50", "12.51")]
    [InlineData("decimal", "enumeration=1.0 enumeration=2.5", "+01", "2")]
    [InlineData("double", "maxExclusive=INF", "1e308", "NaN")]
    [InlineData("double", "enumeration=NaN", "NaN", "0")]
    [InlineData("date", "minInclusive=-0044-03-15", "12000-01-01", "-0045-01-01")]
    [InlineData("dateTime", "maxInclusive=2000-01-02T00:00:00Z", "2000-01-01T09:00:00", "2000-01-01T11:00:00")]
    [InlineData("dateTime", "enumeration=2000-01-02T00:00:00Z", "2000-01-01T24:00:00Z", "2000-01-02T00:00:00")]
    [InlineData("gYear", "maxInclusive=2000", "-20000", "10000")]
    [InlineData("gMonthDay", "minExclusive=--02-28", "--02-29", "--01-31")]
    [InlineData("gDay", "maxInclusive=---15Z", "---15+01:00", "---15-01:00")]
    [InlineData("duration", "maxInclusive=P1M", "P27D", "P30D")]
    [InlineData("dayTimeDuration", "maxInclusive=PT12H", "PT720M", "P1D")]
    [InlineData("string", "length=2", "\U0001D11Ea", "\U0001D11E")]
    [InlineData("string", "whiteSpace=collapse maxLength=3", " a  b ", "a  bc")]
    [InlineData("string", "pattern=^a$ pattern=.", "^a$", "ab")]
    [InlineData("string", "pattern=.", "\U0001D11E", "")]
    [InlineData("token", @"pattern=[\i-[:]]\d", " x1 ", ":1")]
    [InlineData("anyURI", "maxLength=9", "http://[x", "http://example.com")]
    [InlineData("hexBinary", "length=2", "00ff", "00")]
    [InlineData("base64Binary", "length=2", "AAA=", "AAAA")]
    [InlineData("NMTOKENS", "length=2", "a b", "ab")]
    public void Casts_and_validation_apply_a_facet_exactly(string baseType, string facets, string good, string bad)
    {
        var written = facets.Split(' ').Select(facet => facet.Split('=')).Select(f => $"<xs:{f[0]} value='{f[1]}'/>");
        var schemas = Schemas.Of($"""
            <xs:simpleType name='t'>
              <xs:restriction base='xs:{baseType}'>{string.Concat(written)}</xs:restriction>
            </xs:simpleType>
            <xs:element name='e' type='t'/>
            <xs:element name='f'><xs:complexType><xs:attribute name='a' type='t'/></xs:complexType></xs:element>
            """);
        var type = (SimpleType)schemas.FindType(new QName("t"))!;

        Assert.True(Casting.TryCast(Item.String(good), type, null, out _));
        Assert.False(Casting.TryCast(Item.String(bad), type, null, out _));
        Assert.Equal("valid", schemas.Verdict($"<e>{good}</e>"));
        Assert.Equal("valid", schemas.Verdict($"<f a='{good}'/>"));
        Assert.Equal("cvc-datatype-valid", schemas.Verdict($"<e>{bad}</e>"));
        Assert.Equal("cvc-datatype-valid", schemas.Verdict($"<f a='{bad}'/>"));
    }

    [Theory]
    [InlineData("string", "<xs:pattern value='(a'/>")]
    [InlineData("string", @"<xs:pattern value='(a)\1'/>")]
    [InlineData("string", $"<xs:maxInclusive value='{Huge}'/>")]
    [InlineData("int", $"<xs:enumeration value='{Huge}'/>")]
    [InlineData("int", "<xs:length value='1'/>")]
    public void A_facet_in_error_is_reported_with_its_line(string baseType, string facet)
    {
        var error = Schemas.Failure(() => Schemas.Of(
            $"<xs:simpleType name='t'><xs:restriction base='xs:{baseType}'>{facet}</xs:restriction></xs:simpleType>"));

        Assert.Equal(("XQST0012", 2), (error.Code.LocalName, error.Location!.Line));
    }

    [Fact]
    public void A_union_keeps_the_facets_of_a_member_union()
    {
        var schemas = Schemas.Of("""
            <xs:simpleType name='digit'>
              <xs:restriction>
                <xs:simpleType><xs:union memberTypes='xs:integer xs:boolean'/></xs:simpleType>
                <xs:pattern value='\d'/>
              </xs:restriction>
            </xs:simpleType>
            <xs:element name='e'><xs:simpleType><xs:union memberTypes='digit xs:double'/></xs:simpleType></xs:element>
            """);

        Assert.Same(BuiltInTypes.Integer, schemas.Root("<e>7</e>").TypedValue.Single.Type);
        Assert.Same(BuiltInTypes.Double, schemas.Root("<e>77</e>").TypedValue.Single.Type);
    }

    [Fact]
    public void An_enumeration_of_QNames_uses_the_namespaces_of_the_schema()
    {
        var schemas = Schemas.Of("""
            <xs:element name='e'><xs:simpleType>
              <xs:restriction base='xs:QName'><xs:enumeration xmlns:p='urn:p' value='p:x'/></xs:restriction>
            </xs:simpleType></xs:element>
            """);

        Assert.Equal("valid", schemas.Verdict("<e xmlns:q='urn:p'>q:x</e>"));
        Assert.Equal("cvc-datatype-valid", schemas.Verdict("<e xmlns:p='urn:q'>p:x</e>"));
    }
}
