using System.Globalization;

namespace Xylem.Tests.Api;

public sealed class StaticContextTests : ApiTest
{
    private const string Import = "import module namespace m = 'urn:m'";

    private const string Schema = """
        <?xml version="1.0" encoding="utf-16"?>
        <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:s">
          <xs:element name="n" type="xs:int"/>
          <xs:simpleType name="digit">
            <xs:restriction base="xs:integer"><xs:maxInclusive value="9"/></xs:restriction>
          </xs:simpleType>
        </xs:schema>
        """;

    private static readonly Dictionary<string, Action<StaticContext>> Settings = new()
    {
        ["base"] = s => s.BaseUri = "urn:base",
        ["element"] = s => s.DefaultElementNamespace = "urn:e",
        ["function"] = s => s.DefaultFunctionNamespace = "http://www.w3.org/2005/xpath-functions/math",
        ["space"] = s => s.BoundarySpace = BoundarySpacePolicy.Preserve,
        ["construction"] = s => s.Construction = ConstructionMode.Strip,
        ["preserve"] = s => s.PreserveNamespaces = false,
        ["inherit"] = s => s.InheritNamespaces = false,
        ["empty"] = s => s.EmptyOrder = EmptyOrder.Greatest,
        ["unordered"] = s => s.Ordering = OrderingMode.Unordered,
        ["limited"] = s => s.IntegerMode = IntegerMode.LimitedPrecision,
        ["plain"] = s => s.Optimize = false,
        ["compiler"] = s => s.Backend = Backend.Compiler,
        ["collation"] = s =>
        {
            s.DeclareCollation("urn:c", StringComparer.OrdinalIgnoreCase);
            s.DefaultCollation = "urn:c";
        },
        ["culture"] = s => s.DeclareCollation("urn:c", CultureInfo.InvariantCulture, CompareOptions.IgnoreCase),
    };

    [Theory]
    [InlineData("base", "static-base-uri()", "urn:base")]
    [InlineData("base", "declare base-uri 'urn:own'; static-base-uri()", "urn:own")]
    [InlineData("element", "namespace-uri(<a/>)", "urn:e")]
    [InlineData("element", "declare default element namespace 'urn:own'; namespace-uri(<a/>)", "urn:own")]
    [InlineData("function", "sqrt(9)", "3")]
    [InlineData("space", "<a> </a>", "<a> </a>")]
    [InlineData("space", "declare boundary-space strip; <a> </a>", "<a/>")]
    [InlineData("construction", "<a/> instance of element(*, xs:untyped)", "true")]
    [InlineData("preserve", "let $b := <b xmlns:p='urn:p'/> return <a>{$b}</a>", "<a><b/></a>")]
    [InlineData("inherit", "let $b := <b/> return <a xmlns:p='urn:p'>{$b}</a>/b/in-scope-prefixes(.)", "xml")]
    [InlineData("empty", "for $n in (1, 2) order by $n[. = 2] return $n", "2 1")]
    [InlineData("unordered", "sum(<a><b>1</b><b>2</b></a>/b)", "3")]
    [InlineData("limited", "9223372036854775807 + 1", "-9223372036854775808")]
    [InlineData("plain", "count((1 to 5)[. > 2]) > 0", "true")]
    [InlineData("compiler", "sum(for $n in 1 to 5 return $n * $n)", "55")]
    [InlineData("collation", "'a' eq 'A'", "true")]
    [InlineData("culture", "contains('Xylem', 'LEM', 'urn:c')", "true")]
    public void A_setting_applies_and_is_inherited(string setting, string query, string expected)
    {
        Settings[setting](Statics);
        Assert.Equal(expected, Run(query));

        Statics = new StaticContext(Statics);
        Assert.Equal(expected, Run(query));
    }

    [Fact]
    public void A_derived_context_starts_with_every_property_of_its_parent()
    {
        foreach (var set in Settings.Values)
            set(Statics);
        Statics.ContextItemType = "node()";
        Statics.DefaultCollectionType = "node()*";
        Statics.XPath10Compatibility = true;
        Statics.Features = LanguageFeatures.None;
        Statics.ModuleResolver = (_, _) => null;
        Statics.MessageHandler = _ => { };
        (Statics.ContinuousMode, Statics.ScriptingMode) = (true, true);
        (Statics.SourceResolver, Statics.PackageResolver, Statics.DefaultSortCollation) = (_ => null, _ => [], "urn:c");
        Statics.MatchOptions = "using case sensitive";
        (Statics.DefaultStopWords, Statics.DefaultThesaurus) = ("words.txt", "thesaurus.xml");

        Assert.All(typeof(StaticContext).GetProperties(), property =>
        {
            Assert.NotEqual(property.GetValue(new StaticContext()), property.GetValue(Statics));
            Assert.Equal(property.GetValue(Statics), property.GetValue(new StaticContext(Statics)));
        });
    }

    [Fact]
    public void Full_text_takes_its_defaults_from_the_context()
    {
        const string Query = "'Cat' contains text 'cat', 'a b' contains text 'the b' using stop words default";
        Statics.MatchOptions = "using case sensitive";
        Statics.DefaultStopWords = Write("words.txt", "the");
        Assert.Equal("false true", Run(Query));
    }

    [Fact]
    public void A_derived_context_overrides_its_parent_and_leaves_it_alone()
    {
        Statics.DeclareNamespace("p", "urn:old");
        Statics.DeclareFunction("local:f", () => "old");
        var derived = new StaticContext(Statics);
        derived.DeclareNamespace("p", "urn:new");
        derived.DeclareFunction("local:f", () => "new");

        const string Query = "namespace-uri(<p:a/>) || ' ' || local:f()";
        Assert.Equal("urn:new new", Engine.PrepareXQuery(Query, derived).Execute().ToString());
        Assert.Equal("urn:old old", Run(Query));
        Assert.Equal("urn:new", derived.LookupNamespace("p"));
        Assert.Equal(["p"], Statics.LookupPrefixes("urn:old"));
    }

    [Fact]
    public void A_predeclared_prefix_can_be_undeclared()
    {
        Statics.DeclareNamespace("math", "");
        Assert.Equal("XPST0081", ErrorOf("math:pi()"));
    }

    [Fact]
    public void A_wrong_declaration_is_refused()
    {
        Assert.Throws<ArgumentException>(() => Statics.DeclareNamespace("xml", "urn:x"));
        Assert.Throws<ArgumentException>(() => Statics.DeclareVariable("a b"));
        Assert.Throws<ArgumentException>(() => Statics.DefaultCollation = "relative");
        Assert.Throws<NotSupportedException>(() => Statics.DeclareFunction("local:f", (Random r) => 1));
        Assert.Equal("XPST0003", CodeOf(() => Statics.DeclareVariable("v", "xs:int**")));
        Statics.DeclareVariable("v", "xs:nothing");
        Assert.Equal("XPST0051", ErrorOf("1"));
        Statics.DeclareFunction("count", (int n) => n);
        Assert.Equal("XQST0034", ErrorOf("1"));
    }

    [Fact]
    public void The_context_item_is_checked_against_its_type()
    {
        Statics.ContextItemType = "xs:integer";
        Assert.Equal("3", Run(". + 1", XdmItem.From(2)));
        Assert.Equal("XPTY0004", ErrorOf(".", XdmItem.From("2")));
    }

    [Fact]
    public void Overflow_can_be_an_error()
    {
        Assert.Equal("9223372036854775808", Run("9223372036854775807 + 1"));
        Statics.IntegerMode = IntegerMode.OverflowDetection;
        Assert.Equal("FOAR0002", ErrorOf("9223372036854775807 + 1"));
    }

    [Fact]
    public void XPath_can_convert_as_version_1_does()
    {
        Assert.Equal("XPTY0004", CodeOf(() => Engine.PrepareXPath("'1' + 1").Execute().ToList()));
        Statics.XPath10Compatibility = true;
        Assert.Equal(2, Engine.PrepareXPath("'1' + 1", Statics).Execute().Single<int>());
    }

    [Theory]
    [InlineData(LanguageFeatures.SchemaAwareness, "import schema 'http://www.w3.org/2001/XMLSchema'; 1", "XQST0009")]
    [InlineData(LanguageFeatures.SchemaAwareness, "validate lax { <a/> }", "XQST0075")]
    [InlineData(LanguageFeatures.SchemaAwareness, "json-to-xml('1', map { 'validate': true() })", "FOJS0004")]
    [InlineData(LanguageFeatures.Modules, Import + "; 1", "XQST0016")]
    [InlineData(LanguageFeatures.Modules, "map:size(load-xquery-module('urn:m'))", "FOQM0006")]
    [InlineData(LanguageFeatures.HigherOrderFunctions, "function() { 1 }()", "XQST0129")]
    [InlineData(LanguageFeatures.HigherOrderFunctions, "abs#1(1)", "XQST0129")]
    [InlineData(LanguageFeatures.HigherOrderFunctions, "abs(?)(1)", "XQST0129")]
    [InlineData(LanguageFeatures.HigherOrderFunctions, "1 instance of function() as item()", "XQST0129")]
    [InlineData(LanguageFeatures.HigherOrderFunctions, "for-each(1, [2])", "XPST0017")]
    [InlineData(LanguageFeatures.Serialization, "serialize(1)", "FODC0010")]
    [InlineData(LanguageFeatures.Serialization, "function-lookup(xs:QName('fn:serialize'), 1)(1)", "FODC0010")]
    public void A_feature_can_be_turned_off(LanguageFeatures feature, string query, string code)
    {
        Statics.ModuleResolver = (_, _) => [new XQueryModule(Module("f"))];
        Assert.NotEmpty(Run(query));

        Statics.Features &= ~feature;
        Assert.Equal(code, ErrorOf(query));
        Assert.Equal("1 2", Run("map { 1: 1 }(1), sort([2]?*)"));
    }

    [Fact]
    public void Each_hint_gives_a_module_and_one_that_fails_gives_a_warning()
    {
        List<XylemMessage> messages = [];
        Write("f.xq", Module("f"));
        Write("g.xq", Module("g"));
        Statics.BaseUri = Folder;
        Statics.MessageHandler = messages.Add;

        Assert.Equal("f g", Run($"{Import} at 'f.xq', 'absent.xq', 'g.xq'; m:f(), m:g()"));
        Assert.Equal(MessageLevel.Warning, Assert.Single(messages).Level);
        Assert.Contains("absent.xq", messages[0].Text);
        Assert.Equal("XQST0059", ErrorOf($"{Import} at 'absent.xq', 'gone.xq'; 1"));
    }

    [Fact]
    public void A_resolver_gets_the_absolute_hints_and_comes_before_a_location()
    {
        Statics.BaseUri = "urn-base:/q/";
        Statics.AddModuleLocation("urn:m", Write("f.xq", Module("f")));
        Statics.ModuleResolver = (_, hints) => hints.Select(hint => new XQueryModule(Module(hint[^1..]), hint));

        Assert.Equal("a b", Run($"{Import} at 'a', 'b'; m:a(), m:b()"));
        Assert.Equal("f", Run($"{Import}; m:f()"));
        Statics.ModuleResolver = (_, _) => throw new TimeoutException();
        Assert.IsType<TimeoutException>(Assert.Throws<XylemException>(() => Run($"{Import}; 1")).InnerException);
    }

    [Fact]
    public void A_query_file_is_its_own_base_and_names_its_errors()
    {
        Write("f.xq", Module("f"));
        Assert.Equal("f", Engine.PrepareXQueryFile(Write("q.xq", $"{Import} at 'f.xq'; m:f()")).Execute().ToString());

        var path = Write("bad.xq", "1 +\n $x");
        var error = Assert.Throws<XylemException>(() => Engine.PrepareXQueryFile(path));
        Assert.Equal($"{path}:2:2", error.Location!.ToString());
    }

    [Fact]
    public void A_handler_hears_of_every_static_error_and_the_first_is_thrown()
    {
        List<XylemMessage> messages = [];
        Statics.MessageHandler = messages.Add;

        Assert.Equal("XPST0008", ErrorOf("for $i in $x\nreturn (nope($i) + 1, $i/p:q)"));
        Assert.Equal(
            ["XPST0008 1", "XPST0017 2", "XPST0081 2"],
            messages.Select(m => $"{m.Code!.LocalName} {m.Location!.Line}"));
    }

    [Fact]
    public void A_registered_schema_gives_types_and_validates_input()
    {
        Engine.RegisterSchemaText(Schema);
        Statics.DeclareNamespace("s", "urn:s");
        Statics.DeclareVariable("d", "s:digit");
        var strict = new DocumentOptions { Validation = InputValidation.Strict };
        var document = Engine.ParseDocument("<n xmlns='urn:s'>4</n>", strict);

        Dynamics.Bind("d", 9);
        Assert.Equal("true true", Run("$d instance of s:digit, data(s:n) instance of xs:int", document));
        Assert.Equal("int", document.Elements().Single().TypeName!.LocalName);
        Dynamics.Bind("d", 10);
        Assert.Equal("FORG0001", ErrorOf("$d"));
        Assert.Equal("XQDY0027", CodeOf(() => Engine.ParseDocument("<n xmlns='urn:s'>x</n>", strict)));
        Assert.Equal("XQDY0084", CodeOf(() => Engine.ParseDocument("<other/>", strict)));
        Assert.Equal("<o/>", Engine.ParseDocument("<o/>", new() { Validation = InputValidation.Lax }).ToString());
    }

    [Fact]
    public void A_schema_can_come_from_a_file_a_location_or_the_document()
    {
        var path = Write("s.xsd", Schema.Replace("utf-16", "utf-8"));
        Statics.AddSchemaLocation("urn:s", path);
        Assert.Equal("7", Run("import schema namespace s = 'urn:s'; s:digit(7)"));

        Write("d.xml", "<n xmlns='urn:s' xmlns:i='http://www.w3.org/2001/XMLSchema-instance' "
            + "i:schemaLocation='urn:s s.xsd'>4</n>");
        var options = new DocumentOptions { Validation = InputValidation.Strict, FollowSchemaLocations = true };
        Engine = new() { DocumentOptions = options };
        Statics = new() { BaseUri = Folder };
        Assert.Equal("true", Run("data(doc('d.xml')/*) instance of xs:int"));

        Engine.RegisterSchema(path);
        Assert.Equal("7", Run("Q{urn:s}digit(7)"));
    }

    private static string Module(string function) =>
        $"module namespace m = 'urn:m'; declare function m:{function}() {{ '{function}' }};";
}
