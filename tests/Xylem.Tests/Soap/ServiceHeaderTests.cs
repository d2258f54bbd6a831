using Xylem.Syntax;

namespace Xylem.Tests.Soap;

public class ServiceHeaderTests
{
    [Theory]
    [InlineData("service namespace s = 'urn:s' port:8080;", true)]
    [InlineData("xquery version '3.1'; service namespace s = 'urn:s' port : 80;", true)]
    [InlineData("service namespace s = 'urn:s';", true)]
    [InlineData("module namespace s = 'urn:s';", false)]
    public void ItStartsALibraryModule(string text, bool isService)
    {
        var module = Assert.IsType<LibraryModuleSyntax>(Parser.ParseModule(new SourceText(text)));

        Assert.Equal(("s", "urn:s", isService), (module.Prefix, module.Namespace.Value, module.IsService));
    }

    [Theory]
    [InlineData("service namespace s = 'urn:s' port:65536;", "at most 65535")]
    [InlineData("service namespace s = 'urn:s' port:http;", "the number of a port")]
    [InlineData("module namespace s = 'urn:s' port:8080;", "\";\"")]
    public void AWrongPortIsASyntaxError(string text, string cause)
    {
        var error = Assert.Throws<XylemException>(() => Parser.ParseModule(new SourceText(text)));

        Assert.Equal("XPST0003", error.Code.LocalName);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void ServiceIsStillAName() => Assert.Equal("2", Queries.Run("service + 1", "<service>1</service>"));
}
