using Xylem.Binding;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The functions by which a stylesheet asks what the processor has.</summary>
internal static class AvailabilityFunctions
{
    public static readonly Dictionary<string, string> Properties = new()
    {
        ["version"] = "3.0",
        ["vendor"] = "Xylem",
        ["vendor-url"] = "urn:xylem",
        ["product-name"] = "Xylem",
        ["product-version"] = typeof(AvailabilityFunctions).Assembly.GetName().Version!.ToString(3),
        ["is-schema-aware"] = "yes",
        ["supports-serialization"] = "yes",
        ["supports-backwards-compatibility"] = "yes",
        ["supports-namespace-axis"] = "yes",
        ["supports-streaming"] = "no",
        ["supports-dynamic-evaluation"] = "yes",
        ["supports-higher-order-functions"] = "yes",
        ["xpath-version"] = "3.1",
        ["xsd-version"] = "1.0",
    };

    [Function("xsl:system-property($name as xs:string) as xs:string")]
    public static string SystemProperty(string name, StaticEnvironment environment) =>
        Expand(name, environment, "", ErrorCode.XTDE1390) is { NamespaceUri: Namespaces.Xslt } property
            ? Properties.GetValueOrDefault(property.LocalName, "")
            : "";

    [Function("xsl:available-system-properties() as xs:QName*")]
    public static Sequence SystemProperties() =>
        Sequence.From(Properties.Keys.Select(name => Item.QName(new QName(Namespaces.Xslt, name, "xsl"))));

    [Function("xsl:function-available($name as xs:string) as xs:boolean")]
    [Function("xsl:function-available($name as xs:string, $arity as xs:integer) as xs:boolean")]
    public static bool IsFunctionAvailable(StaticEnvironment environment, string name, long? arity = null)
    {
        const int MostParameters = 10;
        var expanded = Expand(name, environment, Namespaces.Functions, ErrorCode.XTDE1400);
        return environment.Functions.Any(function =>
                function.Name == expanded && (arity is null || arity == function.Signature.Parameters.Length))
            || (arity is { } known
                ? known is >= 0 and <= int.MaxValue && IsBuiltIn(expanded, (int)known, environment)
                : Enumerable.Range(0, MostParameters).Any(each => IsBuiltIn(expanded, each, environment)));
    }

    [Function("xsl:static-function-available($name as xs:string) as xs:boolean")]
    [Function("xsl:static-function-available($name as xs:string, $arity as xs:integer) as xs:boolean")]
    public static bool IsStaticallyAvailable(StaticEnvironment environment, string name, long? arity = null) =>
        !XsltFunctions.NeedsTransformation(Expand(name, environment, Namespaces.Functions, ErrorCode.XTDE1400))
        && IsFunctionAvailable(environment, name, arity);

    [Function("xsl:element-available($name as xs:string, $default as xs:string) as xs:boolean")]
    public static bool IsElementAvailable(string name, string defaultNamespace, StaticEnvironment environment) =>
        Expand(name, environment, defaultNamespace, ErrorCode.XTDE1440) is { NamespaceUri: Namespaces.Xslt } element
        && ElementTable.Find(element.LocalName) is not null;

    [Function("xsl:type-available($name as xs:string) as xs:boolean")]
    public static bool IsTypeAvailable(string name, StaticEnvironment environment)
    {
        var type = Expand(name, environment, environment.Namespaces.Find("")!, ErrorCode.XTDE1428);
        return TypesOf(environment).Find(type) is not null;
    }

    /// <summary>True for a function of XPath or XSLT, a constructor, or one of the engine's extensions.</summary>
    public static bool IsBuiltIn(QName name, int arity, StaticEnvironment environment) =>
        XsltFunctions.Has(name, arity)
        || (name.NamespaceUri != Namespaces.XsltSupport
            && FunctionLibrary.Find(name, arity) is { Signature.IsUpdating: false })
        || (arity >= 2 && name.Is(Namespaces.Functions, "concat"))
        || (arity == 1 && (CommonExtensions.Has(name) || TypesOf(environment).FindConstructor(name) is not null));

    private static TypeBinder TypesOf(StaticEnvironment environment) =>
        new(environment.Namespaces, environment.Schemas);

    private static QName Expand(string name, StaticEnvironment environment, string defaultNamespace, ErrorCode code) =>
        ExpandedNames.Parse(name, environment.Namespaces, defaultNamespace, out var isWellFormed) ?? throw code.Error(
            isWellFormed ? $"the prefix of {name} is not declared" : $"{Errors.Quote(name)} is not a name");
}
