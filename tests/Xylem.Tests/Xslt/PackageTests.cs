namespace Xylem.Tests.Xslt;

public sealed class PackageTests
{
    private const string Library = """
        <xsl:mode name="m" visibility="public"/>
        <xsl:variable name="v" as="xs:integer" select="1" visibility="public"/>
        <xsl:function name="f:hook" visibility="public">hook</xsl:function>
        <xsl:function name="f:secret">secret</xsl:function>
        <xsl:template name="hole" visibility="abstract"/>
        <xsl:template name="fill" visibility="final"><xsl:call-template name="hole"/></xsl:template>
        <xsl:template match="*" mode="m" priority="9"><xsl:value-of select="f:hook(), $v" separator=""/></xsl:template>
        """;

    private const string Apply = "<xsl:apply-templates mode='m'/>";

    private static readonly XylemEngine Engine = new();

    [Theory]
    [InlineData("", "hook1")]
    [InlineData("<xsl:variable name='v' as='xs:integer' select='$xsl:original + 1'/>", "hook2")]
    [InlineData("<xsl:function name='f:hook'>my <xsl:sequence select='xsl:original()'/></xsl:function>", "my hook1")]
    [InlineData("<xsl:template match='*' mode='m'>(<xsl:next-match/>)</xsl:template>", "(hook1)")]
    public void TheLibraryUsesWhatOverridesIt(string overrides, string expected) =>
        Assert.Equal(expected, Run($"<xsl:override>{overrides}</xsl:override>", Apply));

    [Theory]
    [InlineData("", "<xsl:sequence select='f:secret()'/>", "XPST0017")]
    [InlineData("", "<xsl:call-template name='fill'/>", "XTDE3052")]
    [InlineData("<xsl:accept component='variable' names='*' visibility='hidden'/>", "<a b='{$v}'/>", "XPST0008")]
    [InlineData("<xsl:accept component='template' names='fill' visibility='public'/>", "", "XTSE3040")]
    [InlineData("<xsl:accept component='template' names='hole' visibility='abstract'/>", "", "XTSE3080")]
    [InlineData("<xsl:override><xsl:template name='none'/></xsl:override>", "", "XTSE3058")]
    [InlineData("<xsl:override><xsl:template name='fill'/></xsl:override>", "", "XTSE3060")]
    [InlineData("<xsl:override><xsl:variable name='v' select='2'/></xsl:override>", "", "XTSE3070")]
    public void VisibilityAndSignaturesAreEnforced(string use, string body, string code) =>
        Assert.Equal(code, Assert.Throws<XylemException>(() => Run(use, body)).Code.LocalName);

    [Theory]
    [InlineData("*", "2.0")]
    [InlineData("1.*", "1.10")]
    [InlineData("1.2.0", "1.2")]
    [InlineData("to 1.9, 3+", "1.2")]
    [InlineData("1.11 to 2-rc", "2.0-beta")]
    public void TheHighestVersionInTheRangeIsUsed(string range, string expected)
    {
        string[] versions = ["1.2", "2.0", "1.10", "2.0-beta"];
        var packages = versions.Select(version =>
            Package($"<xsl:variable name='v' visibility='final'>{version}</xsl:variable>", version));
        Assert.Equal(expected, Run("", "<xsl:value-of select='$v'/>", range, packages));
    }

    [Theory]
    [InlineData("*", "2.0")]
    [InlineData("1.*", "1.2")]
    [InlineData("3+", "FOXT0002")]
    [InlineData("one", "FOXT0002")]
    public void AQueryTransformsWithAPackageThatItNames(string range, string expected)
    {
        string[] versions = ["1.2", "2.0"];
        var packages = versions.Select(version =>
            Package($"<xsl:template name='t' visibility='public'>{version}</xsl:template>", version));
        var query = $$"""
            let $options := map { 'package-name': 'urn:p', 'package-version': '{{range}}',
                                  'initial-template': xs:QName('t') }
            return try { string(transform($options)?output) } catch * { local-name-from-QName($err:code) }
            """;
        var result = Engine.PrepareXQuery(query, new StaticContext { PackageResolver = _ => packages }).Execute();
        Assert.Equal(expected, result.ToString(new() { OmitXmlDeclaration = true }));
    }

    private static XdmNode Package(string declarations, string version) => Engine.ParseDocument(Stylesheets
        .Module(declarations)
        .Replace("<xsl:stylesheet", $"<xsl:package name='urn:p' package-version='{version}'")
        .Replace("</xsl:stylesheet", "</xsl:package"));

    private static string Run(string use, string body, string range = "*", IEnumerable<XdmNode>? packages = null)
    {
        var stylesheet = Stylesheets.Module($"""
            <xsl:use-package name="urn:p" package-version="{range}">{use}</xsl:use-package>
            <xsl:template match="/">{body}</xsl:template>
            """);
        var statics = new StaticContext { PackageResolver = _ => packages ?? [Package(Library, "1")] };
        return Engine.PrepareXslt(stylesheet, statics)
            .Execute(Engine.ParseDocument("<doc/>"))
            .ToString(new() { OmitXmlDeclaration = true });
    }
}
