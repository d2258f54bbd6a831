using System.Collections;
using System.Xml.Linq;
using System.Xml.XPath;
using BenchmarkDotNet.Attributes;
using Wmhelp.XPath2;

namespace Xylem.Benchmarks;

/// <summary>Evaluates an XPath 1.0 expression on a loaded document, and counts the items of its result.</summary>
[MemoryDiagnoser]
public class PreparedXPath
{
    private static readonly XylemEngine Engine = new();
    private static readonly XdmNode Document = Engine.LoadDocument(XMark.File);
    private static readonly XPathNavigator Navigator = XMark.LoadXPathDocument().CreateNavigator();
    private static readonly XDocument LinqDocument = XMark.LoadXDocument();

    private XPathExpression expression = null!;
    private XPath2Expression expression2 = null!;
    private Func<int> execute = null!;

    [Params(
        "/site/people/person[1]/name",
        "//person[@id = 'person500']/name",
        "count(//keyword)",
        "//item[contains(description, 'gold')]/name",
        "sum(/site/open_auctions/open_auction[bidder[last()]/increase > 10]/initial)")]
    public string Path { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        expression = XPathExpression.Compile(Path);
        expression2 = XPath2Expression.Compile(Path);
        var executable = Engine.PrepareXPath(Path);
        execute = () => Count(executable.Execute(Document));
        if (Xylem() != XPathNavigator())
            throw new InvalidOperationException($"The engines disagree on {Path}.");
    }

    [Benchmark(Baseline = true)]
    public int XPathNavigator() => Count(Navigator.Evaluate(expression));

    [Benchmark]
    public int LinqToXml() => Count(LinqDocument.CreateNavigator().Evaluate(expression));

    [Benchmark]
    public int XPath2() => Count(Navigator.XPath2Evaluate(expression2));

    [Benchmark]
    public int Xylem() => execute();

    private static int Count(object result)
    {
        if (result is not IEnumerable items || result is string)
            return 1;

        var count = 0;
        foreach (var _ in items)
            count++;
        return count;
    }
}
