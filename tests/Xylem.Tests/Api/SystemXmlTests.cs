using System.Text;
using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;

namespace Xylem.Tests.Api;

public sealed class SystemXmlTests : ApiTest
{
    private const string Xml =
        """<?pi x?><a xmlns="urn:a" xmlns:p="urn:p" p:k="1" k="2">"""
        + """<b xmlns="">x&lt;y</b><!--c--><p:c xml:lang="en"/></a>""";

    private const string Mixed = "<a xmlns:p='urn:p' k='1' p:k='2'>x<![CDATA[y]]>z<b/>w</a>";

    [Fact]
    public void Every_tree_and_reader_gives_the_same_document()
    {
        var expected = Engine.ParseDocument(Xml).ToString();
        var indexed = new XPathDocument(Reader(Xml));

        Assert.Equal(expected, Engine.LoadDocument(Reader(Xml)).ToString());
        Assert.Equal(expected, Engine.LoadDocument(XDocument.Parse(Xml)).ToString());
        Assert.Equal(expected, Engine.LoadDocument(Dom(Xml)).ToString());
        Dynamics.Bind("v", Engine.ParseDocument(Xml));
        Assert.Equal("true", Run("declare variable $v external; deep-equal(., $v)", Engine.LoadDocument(indexed)));
    }

    [Fact]
    public void A_tree_that_declares_no_namespaces_is_given_them()
    {
        XNamespace a = "urn:a", b = "urn:b";
        var element = new XElement(a + "r", new XAttribute(b + "k", 1), new XAttribute(a + "k", 2), new XElement("c"));

        Assert.Equal(
            """<r xmlns="urn:a" xmlns:p1="urn:b" xmlns:p2="urn:a" p1:k="1" p2:k="2"><c xmlns=""/></r>""",
            Engine.LoadDocument(element).ToString());
        Assert.Equal("XQDY0072", CodeOf(() => Engine.LoadDocument(new XElement("a", new XComment("--")))));
    }

    [Fact]
    public void A_deep_tree_is_read_without_recursion()
    {
        var element = new XElement("a");
        for (var i = 1; i < 50_000; i++)
            element = new XElement("a", element);
        Assert.Equal(50_000, element.Query("count(//a)").As<int>());
    }

    [Fact]
    public void Linq_nodes_come_back_as_themselves()
    {
        var document = XDocument.Parse(Mixed);
        var a = document.Root!;
        var b = a.Element("b")!;

        Assert.Same(b, Assert.Single(document.QueryElements("//b")));
        Assert.Same(document, b.Query("/").As<XDocument>());
        Assert.Equal<XObject>(a.Attributes().Skip(1), b.QueryNodes("../@*"));
        Assert.Equal<XObject>(a.Nodes().Take(3), a.QueryNodes("text()[1]"));
        Assert.Equal("xyz", a.Nodes().ElementAt(1).Query("string()").As<string>());
        Assert.Same(a, a.Attribute("k")!.Query("..").As<XElement>());
        Assert.Same(a.LastNode, a.Query("text()[2]").As<XText>());
        Assert.Equal("FORG0001", CodeOf(() => a.Query("text()[1]").As<XText>()));
        Assert.Equal("XPTY0004", CodeOf(() => a.QueryElements("@k").ToList()));
        Assert.Throws<ArgumentException>(() => a.FirstAttribute!.Query("."));
        Assert.Same(b, document.XPathSelectElement("//b"));
    }

    [Fact]
    public void Dom_nodes_come_back_as_themselves()
    {
        var a = Dom(Mixed).DocumentElement!;
        var b = a["b"]!;

        Assert.Same(b, Assert.Single(a.OwnerDocument.QueryElements("//b")));
        Assert.Equal(a.Attributes.Cast<XmlNode>().Skip(1), b.QueryNodes("../@*"));
        Assert.Equal(a.ChildNodes.Cast<XmlNode>().Take(3), a.QueryNodes("text()[1]"));
        Assert.Equal("xyz", a.ChildNodes[1]!.Query("string()").As<string>());
        Assert.Same(a, a.Attributes["k"]!.Query("..").As<XmlElement>());
        a.RemoveChild(b);
        Assert.Same(b, b.Query("/b").As<XmlNode>());
    }

    [Fact]
    public void Text_runs_through_entity_references()
    {
        var a = Dom("<!DOCTYPE a [<!ENTITY e 'y<b/>'>]><a>x&e;</a>").DocumentElement!;
        Assert.Equal(["x", "y"], a.QueryNodes("text()").Select(node => node.Value));
        Assert.Same(a.GetElementsByTagName("b")[0], a.QueryElements("b").Single());
    }

    [Fact]
    public void The_tree_can_be_changed_while_the_result_is_read()
    {
        var list = XElement.Parse("<list><i>1</i><i>2</i><i>3</i></list>");
        foreach (var item in list.QueryElements("i[. != 2]"))
            item.Remove();
        Assert.Equal("2", list.Value);
    }

    [Fact]
    public void Nodes_keep_their_identity_through_variables_and_functions()
    {
        var a = XElement.Parse("<a><b/><c/></a>");
        Statics.DeclareVariable("nodes");
        Statics.DeclareFunction("next", (XElement element) => element.NextNode);
        Dynamics.Bind("nodes", a.Elements().Reverse());

        var result = a.Query("$nodes[1] is c, next(b) is c, count($nodes | *)", Statics, Dynamics);
        Assert.Equal("true\ntrue\n2", result.ToString());
    }

    [Fact]
    public void A_navigator_gives_the_node_that_it_stands_on()
    {
        var navigator = new XPathDocument(Reader(Mixed)).CreateNavigator();
        Assert.Equal("w", Run("following::text()", XdmItem.From(navigator.SelectSingleNode("//b")!)));
        Assert.Equal("a 1", Run("name(..), string()", XdmItem.From(navigator.SelectSingleNode("//@k")!)));
        Assert.Equal("1", Execute("<a><b>1</b></a>").As<XPathNavigator>().SelectSingleNode("b")!.Value);
    }

    [Fact]
    public void Other_nodes_are_copied()
    {
        var document = Engine.ParseDocument(Xml);

        Assert.True(XNode.DeepEquals(XDocument.Parse(Xml), document.As<XDocument>()));
        Assert.Equal(Dom(Xml).OuterXml, document.As<XmlDocument>().OuterXml);
        Assert.Equal(XName.Get("c", "urn:p"), Execute("//*:c", document).As<XElement>().Name);
        Assert.Equal("urn:p", Execute("//*:c", document).As<XmlElement>().NamespaceURI);
        Assert.Equal("1", Execute("(//@*)[1]", document).As<XAttribute>().Value);
        Assert.Equal("p:k", Execute("(//@*)[1]", document).As<XmlAttribute>().Name);
        Assert.Equal("c", Execute("//comment()", document).As<XComment>().Value);
        Assert.Equal("XPTY0004", CodeOf(() => Execute("document { <a/>, <b/> }").As<XDocument>()));
    }

    [Fact]
    public void A_result_is_written_into_an_open_element()
    {
        var text = new StringBuilder();
        using (var writer = XmlWriter.Create(text, new() { OmitXmlDeclaration = true }))
        {
            writer.WriteStartElement("r", "urn:r");
            Execute("attribute k { 1 }, 1, ['<'], <a xmlns:p='urn:p'><p:b/></a>").WriteTo(writer);
            Assert.Equal("SENR0001", CodeOf(() => Execute("attribute late { 1 }").WriteTo(writer)));
        }

        Assert.Equal("""<r k="1" xmlns="urn:r">1 &lt;<a xmlns:p="urn:p" xmlns=""><p:b /></a></r>""", text.ToString());
    }

    [Fact]
    public void A_reader_that_nests_too_deep_is_refused_at_its_line()
    {
        var engine = new XylemEngine { Limits = new() { DocumentDepth = 1 } };
        var error = Assert.Throws<XylemException>(() => engine.LoadDocument(Reader("<a>\n<b/></a>")));

        Assert.Equal(("XPDY0130", 2L), (error.Code.LocalName, error.Location.Line));
    }

    private static XmlReader Reader(string xml) => XmlReader.Create(new StringReader(xml));

    private static XmlDocument Dom(string xml)
    {
        var document = new XmlDocument { XmlResolver = null };
        document.LoadXml(xml);
        return document;
    }
}
