using System.Xml.Linq;
using Xylem.Contexts;

namespace Xylem.Tests.Contexts;

public sealed class ReadingTests
{
    private const string Tags = "http://xforge.org/xforge/3.0/";

    private readonly VariablesBroker broker = new();
    private readonly XylemEngine engine = new();

    [Theory]
    [InlineData("thread", "absent", "has no object with the key")]
    [InlineData("thread", "nothing", "is null")]
    [InlineData("user", "k", "is not started")]
    [InlineData("Xylem.Contexts.ThreadContext", "k", "no context is registered")]
    public void A_missing_object_is_an_error_with_its_cause_and_place(string context, string key, string cause)
    {
        using var scope = Start(1);
        broker.Put(new ThreadContext(), "nothing", null);
        Action[] readers = [() => Query(context, key).ToString(), () => Render($"<xf:get name='c:{key}'/>", context)];
        Assert.All(readers.Select(Assert.Throws<XylemException>), error =>
        {
            Assert.Equal(("XPDY0002", 2), (error.Code.LocalName, error.Location.Line));
            Assert.Contains(cause, error.Message);
        });
    }

    [Fact]
    public void A_default_stands_in_for_a_missing_object_but_not_for_an_ended_scope()
    {
        XdmSequence late;
        using (Start(1))
        {
            Assert.Equal("5", Query("thread", "absent", ":= 5").ToString());
            Assert.Equal("1", Query("thread", "k", ":= 5").ToString());
            late = Query("thread", "k", ":= 5");
        }

        using (Start(2))
            Assert.Contains("has ended", Assert.Throws<XylemException>(() => late.ToString()).Message);
    }

    [Fact]
    public void Only_nodes_are_inserted_as_markup()
    {
        Assert.Equal("&lt;b&gt;&amp;", Inserted("<b>&"));
        Assert.Equal("1.2", Inserted(new Version(1, 2)));
        Assert.Equal("1.5 true<b/>x", Inserted(new object[] { 1.5, true, new XElement("b"), "x" }));
        Assert.Equal("<b>1</b>", Inserted(engine.ParseDocument("<b>1</b>")));
        Assert.Contains("name=\"k\"", Inserted(engine.ParseDocument($"<get xmlns='{Tags}' name='k'/>")));
        Assert.Equal("XPTY0004", Assert.Throws<XylemException>(() => Inserted(new XAttribute("a", 1))).Code.LocalName);
    }

    [Fact]
    public void A_namespace_of_xforge_names_its_context()
    {
        using var scope = Start("test/all.xml");
        Assert.Equal(
            "in test/all.xml.",
            Render("in <xf:get name='c:k'> </xf:get>.", "\n  org.bibop.xml.xforge.helpers.ThreadContext"));
    }

    [Theory]
    [InlineData("<xf:set/>", "is no tag")]
    [InlineData("<xf:get/>", "needs a name")]
    [InlineData("<xf:get name='c:k'><b/></xf:get>", "must be empty")]
    [InlineData("<xf:get name='d:k'/>", "is not declared")]
    [InlineData("<xf:get name='xf:k'/>", "does not start with")]
    public void A_wrong_tag_is_an_error_with_its_place(string tag, string cause)
    {
        var error = Assert.Throws<XylemException>(() => Render(tag));
        Assert.Contains(cause, error.Message);
        Assert.Equal(2, error.Location.Line);
    }

    private IDisposable Start(object value)
    {
        var scope = broker.StartScope(new ThreadContext());
        broker.Put(new ThreadContext(), "k", value);
        return scope;
    }

    private string Inserted(object value)
    {
        using var scope = Start(value);
        return Render("<xf:get name='c:k'/>");
    }

    private XdmSequence Query(string context, string key, string fallback = "") => engine
        .PrepareXQuery($"declare namespace c = '{Tags}context/{context}';\n"
            + $"declare variable $c:{key} external {fallback}; $c:{key}")
        .Execute(new DynamicContext().UseBroker(broker));

    private string Render(string content, string context = "thread")
    {
        var lead = context.Contains('\n') ? "" : "\n";
        var text = $"<a xmlns:xf='{Tags}' xmlns:c='{Tags}context/{context}'{lead}>{content}</a>";
        var template = new XmlTemplate(engine.ParseDocument(text, new DocumentOptions { KeepLocations = true }));
        var result = XdmSequence.From(template.Render(broker)).ToString();
        return result[(result.IndexOf('>') + 1)..^"</a>".Length];
    }
}
