using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Xml.Linq;
using System.Xml.Schema;

namespace Xylem.Tests.Soap;

public class WsdlTests(SoapServer server) : IClassFixture<SoapServer>
{
    private static readonly XNamespace Wsdl = "http://schemas.xmlsoap.org/wsdl/";
    private static readonly XNamespace Xs = "http://www.w3.org/2001/XMLSchema";

    [Fact]
    public async Task OnlyFunctionsThatCanBeExpressedAreOperations() => Assert.Equal(
        "add divide echo greet squares later name twice total top count same nothing withdraw read hidden-map "
        + "range pad clear",
        string.Join(' ', (await Get("/calc?wsdl")).Element(Wsdl + "portType")!.Elements().Select(NameOf)));

    [Theory]
    [InlineData("addRequest", "a xs:integer, b xs:integer")]
    [InlineData("addResponse", "return xs:integer")]
    [InlineData("greetRequest", "name tns:stringOptional")]
    [InlineData("squaresRequest", "values tns:intOneOrMore")]
    [InlineData("laterRequest", "day xs:date, by xs:duration")]
    [InlineData("twiceRequest", "n xs:anyType")]
    [InlineData("totalRequest", "order tns:element")]
    [InlineData("topRequest", "node tns:node")]
    [InlineData("sameResponse", "return tns:anyTypeSequence")]
    [InlineData("padRequest", "text xs:string, with xs:string")]
    [InlineData("nothingResponse", "")]
    public async Task PartsHaveTheNamesAndTypesOfParameters(string message, string expected)
    {
        var parts = (await Get("/calc")).Elements(Wsdl + "message").Single(m => NameOf(m) == message).Elements();

        Assert.Equal(expected, string.Join(", ", parts.Select(p => $"{NameOf(p)} {p.Attribute("type")!.Value}")));
    }

    [Theory]
    [InlineData("stringOptional", "0", "1")]
    [InlineData("intOneOrMore", "1", "unbounded")]
    [InlineData("integerSequence", "0", "unbounded")]
    public async Task TheSchemaStandsAloneAndHasTheOccurrences(string type, string min, string max)
    {
        var schemas = new XmlSchemaSet { XmlResolver = null };
        schemas.Add(null, (await Get("/calc")).Descendants(Xs + "schema").Single().CreateReader());
        schemas.Compile();

        var definition = (XmlSchemaComplexType)schemas.GlobalTypes[new(type, "urn:example:calc")]!;
        var item = (XmlSchemaElement)((XmlSchemaSequence)definition.Particle!).Items[0];
        Assert.Equal(("item", min, max), (item.QualifiedName.ToString(), item.MinOccursString, item.MaxOccursString));
    }

    [Theory]
    [InlineData("/calc", "Calculator", "Main")]
    [InlineData("/more/header", "header", "headerPort")]
    public async Task OptionsNameTheServiceAndItsEndpoint(string path, string name, string endpoint)
    {
        var service = (await Get($"{path}?WSDL")).Element(Wsdl + "service")!;
        var port = service.Elements().Single();

        Assert.Equal((name, endpoint), (NameOf(service), NameOf(port)));
        Assert.Equal(new Uri(server.Client.BaseAddress!, path).ToString(), AddressIn(service));
    }

    // HttpClient sends neither of these requests.
    [Theory]
    [InlineData("Host: a&b'c.example\r\n", "a&b'c.example")]
    [InlineData("", null)]
    public async Task TheAddressComesFromTheRequestAsText(string header, string? host)
    {
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, server.Client.BaseAddress!.Port);
        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes($"GET /calc?wsdl HTTP/1.0\r\n{header}\r\n"));
        var response = await new StreamReader(client.GetStream()).ReadToEndAsync();

        Assert.Equal(
            $"http://{host ?? server.Client.BaseAddress.Authority}/calc",
            AddressIn(XElement.Parse(response.Split("\r\n\r\n", 2)[1])));
    }

    [Theory]
    [InlineData("/plain?wsdl")]
    [InlineData("/off?wsdl")]
    [InlineData("/misnamed?wsdl")]
    [InlineData("/calc.xqm")]
    public async Task NothingElseIsServed(string path) =>
        Assert.Equal(HttpStatusCode.NotFound, (await server.Client.GetAsync(path)).StatusCode);

    [Theory]
    [InlineData("calc:pad#1 is not a SOAP operation, since calc:pad#2 has its name")]
    [InlineData("calc:keys#1 is not a SOAP operation, since a message cannot hold map(*)")]
    [InlineData("calc:clash#2 is not a SOAP operation, since two of its parameters have one local name")]
    [InlineData("the option fn:servicename is an XML name without a colon, and not \"two words\"")]
    public void TheLogSaysWhatIsLeftOut(string message) => Assert.Contains(server.Log, line => line.Contains(message));

    private static string NameOf(XElement element) => element.Attribute("name")!.Value;

    private static string AddressIn(XElement wsdl) => wsdl.Descendants().Attributes("location").Single().Value;

    private async Task<XElement> Get(string path) => XElement.Parse(await server.Client.GetStringAsync(path));
}
