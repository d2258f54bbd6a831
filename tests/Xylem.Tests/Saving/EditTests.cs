using System.IO.Compression;
using System.Text;
using Xylem.Tests.Cli;

namespace Xylem.Tests.Saving;

/// <summary>The exact bytes that -x leaves in a file.</summary>
public sealed class EditTests : CommandTest
{
    private const string Defaults = "<!DOCTYPE a [<!ATTLIST b k CDATA 'd' t NMTOKENS #IMPLIED><!-- ]> ' -->]>";
    private const string Entities = "<!DOCTYPE a [<!ENTITY t 'x'><!ENTITY m '1<i>2</i>3<j/>4'><!ENTITY none ''>]>";

    [Theory]
    [InlineData("<a>&#65;<b/><![CDATA[<]]></a>", "delete node //b", "<a>&#65;<![CDATA[<]]></a>")]
    [InlineData("<a>&#65;<b/>&#66;<b/>&#66;&#67;</a>", "delete node (//b, //text()[2])", "<a>&#65;&#66;&#67;</a>")]
    [InlineData("<a>]]<b/>></a>", "delete node //b", "<a>]]&gt;</a>")]
    [InlineData("<a>]<b/>]></a>", "delete node //b", "<a>]]&gt;</a>")]
    [InlineData("<a>\r<b/>\n</a>", "delete node //b", "<a>\r\n\n</a>")]
    [InlineData("<a>&#65;</a>", "insert node ('x', <b/>, 'y') as first into /a", "<a>x<b/>y&#65;</a>")]
    [InlineData("<a>&#65;<b/>&#66;</a>", "replace node //b with '<'", "<a>&#65;&lt;&#66;</a>")]
    [InlineData("<a><![CDATA[x]]></a>", "replace value of node /a with '<'", "<a><![CDATA[<]]></a>")]
    [InlineData("<a><![CDATA[x]]></a>", "replace value of node /a with ']]>'", "<a>]]&gt;</a>")]
    [InlineData("<a>x</a >", "replace value of node /a with ''", "<a></a >")]
    [InlineData("<a\r\n/>", "insert node <b>1&#10;2</b> into /a", "<a\r\n><b>1\r\n2</b></a>")]
    [InlineData("<a  x = '1' ></a\n>", "rename node /a as 'bb'", "<bb  x = '1' ></bb\n>")]
    [InlineData("<a x = '&#49;'/>", "rename node //@x as 'y'", "<a y = '&#49;'/>")]
    [InlineData("<a x='1'/>", "replace value of node //@x with '''\"&#10;'", "<a x='&apos;\"&#xA;'/>")]
    [InlineData("<a x='1'\n  y='>' />", "insert node attribute z {2} into /a", "<a x='1'\n  y='>'\n  z='2' />")]
    [InlineData("<a x='1'  y='2'/>", "replace node //@x with attribute z {3}", "<a z='3'  y='2'/>")]
    [InlineData("<a x='1' y='2'/>", "delete node //@x", "<a y='2'/>")]
    [InlineData("<a><?p  x?></a>", "rename node /a/node() as 'q'", "<a><?q  x?></a>")]
    [InlineData("<a><?p?></a>", "replace value of node /a/node() with 'x'", "<a><?p x?></a>")]
    [InlineData("<!--x-->\n<a/>", "replace value of node /comment() with 'y'", "<!--y-->\n<a/>")]
    [InlineData("<!DOCTYPE a>\n<a/>\n", "replace node /a with <b/>", "<!DOCTYPE a>\n<b/>\n")]
    [InlineData("<!DOCTYPE a>\n<a/>", "insert node <!--c--> before /a", "<!DOCTYPE a>\n<!--c-->\n<a/>")]
    [InlineData("<a><b/></a>", "rename node /a as QName('u', 'p:a')", "<p:a xmlns:p=\"u\"><b/></p:a>")]
    [InlineData("<a><b/></a>", "rename node /a as QName('u', 'a')", "<a xmlns=\"u\"><b xmlns=\"\"/></a>")]
    [InlineData("<a xmlns='u'/>", "insert node <b xmlns='u'/> into /*", "<a xmlns='u'><b/></a>")]
    [InlineData("<a xmlns='u'/>", "insert node <b/> into /*", "<a xmlns='u'><b xmlns=\"\"/></a>")]
    [InlineData("<a x='1'/>", "rename node //@x as QName('u', 'p:x')", "<a p:x='1' xmlns:p='u'/>")]
    [InlineData(Defaults + "<a><b/></a>", "insert node 'x' into //b", Defaults + "<a><b>x</b></a>")]
    [InlineData(Defaults + "<a><b/></a>", "insert node <b/> into /a", Defaults + "<a><b/><b/></a>")]
    [InlineData(Defaults + "<a><b/></a>", "replace value of node //@k with 1", Defaults + "<a><b k=\"1\"/></a>")]
    [InlineData(Defaults + "<a><b/></a>", "rename node //b as 'c'", Defaults + "<a><c k=\"d\"/></a>")]
    [InlineData(Entities + "<a>&t;<b/>&m;&none;</a>", "delete node //b", Entities + "<a>&t;&m;&none;</a>")]
    [InlineData(Entities + "<a>&m;<b/></a>", "rename node //b as 'c'", Entities + "<a>&m;<c/></a>")]
    public void An_edit_changes_only_what_it_must(string before, string query, string after)
    {
        var file = Write("a.xml", before);
        Run("-x", query, file).Prints("");
        Assert.Equal(after, File.ReadAllText(file));
    }

    [Theory]
    [InlineData("<a/>", "delete node /a", "no root element")]
    [InlineData("<a/>", "insert node <b/> after /a", "more than one root element")]
    [InlineData("<a/>", "insert node 'x' after /a", "text outside its root element")]
    [InlineData("<a/>", "insert node comment {'&#13;'} into /a", "/a/comment() would not be read back")]
    [InlineData(Defaults + "<a><b/></a>", "delete node //@k", "would give /a/b the attribute k back")]
    [InlineData(Defaults + "<a><b t='x'/></a>", "replace value of node //@t with ' y'", "/a/b/@t would not be")]
    [InlineData(Entities + "<a>&m;</a>", "rename node //j as 'k'", "comes from the entity &m;")]
    [InlineData(Entities + "<a>&m;</a>", "delete node //j", "an entity")]
    [InlineData("<?xml version='1.0' encoding='ascii'?><a/>", "rename node /a as 'é'", "U+00E9, which is in a name")]
    [InlineData("<?xml version='1.0' encoding='ascii'?><a/>", "insert node <!--é--> into /a", "in a comment")]
    public void What_a_file_cannot_say_is_refused(string before, string query, string message)
    {
        var file = Write("a.xml", before);
        Run("-x", "-b", query, file).Fails(message);
        Assert.Equal(before, File.ReadAllText(file));
        Assert.Equal(["a.xml"], FileNames());
    }

    [Fact]
    public void A_long_file_is_refused_although_it_is_written_while_it_is_read_back() =>
        What_a_file_cannot_say_is_refused(
            $"<a>{new string('x', 2 << 20)}</a>", "insert node comment {'&#13;'} into /a", "would not be read back");

    [Theory]
    [InlineData("utf-8", true, "é", "€😀")]
    [InlineData("utf-16", true, "é", "€😀")]
    [InlineData("utf-16BE", false, "é", "€😀")]
    [InlineData("utf-32", true, "é", "€😀")]
    [InlineData("windows-1252", false, "é", "€&#x1F600;")]
    [InlineData("iso-8859-1", false, "é", "&#x20AC;&#x1F600;")]
    [InlineData("shift_jis", false, "表", "&#x20AC;&#x1F600;")]
    [InlineData("IBM037", false, "é", "&#x20AC;&#x1F600;")]
    public void The_encoding_and_its_mark_stay(string name, bool isMarked, string old, string written)
    {
        var encoding = Xylem.Parsing.Encodings.Find(name);
        var head = $"{(isMarked ? "\uFEFF" : "")}<?xml version='1.0' encoding='{name}'?>\r\n<a>{old}<b>";
        var file = Write("a.xml", encoding.GetBytes($"{head}x</b></a>"));
        Run("-x", "replace value of node //b with '€😀'", file).Prints("");
        Assert.Equal(encoding.GetBytes($"{head}{written}</b></a>"), File.ReadAllBytes(file));
    }

    [Fact]
    public void An_encoding_that_the_user_names_stays()
    {
        var file = Write("a.xml", Encoding.Latin1.GetBytes("<a>é<b/></a>"));
        Run("-x", "--input-encoding", "latin1", "replace node //b with 'ü'", file).Prints("");
        Assert.Equal(Encoding.Latin1.GetBytes("<a>éü</a>"), File.ReadAllBytes(file));
    }

    [Fact]
    public void A_compressed_file_stays_compressed()
    {
        var file = Write("a.xml.gz", Xylem.Updates.EncodedText.Compress("<a x='1'><b/></a>"u8.ToArray()));
        Run("-x", "delete node //b", file).Prints("");
        using var reader = new StreamReader(new GZipStream(File.OpenRead(file), CompressionMode.Decompress));
        Assert.Equal("<a x='1'></a>", reader.ReadToEnd());
    }

    [Fact]
    public void Validation_adds_and_removes_nothing()
    {
        var schema = Write("a.xsd", """
            <schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"><complexType>
              <sequence><element name="b" type="int" default="7" maxOccurs="9"/></sequence>
              <attribute name="k" default="d"/>
            </complexType></element></schema>
            """);
        var file = Write("a.xml", "<a>\n <b>1</b>\n <b/>\n <b> 3 </b>\n</a>");
        Run("-x", "-val", "-xsd", schema, "replace value of node //b[1] with 2", file).Prints("");
        Assert.Equal("<a>\n <b>2</b>\n <b/>\n <b> 3 </b>\n</a>", File.ReadAllText(file));
    }

    [Fact]
    public void A_deep_document_needs_no_stack()
    {
        var (open, close) = (string.Concat(Enumerable.Repeat("<a>", 50_000)), Enumerable.Repeat("</a>", 50_000));
        var deep = $"{open}x{string.Concat(close)}";
        var file = Write("a.xml", $"<r>{deep}</r>");
        Run("-x", "insert node /r/a into /r", file).Prints("");
        Assert.Equal($"<r>{deep}{deep}</r>", File.ReadAllText(file));
    }
}
