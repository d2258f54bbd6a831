using System.Xml;
using System.Xml.Xsl;

namespace Xylem.Benchmarks;

/// <summary>Runs .NET's own XSLT 1.0 processor once, as a peer for <c>bench/transforms</c>.</summary>
internal static class CompiledTransform
{
    public static void Run(string stylesheet, string source)
    {
        var reading = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = XmlResolver.FileSystemResolver,
        };
        var transform = new XslCompiledTransform();
        using (var module = XmlReader.Create(stylesheet, reading))
            transform.Load(module, new(enableDocumentFunction: true, false), XmlResolver.FileSystemResolver);

        using var input = XmlReader.Create(source, reading);
        using var output = new BufferedStream(Console.OpenStandardOutput(), 1 << 16);
        using var writer = XmlWriter.Create(output, transform.OutputSettings);
        transform.Transform(input, null, writer, XmlResolver.FileSystemResolver);
    }
}
