// Uses the parts of the library that trimming and Native AOT would break first. Prints "ok", or exits with 1.
using System.Xml.Linq;
using Xylem;

var engine = new XylemEngine();
engine.RegisterSchemaText("""
    <schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="n" type="int"/></schema>
    """);

var statics = new StaticContext { Backend = Backend.Compiler };
statics.DeclareVariable("min", "xs:decimal");
statics.DeclareFunction("vat", (decimal net) => net * 0.2m);
statics.DeclareFunction("or-else", (string? text, IEnumerable<int> numbers) => text ?? string.Concat(numbers));

var dynamics = new DynamicContext();
dynamics.Bind("min", 10m);
var document = engine.ParseDocument("<order><price>5</price><price>25.5</price></order>");
var element = XElement.Parse("<a><b/></a>");

Check("a delegate", Run("//price[. >= $min] ! vat(.)").Single<decimal>() == 5.1m);
Check("a nullable parameter", Run("or-else((), 1 to 3)").Single<string>() == "123");
Check("an array", Run("[1, ()]").As<int?[]>() is [1, null]);
Check("a list", Run("xs:date('2020-01-02')").As<IReadOnlyList<DateOnly>>() is [{ Day: 2 }]);
Check("a dictionary", engine.ParseJson("""{"a": 1}""")?.As<Dictionary<string, long>>()["a"] == 1);
Check("a pattern", Run(@"replace('a1', '\p{L}', '-')").ToString() == "-1");
Check("a schema", Run("data(validate { <n>1</n> }) instance of xs:int").Single<bool>());
Check("System.Xml", element.QueryElements("b").Single() == element.FirstNode);
if (Environment.ExitCode == 0)
    Console.WriteLine("ok");

XdmSequence Run(string query) => engine.PrepareXQuery(query, statics).Execute(document, dynamics);

static void Check(string subject, bool holds)
{
    if (holds)
        return;

    Console.Error.WriteLine($"wrong result for {subject}");
    Environment.ExitCode = 1;
}
