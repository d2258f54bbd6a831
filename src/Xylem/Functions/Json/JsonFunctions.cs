using System.Text;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Schema;

namespace Xylem.Functions;

internal static class JsonFunctions
{
    [Function("fn:parse-json($json-text as xs:string?) as item()?")]
    [Function(
        "fn:parse-json($json-text as xs:string?, $options as map(*)) as item()?",
        Traits = FunctionTraits.HasEffects)]
    public static Item ParseJson(string? text, MapItem? options = null) => text is null
        ? Item.Absent
        : JsonParser.Parse(Encoding.UTF8.GetBytes(text), file: null, OptionsForItems(new(options, "fn:parse-json")));

    [Function("fn:json-doc($href as xs:string?) as item()?")]
    [Function("fn:json-doc($href as xs:string?, $options as map(*)) as item()?", Traits = FunctionTraits.HasEffects)]
    public static Item JsonDoc(
        Execution execution, StaticEnvironment environment, string? href, MapItem? options = null)
    {
        if (href is null)
            return Item.Absent;

        var parsing = OptionsForItems(new Options(options, "fn:json-doc"));
        var uri = UnparsedTextFunctions.Resolve(href, environment);
        var text = JsonStrings.EscapeForbidden(TextPool.Of(execution).Json(uri));
        return JsonParser.Parse(text, XmlSource.NameOf(uri), parsing);
    }

    [Function("fn:json-to-xml($json-text as xs:string?) as document-node()?", Traits = FunctionTraits.HasEffects)]
    [Function(
        "fn:json-to-xml($json-text as xs:string?, $options as map(*)) as document-node()?",
        Traits = FunctionTraits.HasEffects)]
    public static Node? JsonToXml(StaticEnvironment environment, string? text, MapItem? options = null)
    {
        if (text is null)
            return null;

        var given = new Options(options, "fn:json-to-xml");
        var validates = given.GetBoolean("validate") ?? false;
        if (validates && !environment.Features.HasFlag(LanguageFeatures.SchemaAwareness))
            throw ErrorCode.FOJS0004.Error("validation is turned off");

        var duplicates = validates
            ? given.GetChoice("duplicates", ErrorCode.FOJS0005, "reject", "use-first") ?? "reject"
            : given.GetChoice("duplicates", ErrorCode.FOJS0005, "reject", "use-first", "retain") ?? "retain";
        var document = JsonTreeParser.Parse(Encoding.UTF8.GetBytes(text), environment.BaseUri, Read(given, duplicates));
        return validates ? SchemaSet.ForFunctions.Validate(document, isLax: false) : document;
    }

    [Function("fn:xml-to-json($input as node()?) as xs:string?")]
    [Function("fn:xml-to-json($input as node()?, $options as map(*)) as xs:string?")]
    public static string? XmlToJson(Node? input, MapItem? options = null) => input is { } node
        ? JsonFromXml.Convert(node, new Options(options, "fn:xml-to-json").GetBoolean("indent") ?? false)
        : null;

    private static JsonOptions OptionsForItems(Options given) =>
        Read(given, given.GetChoice("duplicates", ErrorCode.FOJS0005, "reject", "use-first", "use-last"));

    private static JsonOptions Read(Options given, string? duplicates)
    {
        var escapes = given.GetBoolean("escape") ?? false;
        var fallback = given.GetFunction("fallback", new FunctionType([SequenceType.String], SequenceType.String));
        if (escapes && fallback is not null)
            throw ErrorCode.FOJS0005.Error("the option \"fallback\" cannot be given when \"escape\" is true");

        return new JsonOptions
        {
            IsLiberal = given.GetBoolean("liberal") ?? false,
            Escapes = escapes,
            Fallback = fallback is null ? null : sequence => fallback.Invoke(Item.String(sequence)).Single.AsString,
            Duplicates = duplicates switch
            {
                "reject" => JsonDuplicates.Reject,
                "use-last" => JsonDuplicates.UseLast,
                "retain" => JsonDuplicates.Retain,
                _ => JsonDuplicates.UseFirst,
            },
        };
    }
}
