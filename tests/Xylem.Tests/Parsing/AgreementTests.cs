using System.Text;
using System.Xml;
using Xylem.Parsing;
using Xylem.Serialization;

namespace Xylem.Tests.Parsing;

/// <summary>Holds the byte parser to the answers of XmlReader, and to its own wherever chunks end.</summary>
public class AgreementTests
{
    private const string Refused = "refused";

    private static readonly int[] ChunkLengths = [1, 2, 3, 7, 17, int.MaxValue];

    [Fact]
    public void Generated_documents_give_the_tree_that_XmlReader_gives()
    {
        foreach (var bytes in DocumentGenerator.Document.Take(300).Select(Encoding.UTF8.GetBytes))
        {
            var expected = ByXmlReader(bytes);
            Assert.NotEqual(Refused, expected);
            foreach (var length in ChunkLengths)
                Assert.Equal(expected, Documents.Outline(Documents.Parse(bytes, length)));
        }
    }

    [Fact]
    public void Damaged_documents_are_accepted_and_refused_as_XmlReader_does()
    {
        var accepted = 0;
        foreach (var bytes in DocumentGenerator.Damaged.Take(2500).Where(bytes => !XmlReaderDeparts(bytes)))
        {
            var (outline, error) = Attempt(bytes, int.MaxValue);
            Assert.True(ByXmlReader(bytes) == outline, $"{error}\n{Encoding.UTF8.GetString(bytes)}");
            Assert.Equal((outline, error), Attempt(bytes, 1 + (bytes.Length % 5)));
            accepted += error is null ? 1 : 0;
        }

        Assert.InRange(accepted, 100, 1500);
    }

    [Fact]
    public void An_empty_internal_subset_changes_nothing()
    {
        foreach (var xml in DocumentGenerator.Document.Take(150))
        {
            var bytes = Encoding.UTF8.GetBytes($"<!DOCTYPE r []>{xml}");
            Assert.Equal(Documents.Outline(Documents.Parse(xml)), Attempt(bytes, 1 + (bytes.Length % 50)).Outline);
        }
    }

    [Fact]
    public void Serializing_and_parsing_again_gives_an_equal_tree()
    {
        foreach (var tree in DocumentGenerator.Document.Take(300).Select(xml => Documents.Parse(xml)))
        {
            var again = DocumentParser.Parse(
                Serializer.Serialize(tree, SerializationParameters.None), null, ParseOptions.Default);
            Assert.Equal(Documents.Outline(tree), Documents.Outline(again));
        }
    }

    [Theory]
    [InlineData("<\u2C00 \U00010000='1'/>")]
    [InlineData("<?xml version='1.7'?><a/>")]
    [InlineData("<a xml:space='wide'/>")]
    public void What_only_the_fifth_edition_allows_is_accepted(string xml)
    {
        Assert.Equal(Refused, ByXmlReader(Encoding.UTF8.GetBytes(xml)));
        Assert.Single(Documents.Parse(xml).Children);
    }

    [Fact]
    public void A_reader_that_stands_on_an_element_gives_that_element_with_the_prefixes_that_it_uses()
    {
        const string Xml = "<r xmlns:p='u' xmlns:q='v'><p:a q:b='1'>x</p:a><c/></r>";
        using var reader = XmlReader.Create(new StringReader(Xml));
        reader.ReadToFollowing("a", "u");
        Assert.Equal(
            Documents.Outline(Documents.Parse("<p:a xmlns:p='u' xmlns:q='v' q:b='1'>x</p:a>")),
            Documents.Outline(XmlReaderAdapter.Build(reader, ParseOptions.Default)));
    }

    // Damage can move one of these characters into a name, where only the fifth edition allows it.
    private static bool XmlReaderDeparts(byte[] bytes)
    {
        try
        {
            var tree = Documents.Parse(bytes, int.MaxValue).Tree;
            return Enumerable.Range(0, tree.Nodes.Count).Any(i => tree.NameOf(i)?.Lexical.Any(IsNewInNames) == true);
        }
        catch (XylemException)
        {
            return false;
        }

        static bool IsNewInNames(char c) => c > 0x7F && !XmlConvert.IsNCNameChar(c);
    }

    private static (string Outline, string? Error) Attempt(byte[] bytes, int chunkLength)
    {
        try
        {
            return (Documents.Outline(Documents.Parse(bytes, chunkLength)), null);
        }
        catch (XylemException error)
        {
            // The line of a start tag is told only while it is still in memory.
            return (Refused, $"{error.Location}: {error.Message.Split('>')[0]}");
        }
    }

    // The bytes are decoded here because XmlReader overlooks part of a character at the very end.
    private static string ByXmlReader(byte[] bytes)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(new UTF8Encoding(false, true).GetString(bytes)));
            return Documents.Outline(XmlReaderAdapter.Build(reader, ParseOptions.Default));
        }
        catch (Exception error) when (error is XylemException or DecoderFallbackException)
        {
            return Refused;
        }
    }
}
