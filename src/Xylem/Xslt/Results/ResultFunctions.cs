using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

internal static class ResultFunctions
{
    /// <summary>The template context inside an xsl:result-document.</summary>
    [Function(
        "xsl:result-context($context as item(), $href as xs:string) as item()", Traits = FunctionTraits.HasEffects)]
    public static Item Enter(Execution execution, Item context, string href)
    {
        var copy = TemplateContext.Of(context).Copy();
        if (copy.IsTemporary)
            throw ErrorCode.XTDE1480.Error("xsl:result-document cannot run while a temporary result is being made");

        var principal = execution.Settings.BaseOutputUri;
        var uri = XmlChars.Trim(href) is { Length: > 0 } reference
            ? Uris.Resolve(reference, principal ?? DefaultBase(execution))
            : principal;
        copy.OutputUri = uri == principal ? null : uri;
        return copy.AsItem();
    }

    [Function("xsl:current-output-uri($context as item()) as xs:anyURI?", Traits = FunctionTraits.ReadsContext)]
    public static Sequence CurrentOutputUri(Execution execution, Item context) =>
        TemplateContext.Of(context) is { IsOutputUriAbsent: false } known
        && (known.OutputUri ?? execution.Settings.BaseOutputUri) is { } uri
            ? Item.AnyUri(uri)
            : Sequence.Empty;

    /// <summary>Evaluates its argument only for the errors that it may raise.</summary>
    [Function("xsl:require($value as item()*) as item()*", Traits = FunctionTraits.HasEffects)]
    public static Sequence Require(Sequence value) => value.Slice(0, 0);

    // A stylesheet that may not use files is not told the current directory.
    private static string DefaultBase(Execution execution) =>
        execution.Settings.Parsing.Access.AllowsFiles ? Uris.FromPath("./") : "file:///";
}
