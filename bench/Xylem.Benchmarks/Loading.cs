using System.Diagnostics.CodeAnalysis;
using BenchmarkDotNet.Attributes;

namespace Xylem.Benchmarks;

[MemoryDiagnoser]
[SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet runs only instance methods.")]
public class Loading
{
    private readonly XylemEngine engine = new();

    /// <summary>Prints how much of the heap each kind of tree holds, which is less than loading it allocates.</summary>
    public void PrintHeldMemory()
    {
        foreach (var load in (Func<object>[])[XPathDocument, LinqToXml, Xylem])
            Console.WriteLine($"{load.Method.Name}: {HeldBy(load) >> 20} MB");
    }

    [Benchmark(Baseline = true)]
    public object XPathDocument() => XMark.LoadXPathDocument();

    [Benchmark]
    public object LinqToXml() => XMark.LoadXDocument();

    [Benchmark]
    public object Xylem() => engine.LoadDocument(XMark.File);

    private static long HeldBy(Func<object> load)
    {
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var document = load();
        var held = GC.GetTotalMemory(forceFullCollection: true) - before;
        GC.KeepAlive(document);
        return held;
    }
}
