using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Tests.Parsing;

public sealed class DtdTests : IDisposable
{
    private static readonly ParseOptions Loading = new() { LoadsExternalEntities = true };

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_internal_subset_gives_entities_and_defaults()
    {
        const string Subset =
            "<!ENTITY e '<b>&f;</b>'><!ENTITY f 'é'><!ATTLIST a xmlns CDATA 'u' t NMTOKENS #IMPLIED>";
        Assert.Equal(
            Documents.Outline(Documents.Parse("<!--c--><a xmlns='u' t='x é'>1<b>é</b>é2</a>")),
            Documents.Outline(Documents.Parse($"<!--c--><!DOCTYPE a [{Subset}]><a t=' x  &f;'>1&e;&f;2</a>")));
    }

    [Fact]
    public void Attribute_types_come_from_every_part_of_the_DTD()
    {
        folder.Write("dtd/more.ent", "<!ATTLIST a refs IDREFS #IMPLIED>");
        folder.Write("dtd/a.dtd", """
            <?xml version="1.0" encoding="UTF-8"?>
            <!ENTITY % type "&#73;D"><!ENTITY % common "id %type; #IMPLIED"><!ENTITY % off "IGNORE">
            <![%off;[ <![INCLUDE[ ' ]]> <!ATTLIST a plain ID #IMPLIED> ]]>
            <!-- <!ATTLIST a plain ID #IMPLIED> -->
            <![ INCLUDE [ <!ATTLIST a kind (ID|x) #FIXED "ID" %common; first ID #IMPLIED> ]]>
            <!ENTITY % more PUBLIC "-//more" "more.ent">%more;
            """);
        var element = Load(
            "<!DOCTYPE a PUBLIC 'a' 'dtd/a.dtd' [<!ATTLIST a first CDATA '>' ref IDREF #IMPLIED>]>"
            + "<a id='i' ref='i' refs='i i' plain='p'/>",
            Loading).Children.Single();
        Assert.Equal(["id"], element.Attributes.Where(a => a.Annotation?.IsId == true).Select(a => a.Name!.LocalName));
        Assert.Equal(
            ["ref", "refs"],
            element.Attributes.Where(a => a.Annotation?.IsIdRefs == true).Select(a => a.Name!.LocalName));
        Assert.All(element.Attributes, a => Assert.Same(BuiltInTypes.UntypedAtomic, a.TypeAnnotation));
    }

    [Theory]
    [InlineData("<!DOCTYPE a SYSTEM 'a.dtd'><a/>")]
    [InlineData("<!DOCTYPE a PUBLIC '-//A' 'a.dtd' []><a/>")]
    [InlineData("<!DOCTYPE a [<!ENTITY % p SYSTEM 'a.dtd'>%p;]><a/>")]
    public void An_external_DTD_applies_only_on_request_and_may_be_absent(string xml)
    {
        Assert.Empty(Load(xml, Loading).Children.Single().Attributes);
        folder.Write("a.dtd", "<!ATTLIST a b CDATA 'c'>");
        Assert.Empty(Load(xml, ParseOptions.Default).Children.Single().Attributes);
        Assert.Equal("c", Load(xml, Loading).Children.Single().Attribute("", "b"));
    }

    [Theory]
    [InlineData("SYSTEM")]
    [InlineData("PUBLIC '-//E'")]
    public void An_external_entity_is_read_only_on_request(string kind)
    {
        var xml = $"<!DOCTYPE a [<!ENTITY e {kind} 'e.txt'>]>\n<a>&e;</a>";
        Assert.Contains("no such file", Assert.Throws<XylemException>(() => Load(xml, Loading)).Message);
        folder.Write("e.txt", System.Text.Encoding.Latin1.GetBytes("<?xml encoding='ISO-8859-1'?>é<b/>"));
        Assert.Equal("é", Load(xml, Loading).StringValue);

        var error = Assert.Throws<XylemException>(() => Load(xml, ParseOptions.Default));
        Assert.Contains("-dtd", error.Message);
        Assert.Equal(2, error.Location!.Line);
    }

    [Fact]
    public void An_error_in_an_external_DTD_names_that_file()
    {
        folder.Write("a.dtd", "\n<!ELEMENT>");
        var place = Assert.Throws<XylemException>(() => Load("<!DOCTYPE a SYSTEM 'a.dtd'><a/>", Loading)).Location!;
        Assert.Equal((Path.Join(folder.Path, "a.dtd"), 2L), (place.File, place.Line));
    }

    [Fact]
    public void Validation_is_done_on_request()
    {
        const string Doctype = "<!DOCTYPE a [<!ELEMENT a (b)><!ELEMENT b (#PCDATA)>]>\n";
        var validating = new ParseOptions { ValidatesDtd = true };
        Assert.Equal("x", Documents.Parse($"{Doctype}<a><b>x</b></a>", validating).StringValue);
        Assert.Equal("x", Documents.Parse($"{Doctype}<a>x</a>").StringValue);
        Assert.Equal("2:4", Documents.ErrorOf($"{Doctype}<a>x</a>", validating).Location!.ToString());
        Assert.Contains("no DOCTYPE", Documents.ErrorOf("<a/>", validating).Message);
    }

    [Theory]
    [InlineData("<a>&e9;</a>")]
    [InlineData("<a b='&e9;'/>")]
    public void Entities_expand_within_a_bound(string root)
    {
        var entities = Enumerable.Range(1, 9).Select(i => $"<!ENTITY e{i} '{Documents.Repeat($"&e{i - 1};", 10)}'>");
        var xml = $"<!DOCTYPE a [<!ENTITY e0 '{new string('x', 1000)}'>{string.Concat(entities)}]>{root}";
        Assert.Contains("entities expand to more than", Documents.ErrorOf(xml).Message);
    }

    [Fact]
    public void A_content_model_that_would_overflow_the_stack_is_refused()
    {
        Assert.Single(Documents.Parse($"<!DOCTYPE a [{Nested(200, "(")}]><a/>").Children);
        folder.Write("deep.dtd", Nested(100_000, "("));
        string[] doctypes =
        [
            $"<!DOCTYPE a [<!-- ] ' --><?p ]?><!ENTITY e ']'>{Nested(100_000, "(")}]>",
            $"<!DOCTYPE a [<!ENTITY % p '{Nested(100_000, "&#x28;")}'>%p;]>",
            $"<!DOCTYPE a [<!ELEMENT a ({Documents.Repeat("b,", 100_000)}b)>]>",
            "<!DOCTYPE a SYSTEM 'deep.dtd'>",
        ];
        foreach (var error in doctypes.Select(doctype => Assert.Throws<XylemException>(() => Load(doctype, Loading))))
            Assert.Equal(("XPDY0130", 1L), (error.Code.LocalName, error.Location!.Line));

        static string Nested(int depth, string open) =>
            $"<!ELEMENT a {Documents.Repeat(open + "b,", depth)}b{Documents.Repeat(")", depth)}>";
    }

    [Theory]
    [InlineData("<!ENTITY % p '&#37;p;'>%p;", "FODC0002")]
    [InlineData("<!ENTITY % p '&#37;p; some text to repeat without end'><!ENTITY % q '%p;'>", "XPDY0130")]
    [InlineData("<!ENTITY % p '&#x110000;'><!ATTLIST a b><!ENTITY %><![", "FODC0002")]
    public void A_DTD_that_is_malformed_or_recursive_is_refused(string subset, string code) =>
        Assert.Equal(code, Documents.ErrorOf($"<!DOCTYPE a [{subset}]><a/>").Code.LocalName);

    private Node Load(string xml, ParseOptions options) => DocumentParser.Load(folder.Write("a.xml", xml), options);
}
