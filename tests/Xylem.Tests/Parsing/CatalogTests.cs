using Xylem.Parsing;

namespace Xylem.Tests.Parsing;

public sealed class CatalogTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly XmlCatalog catalog;

    public CatalogTests()
    {
        Write("next.xml", "<system systemId='n:1' uri='next'/><system systemId='d:2' uri='never'/>"
            + "<nextCatalog catalog='catalog.xml'/>");
        Write("delegate.xml", "<system systemId='d:1' uri='delegated'/><public publicId='-//D 1' uri='dp'/>"
            + "<uri name='du:1' uri='du'/><delegateSystem systemIdStartString='d:' catalog='catalog.xml'/>");
        var uri = Write("catalog.xml", """
            <nextCatalog catalog="absent.xml"/><nextCatalog catalog="next.xml"/>
            <rewriteSystem systemIdStartString="s:" rewritePrefix="short/"/>
            <rewriteSystem systemIdStartString="s:long/" rewritePrefix="long/"/>
            <system systemId="s:long/a b" uri="exact"/>
            <systemSuffix systemIdSuffix="/a.dtd" uri="suffix"/>
            <public publicId="-//A  B" uri="public.dtd"/>
            <group prefer="system" xml:base="group/"><public publicId="-//G" uri="g"/></group>
            <delegateSystem systemIdStartString="d:" catalog="delegate.xml"/>
            <delegatePublic publicIdStartString="-//D" catalog="delegate.xml"/>
            <delegateURI uriStartString="du:" catalog="delegate.xml"/>
            <uri name="u:doc" uri="doc.xml"/>
            <rewriteURI uriStartString="u:r/" rewritePrefix="r/"/>
            <uriSuffix uriSuffix=".xsd" uri="schema"/>
            """);
        catalog = new XmlCatalog([uri], ResourceAccess.Default);
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(null, "s:x", "short/x")]
    [InlineData(null, "s:long/x", "long/x")]
    [InlineData("-//A B", "s:long/a%20b", "exact")]
    [InlineData(null, "x:/y/a.dtd", "suffix")]
    [InlineData(" -//A\nB", "x:", "public.dtd")]
    [InlineData("-//G", null, "group/g")]
    [InlineData("-//G", "x:", null)]
    [InlineData(null, "d:1", "delegated")]
    [InlineData(null, "d:2", null)]
    [InlineData("-//D 1", "x:", "dp")]
    [InlineData(null, "n:1", "next")]
    [InlineData("none", "x:", null)]
    public void External_identifiers_resolve(string? publicId, string? systemId, string? file) =>
        Assert.Equal(file is null ? null : folder.UriOf(file), catalog.ResolveEntity(publicId, systemId));

    [Theory]
    [InlineData("u:doc", "doc.xml")]
    [InlineData("u:r/x", "r/x")]
    [InlineData("x:a.xsd", "schema")]
    [InlineData("du:1", "du")]
    [InlineData("n:1", "next")]
    public void Uris_resolve(string uri, string file) => Assert.Equal(folder.UriOf(file), catalog.ResolveUri(uri));

    [Fact]
    public void A_document_and_its_DTD_load_through_the_catalog_within_the_policy()
    {
        folder.Write("doc.xml", "<!DOCTYPE a PUBLIC '-//A B' 'x:unknown'><a>&e;</a>");
        folder.Write("public.dtd", "<!ENTITY e 'found'>");
        var access = new ResourceAccess { Catalog = catalog };
        Assert.Equal("found", DocumentParser.Load("u:doc", new() { Access = access }).StringValue);
        Assert.Throws<XylemException>(() => (access with { AllowsFiles = false }).Open("u:doc", ErrorCode.FODC0002));
    }

    [Fact]
    public void A_file_that_is_no_catalog_is_refused() => Assert.Contains(
        "no XML catalog",
        Assert.Throws<XylemException>(() => new XmlCatalog([folder.Write("x.xml", "<a/>")], new())).Message);

    private string Write(string name, string entries) =>
        folder.Write(name, $"<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>{entries}</catalog>");
}
