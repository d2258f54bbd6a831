using System.Net;
using System.Net.Sockets;

namespace Xylem.Tests.Api;

public sealed class PolicyTests : ApiTest
{
    [Theory]
    [InlineData("doc('a.xml')", "FODC0002")]
    [InlineData("collection('.')", "FODC0002")]
    [InlineData("uri-collection('.')", "FODC0002")]
    [InlineData("unparsed-text('a.xml')", "FOUT1170")]
    [InlineData("json-doc('a.json')", "FOUT1170")]
    [InlineData("import module namespace m = 'urn:m' at 'm.xq'; 1", "XQST0059")]
    [InlineData("import schema '' at 's.xsd'; 1", "XQST0059")]
    [InlineData("map:size(load-xquery-module('urn:m', map { 'location-hints': 'm.xq' }))", "FOQM0002")]
    [InlineData("parse-xml('<!DOCTYPE a [<!ENTITY e SYSTEM \"a.json\">]><a>&amp;e;</a>')", "FODC0006")]
    public void The_sandbox_denies_files_to_a_query_but_not_to_the_host(string query, string code)
    {
        var path = Write("a.xml", "<a/>");
        Write("a.json", "1");
        Write("m.xq", "module namespace m = 'urn:m';");
        Write("s.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'/>");
        Statics.BaseUri = Folder;
        Engine = new() { DocumentOptions = new() { LoadExternalEntities = true } };
        Assert.NotEmpty(Run(query));

        Engine = new() { Resources = ResourcePolicy.Sandbox, DocumentOptions = Engine.DocumentOptions };
        Assert.Equal(code, ErrorOf(query));
        Assert.Equal("<a/>", Engine.LoadDocument(path).ToString());
    }

    [Fact]
    public void The_sandbox_hides_the_environment_and_the_current_directory()
    {
        const string Query = "exists(available-environment-variables()), static-base-uri() = 'file:///'";
        Assert.Equal("true false", Run(Query));
        Engine = new() { Resources = ResourcePolicy.Sandbox };
        Assert.Equal("false true", Run(Query));
    }

    [Fact]
    public async Task The_network_is_reached_only_if_it_is_allowed()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var uri = $"http://{server.LocalEndpoint}/a.xml";
        Assert.Equal("FODC0002", ErrorOf($"doc('{uri}')"));
        Assert.Equal("FODC0002", CodeOf(() => Engine.LoadDocument(uri)));
        Assert.False(server.Pending());

        Engine = new() { Resources = new() { AllowNetwork = true } };
        var result = Task.Run(() => Run($"doc('{uri}')"));
        using var client = await server.AcceptTcpClientAsync();
        var request = new StreamReader(client.GetStream());
        while (await request.ReadLineAsync() is { Length: > 0 })
        {
        }

        client.GetStream().Write("HTTP/1.1 200 OK\r\nContent-Length: 4\r\nConnection: close\r\n\r\n<a/>"u8);
        Assert.Equal("<a/>", await result);
    }

    [Fact]
    public void A_resolver_and_a_catalog_supply_resources()
    {
        Write("a.xml", "<a/>");
        var catalog = Write(
            "catalog.xml",
            "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><uri name='urn:a' uri='a.xml'/></catalog>");
        Engine = new() { Resources = new() { Catalogs = [catalog], Resolver = Resolve } };

        Assert.Equal("<a/> <b/>", Run("doc('urn:a'), doc('urn:b')"));
        Assert.IsType<TimeoutException>(Assert.Throws<XylemException>(() => Run("doc('urn:c')")).GetBaseException());

        static Stream? Resolve(string uri) =>
            uri == "urn:b" ? new MemoryStream("<b/>"u8.ToArray())
            : uri == "urn:c" ? throw new TimeoutException()
            : null;
    }

    [Theory]
    [InlineData("parse-xml('<a><a><a><a/></a></a></a>')")]
    [InlineData("((((((((((((1))))))))))))")]
    [InlineData("parse-xml('<!DOCTYPE a [<!ENTITY e \"12345678\">]><a>&amp;e;&amp;e;&amp;e;</a>')")]
    [InlineData("declare function local:f($n) { if ($n = 0) then 0 else local:f($n - 1) }; local:f(100)")]
    public void A_limit_can_be_lowered(string query)
    {
        Assert.NotEmpty(Run(query));
        Engine = new() { Limits = new() { DocumentDepth = 3, QueryNesting = 4, EntityExpansion = 20, TailCalls = 50 } };
        Assert.Equal("XPDY0130", ErrorOf(query));
    }

    [Fact]
    public void A_limit_can_be_raised_and_must_be_positive()
    {
        var query = $"{new string('(', 2000)}1{new string(')', 2000)}";
        Assert.Equal("XPDY0130", ErrorOf(query));
        Engine = new() { Limits = new() { QueryNesting = 2000 } };
        Assert.Equal("1", Run(query));
        Assert.Throws<ArgumentOutOfRangeException>(() => new EngineLimits { EntityExpansion = 0 });
    }
}
