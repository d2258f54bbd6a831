using System.IO.Compression;
using System.Text;
using Xylem.Parsing;

namespace Xylem.Tests.Parsing;

public class EncodingTests
{
    [Theory]
    [InlineData("utf-8", "é😀")]
    [InlineData("utf-16", "é😀")]
    [InlineData("utf-16BE", "é😀")]
    [InlineData("utf-32", "é😀")]
    [InlineData("utf-32BE", "é😀")]
    [InlineData("ISO-8859-1", "é")]
    [InlineData("windows-1252", "€é")]
    [InlineData("KOI8-R", "жук")]
    [InlineData("Shift_JIS", "日本語")]
    [InlineData("iso-2022-jp", "日本語")]
    [InlineData("GB18030", "汉字😀")]
    [InlineData("IBM037", "é")]
    public void Every_encoding_gives_the_same_tree(string name, string text)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var body = $"<a b='{text}'>{text}\r\n</a>";
        var bytes = encoding.GetBytes($"<?xml version='1.0' encoding='{name}'?>{body}");
        foreach (var input in new[] { bytes, [.. encoding.Preamble, .. bytes], Gzip(bytes) })
        {
            Assert.Equal(Documents.Outline(Documents.Parse(body)), Documents.Outline(Documents.Parse(input, 1)));
            Assert.Equal(Documents.Outline(Documents.Parse(body)), Documents.Outline(Documents.Parse(input, 4096)));
        }
    }

    [Fact]
    public void Bytes_that_are_not_of_the_declared_encoding_are_refused_in_their_place()
    {
        var bytes = Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='US-ASCII'?>\n<a>é</a>");
        var error = Assert.Throws<XylemException>(() => Documents.Parse(bytes, 64));
        Assert.Equal("2:4", error.Location!.ToString());
        Assert.Contains("us-ascii", error.Message);
    }

    [Fact]
    public void Damaged_gzip_is_an_error_of_the_document()
    {
        var bytes = Gzip(Encoding.UTF8.GetBytes($"<a>{Documents.Repeat("<b/>", 1000)}</a>"));
        bytes[^6] ^= 0xFF;
        Assert.Contains("damaged", Assert.Throws<XylemException>(() => Documents.Parse(bytes, 8)).Message);
    }

    [Fact]
    public void A_string_has_no_encoding_whatever_it_declares() => Assert.Equal(
        "é", DocumentParser.Parse("\uFEFF<?xml version='1.0' encoding='utf-16'?><a>é</a>", null, new()).StringValue);

    [Theory]
    [InlineData("utf-8", false, "'é€'")]
    [InlineData("utf-8", true, "'é€'")]
    [InlineData("utf-16", true, "'é€'")]
    [InlineData("utf-16", false, "'é€'")]
    [InlineData("utf-16BE", false, "'é€'")]
    [InlineData("windows-1252", false, "'é€'")]
    [InlineData("KOI8-R", false, "(: (: a :) :) xquery version '3.1' encoding \"KOI8-R\"; 'жук'")]
    [InlineData("KOI8-R", false, "xquery encoding 'KOI8-R'; 'жук'")]
    [InlineData("utf-8", false, "xquery version '3.1' encoding 'UTF-16'; 'é'")]
    public void A_query_is_read_in_its_encoding(string name, bool hasMark, string query)
    {
        using var folder = new Folder();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var uri = folder.Write("q.xq", [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(query)]);
        var source = ResourceAccess.Default.ReadSource(uri, ErrorCode.XQST0059);
        Assert.Equal((query, Path.Join(folder.Path, "q.xq")), (source.Text, source.File));
    }

    private static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(bytes);
        return packed.ToArray();
    }
}
