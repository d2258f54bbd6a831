using System.Text;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Tests.Parsing;

/// <summary>Parses and shows documents for tests.</summary>
internal static class Documents
{
    public static Node Parse(string xml, ParseOptions? options = null) =>
        Parse(Encoding.UTF8.GetBytes(xml), int.MaxValue, options);

    /// <summary>Parses from a stream that cannot seek, and gives at most so many bytes at a time.</summary>
    public static Node Parse(byte[] bytes, int chunkLength, ParseOptions? options = null) =>
        DocumentParser.Parse(new Trickle(bytes, chunkLength), null, options ?? ParseOptions.Default);

    public static XylemException ErrorOf(string xml, ParseOptions? options = null) =>
        Assert.Throws<XylemException>(() => Parse(xml, options));

    /// <summary>A line for each node, with all that the data model says of it.</summary>
    public static string Outline(Node root) => string.Join('\n', Enumerable.Range(0, root.Tree.Nodes.Count).Select(i =>
    {
        var node = new Node(root.Tree, i);
        var content = node.Kind == NodeKind.Element
            ? string.Join(' ', node.Scope.Bindings().Order())
            : node.StringValue;
        return $"{node.Kind} in {node.Parent?.Index} {node.Name?.Prefix}:{node.Name?.Expanded} [{content}]";
    }));

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private sealed class Trickle(byte[] bytes, int chunkLength) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override int Read(byte[] buffer, int offset, int count) =>
            base.Read(buffer, offset, Math.Min(count, chunkLength));
    }
}

/// <summary>A temporary folder of files.</summary>
internal sealed class Folder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("xylem é#").FullName;

    public string UriOf(string name) => Uris.FromPath(System.IO.Path.Join(Path, name));

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes a file, and gives its URI.</summary>
    public string Write(string name, byte[] bytes)
    {
        var file = new FileInfo(System.IO.Path.Join(Path, name));
        file.Directory!.Create();
        File.WriteAllBytes(file.FullName, bytes);
        return UriOf(name);
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
