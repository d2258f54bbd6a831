using System.Net;
using System.Xml.Linq;
using static Xylem.Tests.Soap.SoapServer;

namespace Xylem.Tests.Soap;

public class SoapFaultTests(SoapServer server) : IClassFixture<SoapServer>
{
    private const string Start = "<s:Envelope xmlns:s='http://schemas.xmlsoap.org/soap/envelope/'>";

    private static readonly XNamespace Err = "http://www.w3.org/2005/xqt-errors";

    [Theory]
    [InlineData("", "one element")]
    [InlineData("<c:nothing/><c:nothing/>", "one element")]
    [InlineData("<c:unknown/>", "no operation \"unknown\"")]
    [InlineData("<c:secret/>", "no operation \"secret\"")]
    [InlineData("<c:keys/>", "no operation \"keys\"")]
    [InlineData("<nothing/>", "no operation \"nothing\"")]
    [InlineData("<c:add><a>1</a></c:add>", "b is missing")]
    [InlineData("<c:add><a>1</a><a>1</a></c:add>", "given twice")]
    [InlineData("<c:add><a>1</a><b>1</b><z>1</z></c:add>", "no parameter \"z\"")]
    [InlineData("<c:add><a>1</a><b>one</b></c:add>", "cannot be cast to xs:integer")]
    [InlineData("<c:add><a>1</a><b xsi:nil='1'/></c:add>", "must be xs:integer")]
    [InlineData("<c:greet>Ada</c:greet>", "must be elements")]
    [InlineData("<c:echo><text><b>a</b></text></c:echo>", "is text")]
    [InlineData("<c:echo><text href='#id0'/></c:echo>", "rpc/literal")]
    [InlineData("<c:greet><name><item/><item/></name></c:greet>", "must be xs:string?")]
    [InlineData("<c:squares><values/></c:squares>", "must be xs:int+")]
    [InlineData("<c:squares><values><int>1</int></values></c:squares>", "named item")]
    [InlineData("<c:later><day>2024-01-01</day><by>P1M</by></c:later>", "xs:dayTimeDuration")]
    [InlineData("<c:total><order><bill/></order></c:total>", "must be element(order)")]
    [InlineData("<c:total><order><order/><order/></order></c:total>", "one element(order)")]
    [InlineData("<c:same><value xsi:type='xs:number'>1</value></c:same>", "no type xs:number")]
    public async Task AWrongCallIsTheClientsFault(string body, string cause)
    {
        var (code, reason) = await server.Fault(Wrap(body));

        Assert.Equal(Envelope + "Client", code);
        Assert.Contains(cause, reason);
    }

    [Theory]
    [InlineData("", "Client", "cannot be read as XML")]
    [InlineData(Start, "Client", "cannot be read as XML")]
    [InlineData("<a>\u0001</a>", "Client", "U+0001")]
    [InlineData("<a/>", "Client", "not a SOAP Envelope")]
    [InlineData(Start + "</s:Envelope>", "Client", "one Body")]
    [InlineData(Start + "<s:Body/><s:Header/></s:Envelope>", "Client", "one Body")]
    [InlineData("<!DOCTYPE a>" + Start + "</s:Envelope>", "Client", "DOCTYPE")]
    [InlineData("<!DOCTYPE a [<!ENTITY e 'x'>]>" + Start + "&e;</s:Envelope>", "Client", "DOCTYPE")]
    [InlineData("<Envelope xmlns='http://www.w3.org/2003/05/soap-envelope'/>", "VersionMismatch", "SOAP 1.1")]
    [InlineData(Start + "<s:Header><h s:mustUnderstand='1'/></s:Header></s:Envelope>", "MustUnderstand", "\"h\"")]
    public async Task AWrongEnvelopeHasItsOwnCode(string request, string expected, string cause)
    {
        var (code, reason) = await server.Fault(request);

        Assert.Equal(Envelope + expected, code);
        Assert.Contains(cause, reason);
    }

    [Fact]
    public async Task DeepNestingIsRefused()
    {
        var nest = string.Concat(Enumerable.Repeat("<a>", 300).Concat(Enumerable.Repeat("</a>", 300)));

        Assert.Equal(Envelope + "Client", (await server.Fault(Wrap($"<c:top><node>{nest}</node></c:top>"))).Code);
    }

    [Fact]
    public async Task ARequestThatIsTooLargeKeepsItsStatus()
    {
        var fault = await server.Post(Wrap(new string(' ', SizeLimit)), HttpStatusCode.RequestEntityTooLarge);

        Assert.Equal(Envelope + "Client", NameIn(fault.Element("faultcode")!));
    }

    [Fact]
    public async Task AResponseThatIsTooLargeIsTheServersFault() => Assert.Equal(
        (Envelope + "Server", $"The response is larger than {SizeLimit} bytes."),
        await server.Fault(Wrap("<c:range><to>1000000000000</to></c:range>")));

    [Fact]
    public async Task AFormCannotPostACall()
    {
        using var response = await server.Client.PostAsync("/calc", new StringContent(Wrap("<c:nothing/>")));

        Assert.Equal(HttpStatusCode.UnsupportedMediaType, response.StatusCode);
    }

    [Fact]
    public async Task AnErrorKeepsItsCodeAndDescription() => Assert.Equal(
        (XName.Get("overdrawn", "urn:example:bank"), "<no> money & no credit"),
        await server.Fault(Wrap("<c:withdraw/>")));

    [Fact]
    public async Task AResultThatXmlCannotHoldIsAFault() =>
        Assert.Equal(Err + "SENR0001", (await server.Fault(Wrap("<c:hidden-map/>"))).Code);

    [Theory]
    [InlineData("absent.xml")]
    [InlineData("plain.xqm")]
    [InlineData("../absent.xml")]
    public async Task AFaultNamesNoPath(string uri)
    {
        var (code, reason) = await server.Fault(Wrap($"<c:read><uri>{uri}</uri></c:read>"));

        Assert.Equal(Err + "FODC0002", code);
        Assert.DoesNotContain("Xylem.Tests", reason);
    }
}
