using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Makes and reads template contexts. No expression can name a function in the <c>xsl</c> prefix.</summary>
internal static class ContextFunctions
{
    /// <summary>
    /// The context that a transformation starts with; or a function or a global variable, if temporary.
    /// </summary>
    [Function("xsl:new-context($temporary as xs:boolean) as item()", Traits = FunctionTraits.ReadsContext)]
    public static Item New(bool isTemporary) =>
        new TemplateContext { IsTemporary = isTemporary, IsOutputUriAbsent = isTemporary }.AsItem();

    [Function("xsl:temporary($context as item()) as item()")]
    public static Item Temporary(Item context)
    {
        if (TemplateContext.Of(context).IsTemporary)
            return context;

        var copy = TemplateContext.Of(context).Copy();
        copy.IsTemporary = true;
        return copy.AsItem();
    }

    [Function("xsl:without-rule($context as item()) as item()")]
    public static Item WithoutRule(Item context)
    {
        if (TemplateContext.Of(context).Rule is null)
            return context;

        var copy = TemplateContext.Of(context).Copy();
        copy.Rule = null;
        return copy.AsItem();
    }
}
