using System.Text;
using System.Xml.Linq;
using static Xylem.Tests.Soap.SoapServer;

namespace Xylem.Tests.Soap;

public class SoapCallTests(SoapServer server) : IClassFixture<SoapServer>
{
    [Theory]
    [InlineData("add", "<b> 3 </b> <a>100000000000000000000</a>", "100000000000000000003")]
    [InlineData("add", "<c:a>1</c:a><c:b xsi:type='xs:int'>2</c:b>", "3")]
    [InlineData("echo", "<text> &lt;a&gt;\"), 1 (: </text>", " &lt;a&gt;\"), 1 (: ")]
    [InlineData("echo", "<text/>", "")]
    [InlineData("greet", "<name><item>Ada</item></name>", "<item>Hello, Ada</item>")]
    [InlineData("greet", "<name>Ada</name>", "<item>Hello, Ada</item>")]
    [InlineData("greet", "<name><item/></name>", "<item>Hello, </item>")]
    [InlineData("greet", "<name> </name>", "")]
    [InlineData("greet", "<name xsi:nil='true'/>", "")]
    [InlineData("greet", "", "")]
    [InlineData("squares", "<values> <item>2</item> <item>3</item> </values>", "<item>4</item><item>9</item>")]
    [InlineData("later", "<day>2024-02-28</day><by>P2D</by>", "2024-03-01")]
    [InlineData("total", "<order> <order><price>2</price><price>3</price></order> </order>", "<total>5</total>")]
    [InlineData("top", "<node><a/></node>", "true")]
    [InlineData("count", "<document><a/><b/></document>", "2")]
    [InlineData("clear", "<node><item><a><b/></a></item></node>", "")]
    [InlineData("pad", "<text>a</text><with>-</with>", "-a-")]
    [InlineData("same", "<value><item>1</item><item><a/></item></value>", "<item>1</item><item><a /></item>")]
    [InlineData("same", "<value><item>a <b/> c</item></value>", "<item>a <b /> c</item>")]
    [InlineData("same", "<value><item><!--a--></item></value>", "<item><!--a--></item>")]
    [InlineData("same", "<value xsi:type='xs:int'>01</value>", "<item type='xs:int'>1</item>")]
    [InlineData("same", "<value xsi:type='xs:dayTimeDuration'>PT24H</value>", "<item type='xs:duration'>P1D</item>")]
    public async Task ArgumentsAndResultsFollowTheDeclaredTypes(string operation, string parts, string expected)
    {
        var response = await server.Post(Wrap($"<c:{operation}>{parts}</c:{operation}>"));

        Assert.Equal(XName.Get($"{operation}Response", "urn:example:calc"), response.Name);
        Assert.Equal(expected, ContentOf(response.Elements("return").Single()));
    }

    [Fact]
    public async Task ANodeKeepsOnlyThoseNamespacesOfTheEnvelopeThatItUses()
    {
        var response = await server.Post(Wrap("<c:same><value><item><a of='xs:int'/></item></value></c:same>"));

        Assert.Equal(["xs", "of"], response.Descendants("a").Attributes().Select(a => a.Name.LocalName));
    }

    [Fact]
    public async Task LineEndsSurvive() =>
        Assert.Equal("a\r\nb", (await server.Post(Wrap("<c:echo><text>a&#13;\nb</text></c:echo>"))).Value);

    [Theory]
    [InlineData("<name xmlns:p='urn:a'>p:n</name>", "{urn:a}n")]
    [InlineData("<name xmlns:tns='urn:a'>tns:n</name>", "{urn:a}n")]
    [InlineData("<c:name xmlns='urn:a'>n</c:name>", "{urn:a}n")]
    [InlineData("<name>n</name>", "n")]
    public async Task ANameKeepsItsNamespace(string part, string expected) =>
        Assert.Equal(expected, NameIn((await server.Post(Wrap($"<c:name>{part}</c:name>"))).Element("return")!));

    [Fact]
    public async Task AnEmptyResultTypeHasNoPart() => Assert.Empty((await server.Post(Wrap("<c:nothing/>"))).Nodes());

    [Fact]
    public async Task TheCharsetOfTheRequestIsObeyed() => Assert.Equal(
        "é", (await server.Post(Wrap("<c:echo><text>é</text></c:echo>"), encoding: Encoding.Latin1)).Value);

    [Theory]
    [InlineData("<c:trace/>")]
    [InlineData("<c:trace s:mustUnderstand='0'/>")]
    [InlineData("<c:trace s:mustUnderstand='1' s:actor='urn:another'/>")]
    public async Task HeadersThatNeedNotBeUnderstoodAreIgnored(string entry) => Assert.Equal(
        "a", (await server.Post(Wrap("<c:echo><text>a</text></c:echo>", $"<s:Header>{entry}</s:Header>"))).Value);

    [Fact]
    public async Task TheServiceHeaderExposesAModule() => Assert.Equal(
        "42", (await server.Post(Wrap("<answer xmlns='urn:example:header'/>"), path: "/more/header")).Value);

    // Without namespace declarations, and with attributes by their local names.
    private static string ContentOf(XElement part)
    {
        foreach (var element in part.Descendants())
        {
            element.ReplaceAttributes(element.Attributes()
                .Where(attribute => !attribute.IsNamespaceDeclaration)
                .Select(attribute => new XAttribute(attribute.Name.LocalName, attribute.Value)));
        }

        return string.Concat(part.Nodes().Select(node => node is XElement element
            ? element.ToString(SaveOptions.DisableFormatting).Replace('"', '\'')
            : node.ToString()));
    }
}
