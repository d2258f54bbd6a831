using System.Diagnostics.CodeAnalysis;
using BenchmarkDotNet.Attributes;

namespace Xylem.Benchmarks;

[MemoryDiagnoser]
[SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet runs only instance methods.")]
public class Loading
{
    private readonly XylemEngine engine = new();

    [Benchmark(Baseline = true)]
    public object XPathDocument() => XMark.LoadXPathDocument();

    [Benchmark]
    public object LinqToXml() => XMark.LoadXDocument();

    [Benchmark]
    public object Xylem() => engine.LoadDocument(XMark.File);
}
