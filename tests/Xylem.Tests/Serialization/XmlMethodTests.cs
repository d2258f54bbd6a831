using Xylem.Model;
using Xylem.Serialization;
using static Xylem.Tests.Serialization.Serializing;

namespace Xylem.Tests.Serialization;

public class XmlMethodTests
{
    [Theory]
    [InlineData("<a b=\"&lt;&amp;&quot;&#x9;&#xA;&#xD;'\">&lt;&amp;&gt;\"&#xD;&#x7F;&#x85;&#x2028;é—𝄞</a>")]
    [InlineData("<!--c--><a><?p?><?p d?><b/></a>")]
    [InlineData("<a xmlns=\"u\" xmlns:p=\"v\"><b xmlns=\"\"><p:c xmlns:p=\"w\"/><p:c/></b><d/></a>")]
    public void Canonical_markup_is_written_as_it_was_read(string xml) => Assert.Equal(xml, Write(Xml(xml)));

    [Fact]
    public void An_inner_element_declares_all_its_namespaces_once()
    {
        var root = Xml("<a xmlns:p='1' xmlns:q='2'><b xmlns:p='3'><c xmlns:p='3'/></b></a>").Children.First();
        Assert.Equal("<b xmlns:q=\"2\" xmlns:p=\"3\"><c/></b>", Write(root.Children.First()));
    }

    [Theory]
    [InlineData("omit-xml-declaration=yes", "<a xmlns=\"u\" xmlns:p=\"v\"><b xmlns=\"\"/></a>")]
    [InlineData(
        "omit-xml-declaration=yes;version=1.1;undeclare-prefixes=yes",
        "<a xmlns=\"u\" xmlns:p=\"v\"><b xmlns=\"\" xmlns:p=\"\"/></a>")]
    public void A_child_that_inherits_nothing_undeclares_what_it_may(string parameters, string expected)
    {
        var builder = new TreeBuilder();
        builder.StartElement(new QName("u", "a"), NamespaceScope.Empty.Declare("", "u").Declare("p", "v"));
        builder.StartElement(new QName("b"), NamespaceScope.Empty);
        builder.EndElement();
        builder.EndElement();
        Assert.Equal(expected, Write(builder.Tree.Root, parameters));
    }

    [Theory]
    [InlineData("", "1 2<a/>x 3")]
    [InlineData("item-separator=|", "1|2|<a/>|x|3")]
    [InlineData("method=text", "1 2x 3")]
    public void A_sequence_is_normalized(string parameters, string expected) =>
        Assert.Equal(expected, Write(Sequence.Of(Json("[1, [2]]"), Xml("<a/>"), Json("[\"x\", 3]")), parameters));

    [Theory]
    [InlineData("<a><b><c/></b><!--d--></a>", "<a>\n  <b>\n    <c/>\n  </b>\n  <!--d-->\n</a>")]
    [InlineData("<a>\n\t<b> </b>   </a>", "<a>\n  <b> </b>\n</a>")]
    [InlineData("<a><p><b><i/></b><b/>late</p></a>", "<a>\n  <p><b><i/></b><b/>late</p>\n</a>")]
    [InlineData("<a><keep><b><c/></b></keep></a>", "<a>\n  <keep><b><c/></b></keep>\n</a>")]
    [InlineData(
        "<a xml:space='preserve'><b><c/></b><b xml:space='default'><c/></b></a>",
        "<a xml:space=\"preserve\"><b><c/></b><b xml:space=\"default\">\n    <c/>\n  </b></a>")]
    public void Indentation_touches_only_element_content(string xml, string expected) =>
        Assert.Equal(expected, Write(Xml(xml), "indent=yes;suppress-indentation=keep"));

    [Theory]
    [InlineData("<a/>", "method=xml", "<?xml version=\"1.0\" encoding=\"UTF-8\"?><a/>")]
    [InlineData("<a/>", "standalone=1", "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?><a/>")]
    [InlineData("<a/>", "doctype-system=\"s;doctype-public=p", "<!DOCTYPE a PUBLIC \"p\" '\"s'><a/>")]
    [InlineData("<a>é</a>", "encoding=US-ASCII", "<?xml version=\"1.0\" encoding=\"US-ASCII\"?><a>&#xE9;</a>")]
    [InlineData("<a>]]&gt;&#xD;</a>", "cdata-section-elements=a", "<a><![CDATA[]]]]><![CDATA[>]]>&#xD;</a>")]
    [InlineData("<a>e&#x301;</a>", "normalization-form=NFC", "<a>\u00E9</a>")]
    [InlineData("<a b='«'>«&lt;</a>", "use-character-maps=«=%3C%25", "<a b=\"<%\"><%&lt;</a>")]
    public void Parameters_take_effect(string xml, string parameters, string expected) =>
        Assert.Equal(expected, Write(Xml(xml), parameters));

    [Theory]
    [InlineData("<é/>", "encoding=US-ASCII", "SERE0008")]
    [InlineData("<a><!--é--></a>", "encoding=US-ASCII", "SERE0008")]
    [InlineData("<a>&#x301;</a>", "normalization-form=fully-normalized", "SERE0012")]
    [InlineData("<a/>", "encoding=none-such", "SESU0007")]
    [InlineData("<a/>", "normalization-form=NFX", "SESU0011")]
    [InlineData("<a/>", "version=2.0", "SESU0013")]
    [InlineData("<a/>", "standalone=no;omit-xml-declaration=yes", "SEPM0009")]
    [InlineData("<a/>", "undeclare-prefixes=yes", "SEPM0010")]
    [InlineData("<a/>", "indent=perhaps", "SEPM0016")]
    [InlineData("<a/>", "method=Q{u}m", "SEPM0016")]
    public void What_cannot_be_written_is_an_error(string xml, string parameters, string code) =>
        Assert.Equal(code, ErrorOf(() => Write(Xml(xml), parameters)));

    [Fact]
    public void A_control_character_needs_XML_11()
    {
        Assert.Equal("SERE0006", ErrorOf(() => Write(Item.String("\u0001"))));
        Assert.EndsWith("?>&#x1;", Write(Item.String("\u0001"), "version=1.1"));
    }

    [Theory]
    [InlineData("", "C3A9")]
    [InlineData("byte-order-mark=yes", "EFBBBFC3A9")]
    [InlineData("encoding=UTF-16", "FEFF00E9")]
    [InlineData("encoding=UTF-16LE", "E900")]
    [InlineData("encoding=windows-1252;byte-order-mark=yes", "E9")]
    public void The_output_is_encoded(string parameters, string hex) =>
        Assert.Equal(hex, Convert.ToHexString(Bytes(Item.String("é"), $"method=text;{parameters}")));

    [Theory]
    [InlineData("UTF-8")]
    [InlineData("UTF-16")]
    public void Characters_stay_whole_across_buffers(string encoding)
    {
        var items = Enumerable.Range(0, 700).Select(length => string.Concat(Enumerable.Repeat("é𝄞", length)));
        var bytes = Bytes(Sequence.From(items.Select(Item.String)), $"method=text;encoding={encoding}");
        Assert.Equal(string.Join(' ', items), new StreamReader(new MemoryStream(bytes)).ReadToEnd());
    }

    [Theory]
    [InlineData("")]
    [InlineData("indent=yes")]
    [InlineData("method=html")]
    public void A_deep_tree_needs_no_stack(string parameters)
    {
        const int Depth = 50_000;
        var xml = $"{string.Concat(Enumerable.Repeat("<a>", Depth))}x{string.Concat(Enumerable.Repeat("</a>", Depth))}";
        Assert.Equal(xml, Write(Xml(xml), parameters).Replace(" ", "").Replace("\n", ""));
    }

    [Fact]
    public void Writing_a_tree_allocates_nothing_for_a_node()
    {
        var content = string.Concat(Enumerable.Repeat("<p:b xmlns:p='u' c='&lt;'>&amp;</p:b>", 20_000));
        var document = Xml($"<a>{content}</a>");
        var serializer = Serializer.Create(Stream.Null, SerializationParameters.None);
        serializer.Append(document);

        var before = GC.GetAllocatedBytesForCurrentThread();
        serializer.Append(document);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1000);
    }

    [Fact]
    public void Parameters_are_read_back_from_their_pairs()
    {
        var parameters = Parameters("indent= 1 ;item-separator= ;use-character-maps=%3D=%20;method=Q{}html")
            .With("cdata-section-elements", "a p:b", NamespaceScope.Empty.Declare("", "d").Declare("p", "u v"));
        var restored = parameters.Pairs.Aggregate(
            SerializationParameters.None, (all, pair) => all.With(pair.Name, pair.Value, NamespaceScope.Empty));

        Assert.Equal(parameters, restored);
        Assert.Equal([new QName("d", "a"), new QName("u v", "b")], restored.Names(Parameter.CdataSectionElements));
    }
}
