using static Xylem.Tests.Xslt.Stylesheets;

namespace Xylem.Tests.Xslt;

public sealed class LoadingTests : IDisposable
{
    private readonly XylemEngine engine = new();
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("<xsl:key name='k' use='.'/>", "XTSE0010")]
    [InlineData("<xsl:template name='t'><xsl:choose><xsl:otherwise/></xsl:choose></xsl:template>", "XTSE0010")]
    [InlineData("<xsl:template name='t'><a/><xsl:param name='p'/></xsl:template>", "XTSE0010")]
    [InlineData("<xsl:mode streamable='perhaps'/>", "XTSE0020")]
    [InlineData("<xsl:mode colour='red'/>", "XTSE0090")]
    [InlineData("text", "XTSE0120")]
    [InlineData("<data/>", "XTSE0130")]
    [InlineData("<xsl:template name='t'><xsl:include href='a.xsl'/></xsl:template>", "XTSE0170")]
    [InlineData("<xsl:strip-space elements='*' xml:space='preserve'> </xsl:strip-space>", "XTSE0260")]
    [InlineData("<xsl:template name='t'><a xsl:colour='red'/></xsl:template>", "XTSE0805")]
    [InlineData("<xsl:template name='t' exclude-result-prefixes='no'/>", "XTSE0808")]
    [InlineData("<xsl:variable name='v' select='1'/><xsl:mode use-when='$v'/>", "XPST0008")]
    public void WrongSyntaxHasItsError(string declarations, string code) => Assert.Equal(code, ErrorOf(declarations));

    [Theory]
    [InlineData("<a> <b/> </a>", "<a><b/></a>")]
    [InlineData("<a> <!-- -->x</a>", "<a> x</a>")]
    [InlineData("<a><xsl:if test='1' xml:space='preserve'> <b/></xsl:if></a>", "<a> <b/></a>")]
    [InlineData("<a><b xsl:use-when='false()'><xsl:wrong/></b></a>", "<a/>")]
    [InlineData("<a><xsl:value-of _select='{1 + 1} * 3' select='0'/></a>", "<a>6</a>")]
    [InlineData("<xsl:new version='9' how='so'><xsl:newer/><xsl:fallback><a/></xsl:fallback></xsl:new>", "<a/>")]
    public void ContentIsPreprocessed(string content, string expected) =>
        Assert.Equal(expected, Run($"<f:data><xsl:wrong/></f:data><xsl:template match='/'>{content}</xsl:template>"));

    [Fact]
    public void AStaticParameterChoosesTheModule()
    {
        Write("a.xsl", "<xsl:template match='/'>a</xsl:template>");
        Write("b.xsl", "<xsl:template match='/'>b</xsl:template>");
        var main = Write(
            "main.xsl", "<xsl:param name='p' static='yes' select='\"a\"'/><xsl:include _href='{$p}.xsl'/>");
        var statics = new StaticContext();
        statics.BindStaticParameter("p", "b");
        Assert.Equal(("a", "b"), (Transform(main), Transform(main, statics)));
    }

    [Fact]
    public void ALaterImportWinsAndAnIncludeHasThePrecedenceOfItsIncluder()
    {
        const string Rule = "<xsl:template match='/' priority='{0}'>{1}<xsl:next-match/></xsl:template>";
        Write("a.xsl", Rule.Replace("{0}", "9").Replace("{1}", "a"));
        Write("b.xsl", Rule.Replace("{0}", "5").Replace("{1}", "b"));
        Write("c.xsl", Rule.Replace("{0}", "1").Replace("{1}", "c"));
        var main = Write("main.xsl", "<xsl:include href='c.xsl'/><xsl:import href='a.xsl'/><xsl:import href='b.xsl'/>");
        Assert.Equal("cba", Transform(main));
    }

    [Theory]
    [InlineData("include", "XTSE0180")]
    [InlineData("import", "XTSE0210")]
    public void ACycleIsAnError(string kind, string code)
    {
        Write("a.xsl", $"<xsl:{kind} href='main.xsl'/>");
        var main = Write("main.xsl", "<xsl:include href='a.xsl'/>");
        Assert.Equal(code, Assert.Throws<XylemException>(() => Transform(main)).Code.LocalName);
    }

    [Fact]
    public void AnErrorNamesItsModuleAndLine()
    {
        var module = Write("a.xsl", "\n\n<xsl:wrong/>");
        var error = Assert.Throws<XylemException>(() => Transform(Write("main.xsl", "<xsl:import href='a.xsl'/>")));
        Assert.Equal((module, 5L), (error.Location!.File, error.Location.Line));
    }

    [Fact]
    public void AFragmentNamesAnEmbeddedModule()
    {
        var embedded = Module("<xsl:template match='/'>inner</xsl:template>").Replace(" version=", " id='s' version=");
        File.WriteAllText(Path.Combine(folder.FullName, "host.xml"), $"<host>{embedded}</host>");
        Assert.Equal("inner", Transform(Write("main.xsl", "<xsl:import href='host.xml#s'/>")));
    }

    private string Write(string name, string declarations)
    {
        var path = Path.Combine(folder.FullName, name);
        File.WriteAllText(path, Module(declarations));
        return path;
    }

    private string Transform(string path, StaticContext? statics = null) => engine.PrepareXsltFile(path, statics)
        .Execute(engine.ParseDocument("<doc/>"))
        .ToString(new() { OmitXmlDeclaration = true });
}
