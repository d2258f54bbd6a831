using CsCheck;
using Xylem.Model;

namespace Xylem.Tests.Model;

public sealed class UriTests
{
    [Theory]
    [InlineData("g:h", "g:h")]
    [InlineData("g/", "http://a/b/c/g/")]
    [InlineData("//g", "http://g")]
    [InlineData("?y", "http://a/b/c/d;p?y")]
    [InlineData("#s", "http://a/b/c/d;p?q#s")]
    [InlineData("", "http://a/b/c/d;p?q")]
    [InlineData("..", "http://a/b/")]
    [InlineData("../../../g", "http://a/g")]
    [InlineData("/./g", "http://a/g")]
    [InlineData("..g/./h?y/../x", "http://a/b/c/..g/h?y/../x")]
    [InlineData("É %41", "http://a/b/c/É %41")]
    public void A_reference_resolves_as_the_RFC_says(string reference, string expected) =>
        Assert.Equal(expected, Uris.Resolve(reference, "http://a/b/c/d;p?q"));

    [Theory]
    [InlineData("/a b/#1%é?", false, "file:///a%20b/%231%25%C3%A9%3F")]
    [InlineData(@"/a\b", false, "file:///a%5Cb")]
    [InlineData(@"C:\a b\c.xml", true, "file:///C:/a%20b/c.xml")]
    [InlineData(@"\\server\share\c.xml", true, "file://server/share/c.xml")]
    public void A_path_and_its_URI_give_each_other(string path, bool isWindows, string uri)
    {
        Assert.Equal(uri, Uris.FromFullPath(path, isWindows));
        Assert.Equal(path, Uris.ToPath(uri, isWindows));
    }

    [Theory]
    [InlineData("urn:a")]
    [InlineData("/a")]
    [InlineData("file://elsewhere/a")]
    [InlineData("file:///a%00")]
    public void Other_URIs_name_no_local_file(string uri) => Assert.Null(Uris.ToPath(uri, isWindows: false));

    [Fact]
    public void Every_path_comes_back_from_its_URI() =>
        Seeded.Sample(Gen.OneOf("a", "/b", " ", "#", "%", "20", "?", "é", "𐀀", ":", "+").Array[0, 8], 500, parts =>
        {
            var path = $"/{string.Concat(parts)}";
            Assert.Equal(path, Uris.ToPath(Uris.FromFullPath(path, isWindows: false), isWindows: false));
        });
}
