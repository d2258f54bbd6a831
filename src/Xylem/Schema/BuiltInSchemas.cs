using System.Text;

namespace Xylem.Schema;

/// <summary>The schemas that need no file.</summary>
internal static class BuiltInSchemas
{
    private const string ForeignAttributes = """<anyAttribute namespace="##other" processContents="skip"/>""";
    private const string Groups =
        """<sequence><element ref="t:group" minOccurs="0" maxOccurs="unbounded"/></sequence>""";

    private static readonly string[] JsonKinds = ["map", "array", "string", "number", "boolean", "null"];

    /// <summary>The attributes of the xml namespace. Every set has these, unless it is given its own.</summary>
    public static SchemaDocument Xml => Document("xml", Namespaces.Xml, """
        <attribute name="id" type="ID"/>
        <attribute name="base" type="anyURI"/>
        <attribute name="space">
          <simpleType>
            <restriction base="NCName"><enumeration value="default"/><enumeration value="preserve"/></restriction>
          </simpleType>
        </attribute>
        <attribute name="lang">
          <simpleType>
            <union memberTypes="language">
              <simpleType><restriction base="string"><length value="0"/></restriction></simpleType>
            </union>
          </simpleType>
        </attribute>
        <attributeGroup name="specialAttrs">
          <attribute ref="xml:id"/><attribute ref="xml:base"/><attribute ref="xml:space"/><attribute ref="xml:lang"/>
        </attributeGroup>
        """);

    /// <summary>The results of fn:analyze-string and fn:json-to-xml.</summary>
    public static SchemaDocument Functions => Document("functions", Namespaces.Functions, AnalyzeString + Json);

    /// <summary>See <see cref="StandInTypes"/>. Their values are checked as those of the real types.</summary>
    public static SchemaDocument StandIns => Document("stand-ins", StandInTypes.Namespace, """
        <simpleType name="dayTimeDuration"><restriction base="duration"/></simpleType>
        <simpleType name="yearMonthDuration"><restriction base="duration"/></simpleType>
        <simpleType name="dateTimeStamp"><restriction base="dateTime"/></simpleType>
        <simpleType name="untypedAtomic"><restriction base="string"/></simpleType>
        <simpleType name="error"><restriction base="string"/></simpleType>
        <simpleType name="numeric"><union memberTypes="double float decimal"/></simpleType>
        <simpleType name="anyAtomicType">
          <union memberTypes="string boolean decimal float double duration dateTime time date gYearMonth gYear
                              gMonthDay gDay gMonth hexBinary base64Binary anyURI QName"/>
        </simpleType>
        """);

    private static string AnalyzeString => $"""
        <element name="analyze-string-result" type="t:analyze-string-result-type"/>
        <complexType name="analyze-string-result-type" mixed="true">
          <choice minOccurs="0" maxOccurs="unbounded"><element ref="t:match"/><element ref="t:non-match"/></choice>
        </complexType>
        <element name="non-match" type="string"/>
        <element name="match" type="t:match-type"/>
        <complexType name="match-type" mixed="true">{Groups}</complexType>
        <element name="group" type="t:group-type"/>
        <complexType name="group-type" mixed="true">{Groups}<attribute name="nr" type="positiveInteger"/></complexType>
        """;

    private static string Json => $"""
        {EachKind(kind => JsonElement(kind, "Type", "unique-key"))}
        <complexType name="mapType">
          <choice minOccurs="0" maxOccurs="unbounded">
            {EachKind(kind => JsonElement(kind, "WithinMapType", "unique-key-2"))}
          </choice>
          {ForeignAttributes}
        </complexType>
        <complexType name="arrayType">
          <choice minOccurs="0" maxOccurs="unbounded">{EachKind(kind => $"""<element ref="t:{kind}"/>""")}</choice>
          {ForeignAttributes}
        </complexType>
        {Leaf("string", "string", """<attribute name="escaped" type="boolean" default="false"/>""")}
        {Leaf("number", "t:finiteNumberType")}
        {Leaf("boolean", "boolean")}
        <complexType name="nullType">{ForeignAttributes}</complexType>
        <simpleType name="finiteNumberType">
          <restriction base="double"><minExclusive value="-INF"/><maxExclusive value="INF"/></restriction>
        </simpleType>
        {EachKind(EntryType)}
        <attributeGroup name="key-group">
          <attribute name="key" type="string" use="required"/>
          <attribute name="escaped-key" type="boolean" default="false"/>
        </attributeGroup>
        """;

    private static string EachKind(Func<string, string> write) => string.Join('\n', JsonKinds.Select(write));

    private static string JsonElement(string kind, string typeSuffix, string constraint) => kind == "map"
        ? $"""
            <element name="map" type="t:map{typeSuffix}">
              <unique name="{constraint}">
                <selector xpath="*"/><field xpath="@key"/><field xpath="@escaped-key"/>
              </unique>
            </element>
            """
        : $"""<element name="{kind}" type="t:{kind}{typeSuffix}"/>""";

    private static string Leaf(string kind, string content, string attributes = "") => $"""
        <complexType name="{kind}Type">
          <simpleContent><extension base="{content}">{attributes}{ForeignAttributes}</extension></simpleContent>
        </complexType>
        """;

    private static string EntryType(string kind)
    {
        var model = kind is "map" or "array" or "null" ? "complexContent" : "simpleContent";
        return $"""
            <complexType name="{kind}WithinMapType">
              <{model}><extension base="t:{kind}Type"><attributeGroup ref="t:key-group"/></extension></{model}>
            </complexType>
            """;
    }

    private static SchemaDocument Document(string name, string target, string components)
    {
        var prefix = target == Namespaces.Xml ? "xml" : "t";
        var text = $"""
            <schema xmlns="{Namespaces.Schema}" xmlns:{prefix}="{target}" targetNamespace="{target}"
                    elementFormDefault="qualified">
            {components}
            </schema>
            """;
        return new SchemaDocument($"urn:xylem:schema:{name}", Encoding.UTF8.GetBytes(text), IsRoot: true);
    }
}
