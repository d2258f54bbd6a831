using Xylem.Binding;
using Xylem.Model;
using static Xylem.Tests.Queries;

namespace Xylem.Tests.Binding;

public sealed class ModuleTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    private CompileSettings Settings =>
        new() { BaseUri = Uris.FromPath(Path.Combine(folder.FullName, "main.xq")) };

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void Modules_may_import_each_other()
    {
        Write("a.xqm", "a", "import module namespace b = 'urn:b' at 'lib/b.xqm';"
            + "declare function a:even($n) { $n = 0 or b:odd($n - 1) };");
        Write("lib/b.xqm", "b", "import module namespace a = 'urn:a' at '../a.xqm';"
            + "declare function b:odd($n) { $n != 0 and a:even($n - 1) };");

        const string Query = "import module namespace a = 'urn:a' at 'a.xqm'; a:even(4), a:even(3)";
        Assert.Equal("true false", Run(Query, null, Settings));
    }

    [Fact]
    public void Several_modules_may_share_a_namespace_and_keep_private_names_apart()
    {
        Write("1.xqm", "m", "declare %private variable $m:p := 1; declare variable $m:one := $m:p;");
        Write("2.xqm", "m", "declare %private variable $m:p := 2; declare variable $m:two := $m:p;");
        const string Import = "import module namespace m = 'urn:m' at '1.xqm', '2.xqm', '1.xqm';";

        Assert.Equal("1 2", Run($"{Import} $m:one, $m:two", null, Settings));
        Assert.Equal("the variable $m:p is private to its module", Failure($"{Import} $m:p").Message);
    }

    [Fact]
    public void An_import_sees_the_modules_of_its_namespace_that_other_imports_load()
    {
        Write("1.xqm", "m", "import module namespace m = 'urn:m'; declare variable $m:one := $m:two - 1;");
        Write("2.xqm", "m", "declare variable $m:two := 2;");
        Write("b.xqm", "b", "import module 'urn:m' at '2.xqm';");
        const string Query = "import module namespace m = 'urn:m' at '1.xqm'; import module 'urn:b' at 'b.xqm';"
            + "$m:one, $m:two";

        Assert.Equal("1 2", Run(Query, null, Settings));
    }

    [Fact]
    public void A_module_that_is_imported_twice_has_one_set_of_variables()
    {
        Write("a.xqm", "a", "declare variable $a:node := <a/>;");
        Write("b.xqm", "b", "import module namespace a = 'urn:a' at 'a.xqm'; declare variable $b:node := $a:node;");
        const string Query = "import module namespace a = 'urn:a' at 'a.xqm';"
            + "import module namespace b = 'urn:b' at 'b.xqm'; $a:node is $b:node";

        Assert.Equal("true", Run(Query, null, Settings));
    }

    [Fact]
    public void An_error_in_a_module_is_placed_in_its_file()
    {
        Write("a.xqm", "a", "\ndeclare variable $a:x := $y;");

        var location = Failure("import module 'urn:a' at 'a.xqm'; 1").Location!;

        Assert.EndsWith("a.xqm", location.File);
        Assert.Equal((2, 26), (location.Line, location.Column));
    }

    [Theory]
    [InlineData("import module 'urn:a'; 1", "XQST0059")]
    [InlineData("import module 'urn:a' at 'absent.xqm'; 1", "XQST0059")]
    [InlineData("import module 'urn:other' at 'a.xqm'; 1", "XQST0059")]
    [InlineData("import module namespace a = 'urn:a' at 'a.xqm'; declare variable $a:x := 2; 1", "XQST0049")]
    [InlineData("load-xquery-module('urn:a', map { 'location-hints': 'absent.xqm' })", "FOQM0002")]
    [InlineData("load-xquery-module('urn:bad', map { 'location-hints': 'bad.xqm' })", "FOQM0003")]
    [InlineData("load-xquery-module('urn:self', map { 'location-hints': 'self.xqm' })", "XPDY0130")]
    [InlineData(
        "load-xquery-module('urn:a', map { 'location-hints': 'a.xqm', 'variables': map { QName('urn:a', 'x'): '' } })",
        "FOQM0005")]
    public void A_module_that_cannot_be_used_is_an_error(string query, string code)
    {
        Write("a.xqm", "a", "declare variable $a:x as xs:integer external := 1;");
        Write("bad.xqm", "bad", "import module 'urn:absent';");
        Write("self.xqm", "self",
            "declare variable $self:x := load-xquery-module('urn:self', map { 'location-hints': 'self.xqm' });");

        Assert.Equal(code, Failure(query).Code.LocalName);
    }

    [Fact]
    public void A_loaded_module_takes_its_external_variables_from_the_options()
    {
        Write("a.xqm", "a", "declare variable $a:x external; declare function a:add($n) { $a:x + $n };");
        const string Query = """
            let $options := map { 'location-hints': 'a.xqm', 'variables': map { QName('urn:a', 'x'): 40 } }
            return load-xquery-module('urn:a', $options)?functions(QName('urn:a', 'add'))(1)(2)
            """;

        Assert.Equal("42", Run(Query, null, Settings));
    }

    [Fact]
    public void The_resolver_is_asked_before_the_location_is_read()
    {
        Write("a.xqm", "a", "declare variable $a:x := 'file';");
        var text = new SourceText("module namespace a = 'urn:a'; declare variable $a:x := 'host';");
        var settings = Settings with { ModuleResolver = (_, _) => [new ModuleSource(text, null)] };

        Assert.Equal("host", Run("import module namespace a = 'urn:a' at 'a.xqm'; $a:x", null, settings));
    }

    private XylemException Failure(string query) =>
        Assert.Throws<XylemException>(() => Evaluate(query, null, Settings));

    private void Write(string file, string prefix, string prolog)
    {
        var path = Path.Combine(folder.FullName, file);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, $"module namespace {prefix} = 'urn:{prefix}'; {prolog}");
    }
}
