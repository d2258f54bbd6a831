using Xylem.Syntax;

namespace Xylem.Tests.Syntax;

public class ModuleTests
{
    [Theory]
    [InlineData("declare namespace p = ' u  v '", "NamespaceDeclaration(p <u v>)")]
    [InlineData("declare default element namespace 'u'", "DefaultElementNamespaceDeclaration(<u>)")]
    [InlineData("declare default function namespace 'u'", "DefaultFunctionNamespaceDeclaration(<u>)")]
    [InlineData("declare default collation 'u'", "DefaultCollationDeclaration(<u>)")]
    [InlineData("declare default order empty greatest", "EmptyOrderDeclaration(True)")]
    [InlineData("declare boundary-space preserve", "BoundarySpaceDeclaration(True)")]
    [InlineData("declare construction strip", "ConstructionDeclaration(False)")]
    [InlineData("declare ordering unordered", "OrderingModeDeclaration(False)")]
    [InlineData("declare base-uri 'u'", "BaseUriDeclaration(<u>)")]
    [InlineData("declare copy-namespaces no-preserve, inherit", "CopyNamespacesDeclaration(False True)")]
    [InlineData("declare decimal-format f NaN = 'x'", "DecimalFormatDeclaration(f [DecimalFormatProperty(NaN x)])")]
    [InlineData("import schema default element namespace 'u'", "SchemaImport(- True <u> [])")]
    [InlineData("import module namespace p = 'u' at 'a', 'b'", "ModuleImport(p <u> [<a> <b>])")]
    [InlineData("declare context item as t external := 1", "ContextItemDeclaration(t True 1)")]
    [InlineData("declare %private variable $v := 1", "VariableDeclaration([Annotation(private [])] $v False 1)")]
    [InlineData("declare function p:if($a) as t external", "FunctionDeclaration([] p:if [$a] t -)")]
    [InlineData("declare function f() {}", "FunctionDeclaration([] f [] - Sequence([]))")]
    [InlineData("declare option p:o 'v'", "OptionDeclaration(p:o v)")]
    public void A_declaration_has_its_tree(string declaration, string shape) =>
        Assert.Equal($"MainModule(- [{shape}] 0)", Parse($"{declaration}; 0"));

    [Fact]
    public void A_library_module_has_a_namespace_and_no_body() =>
        Assert.Equal(
            "LibraryModule(1.0 m <u> [VariableDeclaration([] $m:v True -)])",
            Parse("xquery version '1.0' encoding 'UTF-8'; module namespace m = 'u'; declare variable $m:v external;"));

    [Theory]
    [InlineData("xquery")]
    [InlineData("module")]
    [InlineData("declare")]
    [InlineData("import")]
    public void A_keyword_of_the_prolog_can_name_an_element(string name) =>
        Assert.Equal($"MainModule(- [] InstanceOf({name} t))", Parse($"{name} instance of t"));

    private static string Parse(string module) => Shape.Of(Parser.ParseModule(new SourceText(module)));
}
