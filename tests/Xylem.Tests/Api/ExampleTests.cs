using System.Globalization;
using System.Xml.Linq;
using Xylem.Contexts;

namespace Xylem.Tests.Api;

/// <summary>
/// The examples of the documentation. They use the console and the current directory, so they run alone.
/// </summary>
[Collection(nameof(ExampleTests))]
public sealed class ExampleTests : ApiTest
{
    [Fact]
    public void Xslt() => AssertPrints("<total sum=\"40.5\"/>", () =>
    {
        var engine = new XylemEngine();
        XsltExecutable stylesheet = engine.PrepareXslt("""
            <total xsl:version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" sum="{sum(//*:price)}"/>
            """);
        XdmSequence result = stylesheet.Execute(engine.LoadDocument("orders.xml"));
        Console.WriteLine(result.ToString(new() { OmitXmlDeclaration = true }));
    });

    [Fact]
    public void Readme() => AssertPrints("40.5", () =>
    {
        var engine = new XylemEngine();
        Console.WriteLine(engine.PrepareXQuery("sum(//*:price)").Execute(engine.LoadDocument("orders.xml")));
    });

    [Fact]
    public void ContextScopes() => AssertPrints("ada", () =>
    {
        var broker = VariablesBroker.Default;
        using (broker.StartScope(new UserContext()))
        {
            broker.Put(new UserContext(), "name", "ada");
            Console.WriteLine(broker.Get<string>(new UserContext(), "name"));
        }
    });

    [Fact]
    public void ContextQueries() => AssertPrints("42", () =>
    {
        var broker = new VariablesBroker();
        var dynamics = new DynamicContext().UseBroker(broker);
        XQueryExecutable query = new XylemEngine().PrepareXQuery("""
            declare namespace user = "http://xforge.org/xforge/3.0/context/user";
            declare variable $user:count as xs:integer external;
            $user:count * 2
            """);

        using var scope = broker.StartScope(new UserContext());
        broker.Put(new UserContext(), "count", 21);
        Console.WriteLine(query.Execute(dynamics));
    });

    [Fact]
    public void ContextTemplates() => AssertPrints("Reading test/all.xml", () =>
    {
        var broker = new VariablesBroker();
        var template = new XmlTemplate(new XylemEngine().ParseDocument("""
            <p xmlns:xf="http://xforge.org/xforge/3.0/"
               xmlns:thread="http://xforge.org/xforge/3.0/context/thread"
            >Reading <xf:get name="thread:testfile"/></p>
            """));

        using var scope = broker.StartScope(new ThreadContext());
        broker.Put(new ThreadContext(), "testfile", "test/all.xml");
        Console.WriteLine(template.Render(broker).StringValue);
    });

    [Fact]
    public void ContextMonitoring() => AssertPrints("3\nTrue False\nTrue", () =>
    {
        var broker = new VariablesBroker();
        XQueryExecutable query = new XylemEngine().PrepareXQuery(
            "count(doc('orders.xml')//*:price)", new StaticContext().UseBroker(broker));

        using var scope = broker.StartScope(new RequestContext());
        ResponseMonitor monitor = broker.Monitor!;
        Console.WriteLine(query.Execute(new DynamicContext().UseBroker(broker)));
        Console.WriteLine($"{monitor.IsMonitorable} {monitor.HasChanged}");

        File.WriteAllText("orders.xml", "<order/>");
        Console.WriteLine(monitor.HasChanged);
    });

    [Fact]
    public void Update() => AssertPrints("Updating: 3 to 1", () =>
    {
        var engine = new XylemEngine();
        XdmNode orders = engine.LoadDocument("orders.xml");
        XQueryExecutable query = engine.PrepareXQuery("delete nodes //*:price[. < 20]");

        UpdatedDocument change = query.Update(orders)[0];
        XQueryExecutable count = engine.PrepareXQuery("count(//*:price)");
        Console.WriteLine($"{query.Kind}: {count.Execute(change.Original)} to {count.Execute(change.Updated)}");
    });

    [Fact]
    public void Streaming() => AssertPrints("3", () =>
    {
        XQueryExecutable query = new XylemEngine().PrepareXQuery("count(//*:price)");
        using Stream file = File.OpenRead("orders.xml");
        query.ExecuteStreaming(file).WriteTo(Console.Out);
    });

    [Fact]
    public void First_query() => AssertPrints("2\n5.1\n2\n5.1", () =>
    {
        var engine = new XylemEngine();

        var statics = new StaticContext();
        statics.DeclareNamespace("s", "urn:shop");
        statics.DeclareVariable("min", "xs:decimal");
        statics.DeclareFunction("s:vat", (decimal net) => net * 0.2m);

        XQueryExecutable query = engine.PrepareXQuery("//s:price[. >= $min] ! s:vat(.)", statics);

        var dynamics = new DynamicContext();
        dynamics.Bind("min", 10m);

        XdmNode document = engine.LoadDocument("orders.xml");
        foreach (XdmItem item in query.Execute(document, dynamics))
            Console.WriteLine(item.As<decimal>());

        query.Execute(document, dynamics).WriteTo(Console.Out);
    });

    [Fact]
    public void Results() => AssertPrints("30\n1\n1, 4, 9, 16\n2", () =>
    {
        var engine = new XylemEngine();
        XdmSequence squares = engine.PrepareXPath("(1 to 4) ! (. * .)").Execute();

        Console.WriteLine(squares.As<int[]>().Sum());
        Console.WriteLine(squares.First().StringValue);
        Console.WriteLine(squares.ToString(new() { Method = "text", ["item-separator"] = ", " }));

        XdmItem? json = engine.ParseJson("""{ "tags": ["a", "b"] }""");
        Console.WriteLine(engine.PrepareXPath("array:size(?tags)").Execute(json).Single<int>());
    });

    [Fact]
    public void Functions() => AssertPrints("Hello, admin\nlocal:greet(xs:string?) as xs:string?", () =>
    {
        var statics = new StaticContext();
        statics.DeclareFunction("local:greet", (string? name) => $"Hello, {name ?? "you"}");
        statics.DeclareFunction("local:user", "xs:string?");
        XQueryExecutable query = new XylemEngine().PrepareXQuery("local:greet(local:user())", statics);

        var dynamics = new DynamicContext();
        dynamics.BindFunction("local:user", () => "admin");
        Console.WriteLine(query.Execute(dynamics));
        Console.WriteLine(query.ExternalFunctions[0]);
    });

    [Fact]
    public void System_Xml() => AssertPrints("7", () =>
    {
        var list = XElement.Parse("<list><item n='2'/><item n='9'/><item n='5'/></list>");

        foreach (XElement item in list.QueryElements("item[@n = max(../item/@n)]"))
            item.Remove();

        Console.WriteLine(list.Query("sum(item/@n)").As<int>());
    });

    [Fact]
    public void Sandbox() => AssertPrints("FODC0002 at 1:1", () =>
    {
        var engine = new XylemEngine { Resources = ResourcePolicy.Sandbox, Limits = new() { TailCalls = 1_000_000 } };
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var dynamics = new DynamicContext { CancellationToken = timeout.Token };
        try
        {
            engine.PrepareXQuery("doc('orders.xml')").Execute(dynamics).WriteTo(Console.Out);
        }
        catch (XylemException error)
        {
            Console.WriteLine($"{error.Code.LocalName} at {error.Location}");
        }
    });

    [Fact]
    public void Migrating_from_XPathNavigator() => AssertPrints("41.5", () =>
    {
        var engine = new XylemEngine();
        var statics = new StaticContext { DefaultElementNamespace = "urn:shop", XPath10Compatibility = true };
        XPathExecutable total = engine.PrepareXPath("sum(//price) + '1'", statics);

        Console.WriteLine(total.Execute(engine.LoadDocument("orders.xml")).Single<double>());
    });

    private void AssertPrints(string expected, Action example)
    {
        Write("orders.xml", "<order xmlns='urn:shop'><price>5</price><price>10</price><price>25.5</price></order>");
        var (console, directory, culture) = (Console.Out, Environment.CurrentDirectory, CultureInfo.CurrentCulture);
        using var output = new StringWriter { NewLine = "\n" };
        try
        {
            Console.SetOut(output);
            (Environment.CurrentDirectory, CultureInfo.CurrentCulture) = (Folder, CultureInfo.InvariantCulture);
            example();
        }
        finally
        {
            Console.SetOut(console);
            (Environment.CurrentDirectory, CultureInfo.CurrentCulture) = (directory, culture);
        }

        Assert.Equal($"{expected}\n", output.ToString());
    }
}

[CollectionDefinition(nameof(ExampleTests), DisableParallelization = true)]
public sealed class ExamplesRunAlone;
