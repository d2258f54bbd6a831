using Xylem.Contexts;
using Xylem.Tests.Parsing;

namespace Xylem.Tests.Contexts;

public sealed class MonitorTests : IDisposable
{
    private readonly VariablesBroker broker = new();
    private readonly XylemEngine engine = new();
    private readonly Folder folder = new();

    public MonitorTests()
    {
        folder.Write("d/a.xml", "<a><b>1</b></a>");
        folder.Write("m.xqm", "module namespace m = 'm'; declare function m:f() { 1 };");
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("doc('d/a.xml')", "d/a.xml")]
    [InlineData("for $b in doc('d/a.xml')/a/b return string($b)", "d/a.xml")]
    [InlineData("unparsed-text-lines('d/a.xml')", "d/a.xml")]
    [InlineData("doc-available('new.xml')", "new.xml")]
    [InlineData("unparsed-text-available('e/new.txt')", "e/new.txt")]
    [InlineData("collection('d')", "d/a.xml")]
    [InlineData("collection('d')", "d/new.xml")]
    [InlineData("uri-collection('d/**/*.xml')", "d/e/new.xml")]
    [InlineData("try { collection('e') } catch * { 0 }", "e/new.xml")]
    [InlineData("import module namespace m = 'm' at 'm.xqm'; m:f()", "m.xqm")]
    [InlineData("implicit-timezone(), random-number-generator(1)?number", "q.xq")]
    public void A_change_to_a_file_is_noticed(string query, string file)
    {
        var monitor = Run(query);
        folder.Write("other.xml", "<a/>");
        Assert.Null(monitor.UnmonitorableReason);
        Assert.False(monitor.HasChanged);
        folder.Write(file, "<a><b>2</b></a>");
        Assert.True(monitor.HasChanged);
    }

    [Theory]
    [InlineData("implicit-timezone(), current-date()", "the current time")]
    [InlineData("random-number-generator()?number", "random numbers")]
    [InlineData("environment-variable('A')", "the environment")]
    [InlineData("declare function local:f() external; local:f()", "the host function local:f#0")]
    [InlineData("doc('urn:host')", "the document resolver")]
    [InlineData("declare variable $u:k external := 1; $u:k", "the object for $u:k")]
    [InlineData("delete node doc('d/a.xml')//b", "a program with effects")]
    public void What_cannot_be_monitored_is_named(string query, string reason) =>
        Assert.Equal(reason, Run(query).UnmonitorableReason);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_shared_component_counts_until_it_changes_or_is_replaced(bool isReplaced)
    {
        var component = new Component();
        using var scope = broker.StartScope(new UniqueContext());
        broker.Put(new UniqueContext(), "k", component);
        var monitor = Run("declare variable $u:k external; $u:k");
        Assert.Equal((true, false), (monitor.IsMonitorable, monitor.HasChanged));
        if (isReplaced)
            broker.Put(new UniqueContext(), "k", new Component());
        else
            component.HasChanged = true;
        Assert.True(monitor.HasChanged);
    }

    [Fact]
    public void The_file_of_a_template_counts()
    {
        var template = XmlTemplate.Load(engine, folder.UriOf("d/a.xml"));
        using var scope = broker.StartScope(new RequestContext());
        Assert.Equal("1", template.Render(broker).StringValue);
        Assert.False(broker.Monitor.HasChanged);
        File.Delete(Path.Join(folder.Path, "d/a.xml"));
        Assert.True(broker.Monitor.HasChanged);
    }

    private ResponseMonitor Run(string query)
    {
        var statics = new StaticContext().UseBroker(broker);
        statics.DeclareNamespace("u", VariablesBroker.NamespaceOf("unique"));
        var executable = engine.PrepareXQueryFile(folder.Write("q.xq", query), statics);
        var dynamics = new DynamicContext().UseBroker(broker);
        dynamics.DocumentResolver = uri => uri == "urn:host" ? engine.ParseDocument("<a/>") : null;
        dynamics.BindFunction("local:f", () => 1);
        using var scope = broker.StartScope(new RequestContext());
        executable.Execute(dynamics).WriteTo(Stream.Null);
        return broker.Monitor;
    }

    private sealed class Component : IMonitored
    {
        public bool HasChanged { get; set; }
    }
}
