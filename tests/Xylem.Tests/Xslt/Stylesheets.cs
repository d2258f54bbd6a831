namespace Xylem.Tests.Xslt;

/// <summary>Runs stylesheets for tests.</summary>
internal static class Stylesheets
{
    private static readonly XylemEngine Engine = new();

    /// <summary>A version 3.0 module around declarations, in which <c>xs</c> and <c>f</c> are declared too.</summary>
    public static string Module(string declarations) => $"""
        <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:f"
          xmlns:xs="http://www.w3.org/2001/XMLSchema" exclude-result-prefixes="#all">
        {declarations}
        </xsl:stylesheet>
        """;

    /// <summary>Applies the templates to a document, and gives the result with no XML declaration.</summary>
    public static string Run(string declarations, string xml = "<doc/>") => Engine.PrepareXslt(Module(declarations))
        .Execute(Engine.ParseDocument(xml))
        .ToString(new() { OmitXmlDeclaration = true });

    public static string ErrorOf(string declarations, string xml = "<doc/>") =>
        Assert.Throws<XylemException>(() => Run(declarations, xml)).Code.LocalName;
}
