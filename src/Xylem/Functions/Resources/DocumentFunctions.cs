using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class DocumentFunctions
{
    [Function("fn:doc($uri as xs:string?) as document-node()?")]
    public static Node? Doc(string? uri, Execution execution, StaticEnvironment environment) => uri is null
        ? null
        : DocumentPool.Of(execution, environment).Document(
            ResourceUris.Resolve(uri, environment.BaseUri, ErrorCode.FODC0005, ErrorCode.FODC0002));

    [Function("fn:doc-available($uri as xs:string?) as xs:boolean")]
    public static bool DocAvailable(string? uri, Execution execution, StaticEnvironment environment)
    {
        try
        {
            return Doc(uri, execution, environment) is not null;
        }
        catch (XylemException)
        {
            return false;
        }
    }

    [Function("fn:parse-xml($arg as xs:string?) as document-node(element(*))?", Traits = FunctionTraits.HasEffects)]
    public static Node? ParseXml(string? text, Execution execution, StaticEnvironment environment) =>
        text is null ? null : DocumentParser.Parse(text, environment.BaseUri, OptionsForStrings(execution));

    [Function("fn:parse-xml-fragment($arg as xs:string?) as document-node()?", Traits = FunctionTraits.HasEffects)]
    public static Node? ParseXmlFragment(string? text, Execution execution, StaticEnvironment environment) =>
        text is null ? null : DocumentParser.ParseFragment(text, environment.BaseUri, OptionsForStrings(execution));

    private static ParseOptions OptionsForStrings(Execution execution) =>
        DocumentPool.Of(execution).Options with
        {
            Failure = ErrorCode.FODC0006,
            ValidatesDtd = false,
            ValidatesDeclaredElements = false,
        };
}
