using Xylem.Model;
using Xylem.Tests.Parsing;

namespace Xylem.Tests.Model;

public class TreeStorageTests
{
    private const int Megabyte = 1 << 20;

    private static readonly QName A = new("a");
    private static readonly QName B = new("b");

    [Theory]
    [InlineData(0)]
    [InlineData(5_000_000)]
    public void Nodes_continue_across_chunks(long expectedNodes)
    {
        const int Pairs = 1_100_000;
        var builder = new TreeBuilder(expectedNodes);
        builder.StartElement(A, NamespaceScope.Empty);
        for (var i = 0; i < Pairs; i++)
        {
            builder.StartElement(i % 1000 == 0 ? B : A, NamespaceScope.Empty);
            builder.Text([(byte)('a' + (i % 26))]);
            builder.EndElement();
        }

        builder.EndElement();
        var root = builder.Tree.Root;
        var marked = Enumerable.Range(0, Pairs / 1000).Select(i => 1 + (2000 * i)).ToList();
        var test = new KindTest(NodeKind.Element, B);
        Assert.Equal(marked, root.Along(Axis.Descendant, test).Select(node => node.Index));
        Assert.Equal(marked, root.Along(Axis.Child, test).Select(node => node.Index));
        var last = root.Children.Last();
        Assert.Equal(marked, last.Along(Axis.PrecedingSibling, test).Select(node => node.Index).Reverse());
        Assert.Equal(Documents.Repeat("abcdefghijklmnopqrstuvwxyz", (Pairs / 26) + 1)[..Pairs], root.StringValue);
    }

    // Each text has a length in megabytes, and comes in pieces of one. A chunk holds sixteen.
    [Theory]
    [InlineData(0, new[] { 16, 0, 1 })]
    [InlineData(0, new[] { 15, 2, 14, 0, 1 })]
    [InlineData(100, new[] { 1, 20, 0, 1 })]
    [InlineData(3, new[] { 17, 1 })]
    public void Texts_continue_across_chunks(int expectedMegabytes, int[] lengths)
    {
        var builder = new TreeBuilder(0, expectedMegabytes * Megabyte);
        var piece = new byte[Megabyte];
        builder.StartDocument();
        foreach (var (index, length) in lengths.Index())
        {
            builder.Comment([]);
            for (var i = 0; i < length; i++)
            {
                Array.Fill(piece, (byte)((index * 30) + i));
                builder.Text(piece);
            }
        }

        builder.EndDocument();
        var texts = new Queue<Node>(builder.Tree.Root.Children);
        foreach (var (index, length) in lengths.Index())
        {
            Assert.Equal("", texts.Dequeue().StringValue);
            var text = length == 0 ? [] : texts.Dequeue().Utf8Value;
            Assert.Equal(length * Megabyte, text.Length);
            for (var i = 0; i < length; i++)
                Assert.False(text.Slice(i * Megabyte, Megabyte).ContainsAnyExcept((byte)((index * 30) + i)));
        }
    }

    [Fact]
    public void A_copy_through_events_is_equal_and_a_string_value_joins_the_texts_below()
    {
        foreach (var document in DocumentGenerator.Document.Take(200).Select(xml => Documents.Parse(xml)))
        {
            var copy = new TreeBuilder();
            document.WriteTo(copy);
            Assert.Equal(Documents.Outline(document), Documents.Outline(copy.Tree.Root));
            foreach (var element in document.Along(Axis.Descendant, new KindTest(NodeKind.Element)))
            {
                var texts = element.Along(Axis.Descendant).Where(node => node.Kind == NodeKind.Text);
                Assert.Equal(string.Concat(texts.Select(text => text.StringValue)), element.StringValue);
            }
        }
    }
}
