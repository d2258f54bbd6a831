using System.Text;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Tests.Parsing;

public class MalformedDocumentTests
{
    [Theory]
    [InlineData("", "1:1", "is empty")]
    [InlineData(" \n", "2:1", "no root element")]
    [InlineData("\n\n<?xml version='1.0'?><a/>", "3:1", "even blank lines")]
    [InlineData("<?xml version='2.0'?><a/>", "1:16", "must be 1.0")]
    [InlineData("<?xml encoding='UTF-8'?><a/>", "1:1", "version=\"1.0\"")]
    [InlineData("<?xml version='1.0' standalone='no' encoding='UTF-8'?><a/>", "1:37", "in that order")]
    [InlineData("<?xml version='1.0' encoding='utf-16'?><a/>", "1:1", "is not written in it")]
    [InlineData("<?xml version='1.0' encoding='klingon'?><a/>", "1:1", "is not known")]
    [InlineData("<a>😀é&nbsp;</a>", "1:6", "write \"&#160;\"")]
    [InlineData("<!DOCTYPE a SYSTEM 'a.dtd'><a>&nbsp;</a>", "1:31", "-dtd")]
    [InlineData("<!DOCTYPE a []>\n<a>😀&nbsp;</a>", "2:6", "write \"&#160;\"")]
    [InlineData("\n <!DOCTYPE a []><a></b>", "2:22", "does not match")]
    [InlineData("<!DOCTYPE a []>\n<a>R & D</a>", "2:7", "&amp;")]
    [InlineData("<!DOCTYPE a []>\n<a b='&y=2'/>", "2:9", "&amp;")]
    [InlineData("<a>\r\nR & D</a>", "2:3", "&amp;")]
    [InlineData("<a b='?x=1&y=2'/>", "1:11", "&amp;")]
    [InlineData("<a>1 < 2</a>", "1:7", "&lt;")]
    [InlineData("<a>\n<b>\n</a>", "3:1", "<b> on line 2; close it first with </b>")]
    [InlineData("<a></A>", "1:4", "case-sensitive")]
    [InlineData("<a><b>", "1:7", "add </b>")]
    [InlineData("<a><b c='", "1:4", "inside this tag")]
    [InlineData("<a><![CDATA[x]]", "1:16", "CDATA")]
    [InlineData("<a><!-- x", "1:4", "inside this comment")]
    [InlineData("<a>]]></a>", "1:4", "]]&gt;")]
    [InlineData("<a/><b/>", "1:5", "only one root")]
    [InlineData("<a/>x", "1:5", "follow the root")]
    [InlineData("<a/><!DOCTYPE a>", "1:5", "before its root")]
    [InlineData("<!DOCTYPE a PUBLIC 'x'><a/>", "1:23", "system identifier")]
    [InlineData(" {\"a\": 1}", "1:2", "json-doc")]
    [InlineData("<!doctype html><html/>", "1:1", "HTML")]
    [InlineData("<p>a<br>b</p>", "1:10", "HTML")]
    [InlineData("<p class=x/>", "1:10", "in quotes")]
    [InlineData("<p:a/>", "1:2", "xmlns:p=")]
    [InlineData("<a b='1' b='2'/>", "1:10", "twice")]
    [InlineData("<a xmlns:p='u' xmlns:q='u' p:b='' q:b=''/>", "1:35", "twice")]
    [InlineData("<a>\u001B</a>", "1:4", "U+001B")]
    [InlineData("<a>&#x1;</a>", "1:4", "not a character")]
    public void An_error_has_its_place_and_its_cure(string xml, string place, string words)
    {
        foreach (var chunkLength in new[] { 1, int.MaxValue })
        {
            var error = Assert.Throws<XylemException>(() => Documents.Parse(Encoding.UTF8.GetBytes(xml), chunkLength));
            Assert.Equal(("FODC0002", place), (error.Code.LocalName, error.Location?.ToString()));
            Assert.Contains(words, error.Message);
        }
    }

    [Fact]
    public void Undeclared_Latin1_is_told_how_to_declare_itself()
    {
        var bytes = Encoding.Latin1.GetBytes("<a>\ncafé</a>");
        var error = Assert.Throws<XylemException>(() => Documents.Parse(bytes, 64));
        Assert.Equal("2:4", error.Location!.ToString());
        Assert.Contains("encoding=\"ISO-8859-1\"", error.Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("<!DOCTYPE a []>")]
    public void A_place_far_into_a_file_has_its_path_and_an_excerpt(string doctype)
    {
        using var folder = new Folder();
        var lines = Documents.Repeat("<b>é</b>\r\n", 30_000);
        var uri = folder.Write("a.xml", $"{doctype}<a>{lines}{new string('é', 100_000)}\u0001</a>");
        var place = Assert.Throws<XylemException>(() => DocumentParser.Load(uri, ParseOptions.Default)).Location!;
        Assert.Equal((Path.Join(folder.Path, "a.xml"), 30_001L, 100_001L), (place.File, place.Line, place.Column));
        Assert.Equal(new string('é', 100), place.Excerpt![..place.ExcerptIndex]);
    }

    [Fact]
    public void The_excerpt_is_the_line_of_the_error()
    {
        var place = Documents.ErrorOf("<a>\n😀 & b\n</a>").Location!;
        Assert.Equal(("😀 & b", 3), (place.Excerpt, place.ExcerptIndex));
    }

    [Fact]
    public void Half_a_surrogate_pair_in_a_string_is_refused() => Assert.Equal(
        "1:4",
        Assert.Throws<XylemException>(() => DocumentParser.Parse("<a>\uD800</a>", null, new())).Location!.ToString());

    [Theory]
    [InlineData("")]
    [InlineData("<!DOCTYPE a []>")]
    public void Locations_are_kept_on_request(string doctype)
    {
        var bytes = Encoding.UTF8.GetBytes($"{doctype}\n<a é='1'\n c='2'>x&amp;<![CDATA[y]]>\n<!--c--><?p?><b/></a>");
        var tree = Documents.Parse(bytes, 3, new() { KeepsLocations = true }).Tree;
        Assert.Equal(
            [(2, 1), (2, 4), (3, 2), (3, 8), (4, 1), (4, 9), (4, 14)],
            Enumerable.Range(1, tree.Nodes.Count - 1).Select(i => new Node(tree, i).Location!.Value));
        Assert.Null(Documents.Parse(bytes, 3).Children.Single().Location);
    }
}
