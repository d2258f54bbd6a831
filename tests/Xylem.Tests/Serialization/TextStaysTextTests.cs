using System.Net;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Xylem.Model;
using static Xylem.Tests.Serialization.Serializing;

namespace Xylem.Tests.Serialization;

/// <summary>Whatever a text looks like, an independent reader of the output gets back that text and no more.</summary>
public class TextStaysTextTests
{
    private static readonly string[] Pieces =
    [
        "<", ">", "&", "\"", "'", "]]>", "]", "</p>", "<!--", "-->", "&amp;", "&#65;", "\\", "\\u0041", "/", "\t", "\n",
        "\r", " ", "x", "é", "\u2028", "\uFFFD", "𝄞", "}",
    ];

    [Theory]
    [InlineData("method=xml")]
    [InlineData("method=xml;indent=yes")]
    [InlineData("method=xml;cdata-section-elements=p;encoding=ISO-8859-1")]
    [InlineData("method=xml;encoding=UTF-16")]
    [InlineData("method=xhtml;html-version=5;encoding=US-ASCII")]
    public void In_xml(string parameters) => Assert.All(Texts(), text =>
    {
        var read = XElement.Load(new MemoryStream(Bytes(Paragraph(text), parameters)), LoadOptions.PreserveWhitespace);
        Assert.Equal((text, text), (read.Value, read.Attribute("title")!.Value));
        Assert.Empty(read.Elements());
    });

    [Fact]
    public void In_html() => Assert.All(Texts(), text =>
    {
        var html = Write(Paragraph(text), "method=html;encoding=US-ASCII")["<p title=\"".Length..^"</p>".Length];
        var quote = html.IndexOf('"');
        var (title, content) = (html[..quote], html[(quote + "\">".Length)..]);
        Assert.DoesNotContain('<', content);
        Assert.Equal((text, text), (WebUtility.HtmlDecode(title), WebUtility.HtmlDecode(content)));
    });

    [Theory]
    [InlineData("")]
    [InlineData("method=json")]
    [InlineData("method=json;encoding=US-ASCII")]
    public void In_json(string parameters) => Assert.All(Texts(), text =>
    {
        var map = MapItem.Empty.Put(Item.String(text), Item.String(text));
        using var read = JsonDocument.Parse(Display(map, parameters));
        var member = Assert.Single(read.RootElement.EnumerateObject());
        Assert.Equal((text, text), (member.Name, member.Value.GetString()));
    });

    [Fact]
    public void In_text_and_adaptive() => Assert.All(Texts(), text =>
    {
        Assert.Equal(text, Write(Paragraph(text), "method=text"));
        Assert.Equal($"\"{text.Replace("\"", "\"\"")}\"", Write(Item.String(text), "method=adaptive"));
    });

    private static string[] Texts()
    {
        var random = new Random(31);
        return [.. Enumerable.Range(0, 200).Select(_ => string.Concat(random.GetItems(Pieces, random.Next(1, 12))))];
    }

    private static Node Paragraph(string text)
    {
        var builder = new TreeBuilder();
        builder.StartElement(new QName("p"), NamespaceScope.Empty);
        builder.Attribute(new QName("title"), Encoding.UTF8.GetBytes(text));
        builder.Text(Encoding.UTF8.GetBytes(text));
        builder.EndElement();
        return builder.Tree.Root;
    }
}
