using System.Xml;
using BenchmarkDotNet.Attributes;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;

namespace Xylem.Benchmarks;

/// <summary>A moving mean over small events, as <c>xylem -cm</c> runs it, against only reading them.</summary>
[MemoryDiagnoser]
public class SlidingWindow
{
    private const int Events = 20_000_000;
    private const string Query = """
        declare variable $s as element()** external;
        for sliding window $w in $s start at $a when true() only end at $z when $z - $a eq 2
        where avg($w/@v) gt 98
        return $z
        """;

    private readonly string path = Path.GetTempFileName();

    [GlobalSetup]
    public void WriteEvents()
    {
        using var file = new StreamWriter(path);
        var random = new Random(1);
        for (var id = 0; id < Events; id++)
            file.Write($"<e id=\"{id}\" v=\"{random.Next(100)}\"/>\n");
    }

    [GlobalCleanup]
    public void DeleteEvents() => File.Delete(path);

    [Benchmark(Baseline = true)]
    public long XmlReaderLoop()
    {
        using var reader = XmlReader.Create(path, new() { ConformanceLevel = ConformanceLevel.Fragment });
        long nodes = 0;
        while (reader.Read())
            nodes++;
        return nodes;
    }

    [Benchmark]
    public long Xylem()
    {
        using var streams = new FileEvents(File.OpenRead(path));
        return QueryCompiler.Compile(new SourceText(Query), new() { Parsing = new() { IsContinuous = true } })
            .Iterate(new() { Streams = streams })
            .Skip(long.MaxValue);
    }

    private sealed class FileEvents(Stream file) : IHostStreams
    {
        public ItemIterator Open(QName? name, SequenceType declaredType) =>
            new ElementSequence(XmlSource.Of(file, null, ErrorCode.FODC0002), ParseOptions.Default);

        public void Dispose() => file.Dispose();
    }
}
