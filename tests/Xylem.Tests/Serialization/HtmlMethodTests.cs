using static Xylem.Tests.Serialization.Serializing;

namespace Xylem.Tests.Serialization;

public class HtmlMethodTests
{
    private const string Xhtml = "http://www.w3.org/1999/xhtml";

    [Theory]
    [InlineData("<html/>", "", "<!DOCTYPE html><html></html>")]
    [InlineData("<html/>", "version=4.01", "<html></html>")]
    [InlineData("<p><BR/><i/><?p d?><x xmlns='u'/></p>", "", "<p><BR><i></i><?p d><x xmlns=\"u\"/></p>")]
    [InlineData("<input checked='CHECKED' id='id'/>", "", "<input checked id=\"id\">")]
    [InlineData("<br a='&lt;&amp;{&amp;'/>", "", "<br a=\"<&{&amp;\">")]
    [InlineData("<p><!--><b>--></p>", "", "<p><!-- ><b>--></p>")]
    [InlineData("<p><script>a &lt; b</script>&lt;</p>", "", "<p><script>a < b</script>&lt;</p>")]
    [InlineData("<a href='é ' title='é'/>", "encoding=US-ASCII", "<a href=\"%C3%A9 \" title=\"&#233;\"></a>")]
    [InlineData("<input value='é'/>", "", "<input value=\"é\">")]
    [InlineData(
        "<head><meta http-equiv=' content-TYPE' content='x'/></head>",
        "",
        "<head><meta http-equiv=\"Content-Type\" content=\"text/html; charset=UTF-8\"></head>")]
    [InlineData(
        $"<h:p xmlns:h='{Xhtml}'><h:br h:a='1'/></h:p>",
        "",
        $"<p xmlns=\"{Xhtml}\"><br xmlns:h=\"{Xhtml}\" h:a=\"1\"></p>")]
    [InlineData(
        "<div><p><b/> <i/></p><pre><div/></pre><b/><!--c--><!--d--><b/></div>",
        "indent=yes",
        "<div>\n  <p><b></b> <i></i></p>\n  <pre><div></div></pre><b></b><!--c--><!--d--><b></b></div>")]
    public void Html_follows_its_own_syntax(string xml, string parameters, string expected) =>
        Assert.Equal(expected, Write(Xml(xml), $"method=html;{parameters}"));

    [Theory]
    [InlineData("<p>&#x80;</p>", "html-version=4", "SERE0014")]
    [InlineData("<?p a>b?><p/>", "", "SERE0015")]
    [InlineData("<script>é</script>", "encoding=US-ASCII", "SERE0008")]
    [InlineData("<p/>", "version=new", "SESU0013")]
    public void What_html_cannot_hold_is_an_error(string xml, string parameters, string code) =>
        Assert.Equal(code, ErrorOf(() => Write(Xml(xml), $"method=html;{parameters}")));

    [Theory]
    [InlineData("", $"<html xmlns=\"{Xhtml}\"><br /><p></p></html>")]
    [InlineData("html-version=5", $"<!DOCTYPE html><html xmlns=\"{Xhtml}\"><br/><p></p></html>")]
    public void Xhtml_minimizes_only_void_elements(string parameters, string expected) => Assert.Equal(
        expected,
        Write(Xml($"<html xmlns='{Xhtml}'><br/><p/></html>"), $"method=xhtml;omit-xml-declaration=yes;{parameters}"));
}
