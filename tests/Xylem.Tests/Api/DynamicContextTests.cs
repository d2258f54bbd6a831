using System.Globalization;

namespace Xylem.Tests.Api;

public sealed class DynamicContextTests : ApiTest
{
    [Theory]
    [InlineData("p:v")]
    [InlineData("$p:v")]
    [InlineData("host:v")]
    [InlineData("Q{urn:p}v")]
    public void A_variable_is_bound_by_any_spelling_of_its_name(string name)
    {
        Statics.DeclareNamespace("host", "urn:p");
        Dynamics.Bind("Q{urn:p}v", "overridden");
        Dynamics.Bind(name, 5);
        Assert.Equal("5", Run("declare namespace p = 'urn:p'; declare variable $p:v external; $p:v"));
    }

    [Theory]
    [InlineData("xs:double", 1, "1")]
    [InlineData("xs:int*", new[] { 1, 2 }, "1 2")]
    [InlineData("xs:NCName", "a", "a")]
    [InlineData("xs:string?", null, "")]
    public void A_value_takes_its_declared_type(string type, object? value, string expected)
    {
        Statics.DeclareVariable("v", type);
        Dynamics.Bind("v", value);
        Assert.Equal(expected, Run($"$v treat as {type}"));
    }

    [Fact]
    public void A_missing_or_wrong_value_is_an_error()
    {
        Statics.DeclareVariable("v", "xs:byte");
        Assert.Equal("XPDY0002", ErrorOf("$v"));
        Dynamics.Bind("v", "1");
        Assert.Equal("XPTY0004", ErrorOf("$v"));
        Dynamics.Bind("v", 1000);
        Assert.Equal("FORG0001", ErrorOf("$v"));
    }

    [Fact]
    public void An_execution_keeps_the_context_that_it_was_given()
    {
        List<int> numbers = [1];
        Statics.DeclareVariable("v");
        Dynamics.Bind("v", numbers);
        var first = Execute("$v");
        var derived = new DynamicContext(Dynamics);
        numbers.Add(2);
        Dynamics.Bind("v", 3);

        Assert.Equal("1", first.ToString());
        Assert.Equal("1", Engine.PrepareXPath("$v", Statics).Execute(derived).ToString());
        Assert.Equal("3", Run("$v"));
    }

    [Fact]
    public void An_executable_lists_what_it_needs_even_if_it_is_not_used()
    {
        Statics.DeclareVariable("host", "xs:int+");
        Statics.DeclareFunction("local:f", (string a, string? b, int? c, IEnumerable<double> d) => 1m);
        var query = Engine.PrepareXQuery(
            """
            declare variable $own as xs:string external := 'x';
            declare variable $fixed := 1;
            declare function local:g($n as node()) as xs:boolean external;
            declare function local:h() { local:g(<a/>) };
            1
            """,
            Statics);

        Assert.Equal(
            ["$host as xs:int+ False", "$own as xs:string True"],
            query.ExternalVariables.Select(variable => $"{variable} {variable.HasDefault}"));
        Assert.Equal(
            ["local:f(xs:string, xs:string?, xs:integer?, xs:double*) as xs:decimal", "local:g(node()) as xs:boolean"],
            query.ExternalFunctions.Select(function => function.ToString()));
        Assert.Equal(ExecutableKind.Simple, query.Kind);
    }

    [Fact]
    public void A_declared_function_is_implemented_for_each_execution()
    {
        Statics.DeclareFunction("local:twice", "xs:integer", "xs:integer");
        const string Query = "declare function local:name() external; local:twice(4), local:name()";
        Assert.Equal("XPST0017", ErrorOf(Query));

        Dynamics.BindFunction("local:twice", (int n) => 2 * n);
        Dynamics.BindFunction("local:name", () => "x");
        Assert.Equal("8 x", Run(Query));
        Dynamics.BindFunction("local:twice", (int n) => "text");
        Assert.Equal("XPTY0004", ErrorOf(Query));
    }

    [Fact]
    public void Functions_pass_both_ways()
    {
        Statics.DeclareFunction("apply-to", (XdmFunction f, int n) => f.Invoke(n));
        Statics.DeclareFunction("all", XdmFunction.From(7, arguments => arguments.Sum(a => a.Count())));
        Statics.DeclareVariable("f");
        Dynamics.Bind("f", XdmFunction.From((int a, int b, int c, int d, int e, int f) => $"{a}{b}{c}{d}{e}{f}"));

        Assert.Equal("9 123456", Run("apply-to(function($n) { $n * $n }, 3), $f(1, 2, 3, 4, 5, <a>6</a>)"));
        Assert.Equal("7", Run("all((), (1, 2), 3, 4, 5, 6, 7)"));
        Assert.Equal("XPTY0004", ErrorOf("apply-to(concat#2, 1)"));
    }

    [Fact]
    public void A_hosts_exception_arrives_with_its_place_and_can_be_caught_by_the_query()
    {
        Statics.DeclareFunction("local:f", (int n) => 1 / n);
        Statics.DeclareFunction<int>("local:own", () => throw new XylemException(new QName("urn:e", "own"), "no"));

        var error = Assert.Throws<XylemException>(() => Run("1,\n  local:f(0)"));
        Assert.IsType<DivideByZeroException>(error.InnerException);
        Assert.Contains("local:f()", error.Message);
        Assert.Equal("2:3", error.Location?.ToString());
        Assert.Equal("caught", Run("try { local:f(0) } catch err:FOER0000 { 'caught' }"));
        Assert.Equal("own", ErrorOf("local:own()"));
        Assert.Equal("FOAR0002", ErrorOf("local:f(3000000000)"));
    }

    [Fact]
    public void Resolvers_supply_documents_texts_and_collections()
    {
        Dynamics.DocumentResolver = uri => uri == "urn:d" ? Engine.ParseDocument("<d/>") : null;
        Dynamics.TextResolver = uri => uri == "urn:t" ? "[\"é\"]" : null;
        Dynamics.CollectionResolver = uri => XdmSequence.From(uri ?? "default");

        Assert.Equal("true false", Run("doc('urn:d') is doc('urn:d'), doc-available('urn:other')"));
        Assert.Equal("[\"é\"] é", Run("unparsed-text('urn:t'), json-doc('urn:t')?1"));
        Assert.Equal("default urn:c", Run("collection(), collection('urn:c')"));
        Statics.DefaultCollectionType = "node()*";
        Assert.Equal("XPTY0004", ErrorOf("collection()"));
    }

    [Theory]
    [InlineData("doc('urn:x')", "FODC0002")]
    [InlineData("unparsed-text('urn:x')", "FOUT1170")]
    [InlineData("collection()", "FODC0002")]
    public void A_resolvers_exception_is_the_cause_of_the_error(string query, string code)
    {
        var cause = new TimeoutException();
        Dynamics.DocumentResolver = _ => throw cause;
        Dynamics.TextResolver = _ => throw cause;
        Dynamics.CollectionResolver = _ => throw cause;

        var error = Assert.Throws<XylemException>(() => Run(query));
        Assert.Equal((code, cause), (error.Code.LocalName, error.InnerException));
    }

    [Fact]
    public void Collations_can_be_bound()
    {
        Dynamics.BindCollation("urn:a", StringComparer.OrdinalIgnoreCase);
        Dynamics.BindCollation("urn:b", CultureInfo.InvariantCulture, CompareOptions.IgnoreCase);
        Assert.Equal("0 true", Run("compare('a', 'A', 'urn:a'), starts-with('ab', 'A', 'urn:b')"));
    }

    [Fact]
    public void The_clock_and_the_time_zone_can_be_set()
    {
        Dynamics.TimeProvider = new StoppedClock();
        Dynamics.ImplicitTimeZone = TimeSpan.FromHours(-5);
        Assert.Equal("2020-01-01T22:04:05-05:00 -PT5H", Run("current-dateTime(), implicit-timezone()"));
        Assert.Throws<ArgumentOutOfRangeException>(() => Dynamics.ImplicitTimeZone = TimeSpan.FromHours(15));
    }

    [Fact]
    public void A_handler_hears_of_traces_and_of_the_error()
    {
        List<string> messages = [];
        Dynamics.MessageHandler = message => messages.Add(message.ToString());

        Assert.Equal("FOAR0001", ErrorOf("1 idiv trace(0, 'zero')"));
        Assert.Equal(2, messages.Count);
        Assert.Equal("zero: 0", messages[0]);
        Assert.Contains("error FOAR0001: ", messages[1]);
    }

    [Theory]
    [InlineData("count((1 to 100000000000)[. mod 2 = $zero])")]
    [InlineData("declare function local:f($n) { local:f($n + $zero) }; local:f(1)")]
    [InlineData("try { sum((1 to 100000000000) ! (. * $zero)) } catch * { 0 }")]
    public void Cancellation_stops_a_running_query(string query)
    {
        using var source = new CancellationTokenSource();
        Engine = new XylemEngine { Limits = new() { TailCalls = long.MaxValue } };
        Dynamics.CancellationToken = source.Token;
        Statics.DeclareFunction("cancel", () =>
        {
            source.Cancel();
            return 0;
        });

        Assert.Throws<OperationCanceledException>(() => Run($"declare variable $zero := cancel(); {query}"));
    }

    [Fact]
    public void One_executable_runs_on_many_threads()
    {
        Statics.DeclareVariable("n", "xs:integer");
        Statics.DeclareFunction("local:square", (long n) => n * n);
        var query = Engine.PrepareXQuery("<r>{sum(//i[@k = $n mod 10] ! local:square(.)) + $n}</r>", Statics);
        var items = Enumerable.Range(0, 100).Select(i => $"<i k='{i % 10}'>{i}</i>");
        var document = Engine.ParseDocument($"<a>{string.Concat(items)}</a>");

        Parallel.For(0, 2000, new ParallelOptions { MaxDegreeOfParallelism = 8 }, n =>
        {
            var dynamics = new DynamicContext();
            dynamics.Bind("n", n);
            var expected = Enumerable.Range(0, 100).Where(i => i % 10 == n % 10).Sum(i => i * i) + n;
            Assert.Equal(expected, query.Execute(document, dynamics).Single<int>());
        });
    }

    private sealed class StoppedClock : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => new(2020, 1, 2, 3, 4, 5, TimeSpan.Zero);
    }
}
