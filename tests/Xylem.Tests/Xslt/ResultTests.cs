using System.Text;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Xslt;

namespace Xylem.Tests.Xslt;

public sealed class ResultTests : IDisposable
{
    private const string Bare = """<xsl:output omit-xml-declaration="yes"/>""";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("xylem-results-");

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("<HTML><br/></HTML>", "<!DOCTYPE html><HTML><br></HTML>")]
    [InlineData("<xsl:comment>c</xsl:comment><html/>", "<!--c--><!DOCTYPE html><html></html>")]
    [InlineData("x<html/>", """<?xml version="1.0" encoding="UTF-8"?>x<html/>""")]
    [InlineData("", """<?xml version="1.0" encoding="UTF-8"?>""")]
    public void The_first_element_chooses_the_method(string body, string expected) =>
        Assert.Equal(expected, Serialize(body, """<xsl:output indent="no"/>"""));

    [Fact]
    public void Output_declarations_and_character_maps_merge() => Assert.Equal(
        "<r><a><![CDATA[1]]></a><b><![CDATA[2]]></b>[x]<y></r>",
        Serialize("<r><a>1</a><b>2</b>xy</r>", Bare + """
            <xsl:output cdata-section-elements="a" use-character-maps="outer"/>
            <xsl:output cdata-section-elements="b"/>
            <xsl:character-map name="inner">
              <xsl:output-character character="x" string="lost"/>
              <xsl:output-character character="y" string="&lt;y>"/>
            </xsl:character-map>
            <xsl:character-map name="outer" use-character-maps="inner">
              <xsl:output-character character="x" string="[x]"/>
            </xsl:character-map>
            """));

    [Theory]
    [InlineData("""<xsl:output indent="yes"/><xsl:output indent="no"/>""", "XTSE1560")]
    [InlineData("""<xsl:output method="pdf"/>""", "XTSE1570")]
    [InlineData("""<xsl:output use-character-maps="m"/>""", "XTSE1590")]
    [InlineData("""<xsl:character-map name="m" use-character-maps="m"/>""", "XTSE1600")]
    [InlineData("""<xsl:strip-space elements="a"/><xsl:preserve-space elements="a"/>""", "XTSE0270")]
    [InlineData("""<xsl:param name="unused" required="yes"/>""", "XTDE0050")]
    [InlineData("""<xsl:global-context-item use="required"/>""", "XTDE3086")]
    public void Wrong_declarations_are_refused(string declarations, string code) =>
        Assert.Equal(code, Assert.Throws<XylemException>(() => Serialize("<r/>", declarations)).Code.LocalName);

    [Theory]
    [InlineData("{0}", "<r>&lt;<b></r>")]
    [InlineData("<xsl:try>{0}<xsl:catch/></xsl:try>", "<r>&lt;<b></r>")]
    [InlineData("<xsl:try><e>{0}</e><xsl:catch/></xsl:try>", "<r><e>&lt;<b></e></r>")]
    [InlineData("""<xsl:variable name="v">{0}</xsl:variable><xsl:copy-of select="$v"/>""", "<r>&lt;&lt;b&gt;</r>")]
    public void Escaping_is_disabled_only_in_final_results(string around, string expected)
    {
        const string Text = """&lt;<xsl:text disable-output-escaping="yes">&lt;b></xsl:text>""";
        Assert.Equal(expected, Serialize($"<r>{around.Replace("{0}", Text)}</r>", Bare));
    }

    [Fact]
    public void Space_is_stripped_by_the_best_rule_but_not_under_xml_space() => Assert.Equal(
        """<r><a> </a><b/><b xml:space="preserve"><c> </c></b></r>""",
        Stylesheets.Run(
            """
            <xsl:preserve-space elements="a"/><xsl:strip-space elements="*"/>
            <xsl:template match="/"><xsl:copy-of select="."/></xsl:template>
            """,
            """<r> <a> </a> <b> </b> <b xml:space="preserve"><c> </c></b></r>"""));

    [Fact]
    public void A_result_document_can_be_the_principal_result() => Assert.Equal(
        "a-b",
        Serialize("""
            <xsl:result-document method="text" item-separator="-">
              <xsl:sequence select="'a', 'b'"/>
            </xsl:result-document>
            """));

    [Fact]
    public void A_principal_result_that_fails_can_be_written_again() => Assert.Equal(
        "<b/>",
        Serialize(
            """
            <xsl:try>
              <xsl:result-document><a><xsl:sequence select="error()"/></a></xsl:result-document>
              <xsl:catch><xsl:result-document><b/></xsl:result-document></xsl:catch>
            </xsl:try>
            """,
            Bare));

    [Fact]
    public void Secondary_results_are_files()
    {
        Serialize("""
            <xsl:result-document href="sub/{1 + 1}.txt" method="text">
              <xsl:value-of select="tokenize(current-output-uri(), '/')[last()]"/>
            </xsl:result-document>
            """);

        Assert.Equal("2.txt", File.ReadAllText(Path.Combine(folder.FullName, "sub", "2.txt")));
    }

    [Theory]
    [InlineData("""<xsl:result-document href="./old.xml"/>""", "XTDE1490")]
    [InlineData("<a/><xsl:result-document/>", "XTDE1490")]
    [InlineData("""<xsl:result-document href="b.xml" format="none"/>""", "XTDE1460")]
    [InlineData("""<xsl:result-document href="b.xml" indent="{'maybe'}"/>""", "XTDE0030")]
    [InlineData("""<xsl:value-of select="doc($base || 'old.xml')"/>""", "XTDE1500")]
    [InlineData(
        """<xsl:variable name="v"><xsl:result-document/></xsl:variable><xsl:copy-of select="$v"/>""", "XTDE1480")]
    public void A_failure_leaves_the_files_as_they_were(string failing, string code)
    {
        var old = Path.Combine(folder.FullName, "old.xml");
        File.WriteAllText(old, "<old/>");

        var error = Assert.Throws<XylemException>(() => Serialize(
            $"""<xsl:result-document href="old.xml"><new/></xsl:result-document>{failing}""",
            $"""<xsl:variable name="base" select="'{Uris.FromPath(folder.FullName + "/")}'"/>"""));

        Assert.Equal(code, error.Code.LocalName);
        Assert.Equal([old], Directory.GetFileSystemEntries(folder.FullName));
        Assert.Equal("<old/>", File.ReadAllText(old));
    }

    [Fact]
    public void The_resource_policy_can_forbid_files()
    {
        var closed = new ResourceAccess { AllowsFiles = false };

        var error = Assert.Throws<XylemException>(() => Serialize("""<xsl:result-document href="a"/>""", "", closed));

        Assert.Contains("writing files is not allowed", error.Message);
        Assert.Empty(folder.GetFileSystemInfos());
    }

    [Fact]
    public void One_program_serves_calls_of_a_function_with_any_arguments()
    {
        var stylesheet = Compile("""
            <xsl:function name="f:twice" visibility="public">
              <xsl:param name="n" as="xs:integer"/><xsl:sequence select="2 * $n"/>
            </xsl:function>
            """);
        Invocation Call(string n) => new(InvocationKind.CallFunction, new("urn:f", "twice"))
        {
            Arguments = [Item.Untyped(n)],
            BuildsTree = false,
        };
        var executable = stylesheet.ExecutableFor(Call("1"));

        Assert.Same(executable, stylesheet.ExecutableFor(Call("21")));
        Assert.Equal("42", executable.Evaluate(stylesheet.SettingsFor(Call("21"), new())).Single.StringValue);
    }

    private static Stylesheet Compile(string declarations) =>
        new(DocumentParser.Parse(Stylesheets.Module(declarations), null, ParseOptions.Default), new XsltSettings());

    private string Serialize(string body, string declarations = "", ResourceAccess? access = null)
    {
        var stylesheet = Compile($"""{declarations}<xsl:template name="xsl:initial-template">{body}</xsl:template>""");
        var invocation = new Invocation(InvocationKind.CallTemplate);
        using var bytes = new MemoryStream();
        var serializer = stylesheet.SerializerFor(parameters => Serializer.Create(bytes, parameters));
        var settings = new ExecutionSettings
        {
            BaseOutputUri = Uris.FromPath(Path.Combine(folder.FullName, "principal.xml")),
            PrincipalFormat = serializer.Reformat,
            Parsing = new ParseOptions { Access = access ?? ResourceAccess.Default },
        };
        stylesheet.ExecutableFor(invocation).Push(stylesheet.SettingsFor(invocation, settings), serializer);
        serializer.Complete();
        return Encoding.UTF8.GetString(bytes.ToArray());
    }
}
