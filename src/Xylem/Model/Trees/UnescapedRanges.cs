namespace Xylem.Model;

/// <summary>
/// The parts of a tree's text nodes that a serializer is not to escape. Only a tree that holds a final result back for
/// a while has any.
/// </summary>
internal sealed class UnescapedRanges
{
    private readonly Dictionary<int, List<(int Start, int End)>> byNode = [];

    /// <summary>Marks some bytes of a text node, after all those that are marked already.</summary>
    public void Add(int node, int start, int end)
    {
        if (!byNode.TryGetValue(node, out var ranges))
            byNode.Add(node, ranges = []);
        ranges.Add((start, end));
    }

    public void Write(int node, ReadOnlySpan<byte> text, NodeSink sink)
    {
        var written = 0;
        foreach (var (start, end) in byNode.GetValueOrDefault(node) ?? [])
        {
            if (start > written)
                sink.Text(text[written..start]);
            sink.UnescapedText(text[start..(written = end)]);
        }

        if (written < text.Length)
            sink.Text(text[written..]);
    }
}
