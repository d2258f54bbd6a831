using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Xylem.Tests.Cli;

namespace Xylem.Tests.Wsdl;

/// <summary>A service that answers as a test tells it to, and whose WSDL is spread over four files.</summary>
public abstract class ScriptedService : LoopbackHost
{
    protected const string Declarations = """
        xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/"
        xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t"
        """;

    protected ConcurrentQueue<(string Action, string Body)> Requests { get; } = [];

    protected RequestDelegate Answer { get; set; } = Envelope("<t:count>7</t:count>");

    protected static RequestDelegate Envelope(string body, int status = 200) => context =>
    {
        context.Response.StatusCode = status;
        return context.Response.WriteAsync(
            $"<e:Envelope xmlns:e='http://schemas.xmlsoap.org/soap/envelope/' xmlns:t='urn:t'><e:Body>{body}</e:Body>"
            + "</e:Envelope>");
    };

    protected string Import(string options = "") =>
        $"import module namespace t = 'urn:t' at '{new Uri(PathOf("service.wsdl")).AbsoluteUri}' {options};";

    protected Outcome Call(string body, params string[] flags) => Run(["--allow-network", .. flags, Import() + body]);

    protected void Edit(string file, string old, string replacement)
    {
        var text = File.ReadAllText(PathOf(file));
        Assert.Contains(old, text);
        Write(file, text.Replace(old, replacement));
    }

    protected override void Register(IServiceCollection services) => services.AddLogging();

    protected override void Map(WebApplication application)
    {
        application.MapGet("/files/{**name}", (string name) => File.ReadAllText(PathOf(name)));
        application.MapPost("/moved", Envelope("<t:count>8</t:count>"));
        application.MapPost("/call", async context =>
        {
            using var body = new StreamReader(context.Request.Body);
            Requests.Enqueue((context.Request.Headers["SOAPAction"], await body.ReadToEndAsync()));
            await Answer(context);
        });
    }

    protected override void OnStarted()
    {
        Write("service.wsdl", $"""
            <definitions {Declarations}>
              <import namespace="urn:t" location="parts/contract.wsdl"/>
              <binding name="B" type="t:P">
                <soap:binding style="document" transport="http://schemas.xmlsoap.org/soap/http"/>
                <operation name="count"><soap:operation soapAction="urn:count"/></operation>
                <operation name="log"><input><soap:header message="t:log" part="key" use="literal"/></input></operation>
                <operation name="split"/>
              </binding>
              <service name="S"><port name="E" binding="t:B"><soap:address location="{Url}/call"/></port></service>
            </definitions>
            """);
        Write("parts/contract.wsdl", $"""
            <definitions {Declarations}>
              <import namespace="urn:t" location="../service.wsdl"/>
              <types><xs:schema>
                <xs:import namespace="urn:unused" schemaLocation="absent.xsd"/>
                <xs:import namespace="urn:t" schemaLocation="types.xsd"/>
              </xs:schema></types>
              <message name="word"><part name="in" element="t:word"/></message>
              <message name="count"><part name="out" element="t:count"/></message>
              <message name="log"><part name="key" element="t:word"/><part name="in" element="t:pair"/></message>
              <message name="pair"><part name="parameters" element="t:pair"/></message>
              <portType name="P">
                <operation name="count"><input message="t:word"/><output message="t:count"/></operation>
                <operation name="log"><input message="t:log"/></operation>
                <operation name="split"><input message="t:pair"/><output message="t:pair"/></operation>
              </portType>
            </definitions>
            """);
        Write("parts/types.xsd", """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t">
              <include schemaLocation="common.xsd"/>
              <element name="word" type="string"/>
              <element name="count" type="t:small"/>
              <element name="pair"><complexType><sequence>
                <element name="a" type="float" nillable="true"/><element ref="t:word" minOccurs="0" maxOccurs="2"/>
              </sequence></complexType></element>
            </schema>
            """);
        Write("parts/common.xsd", """
            <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
              <xs:simpleType name="small"><xs:restriction base="tiny"/></xs:simpleType>
              <xs:simpleType name="tiny"><xs:restriction base="xs:short"/></xs:simpleType>
            </xs:schema>
            """);
    }
}
