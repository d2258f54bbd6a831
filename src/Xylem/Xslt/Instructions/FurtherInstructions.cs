using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Hands each instruction of this folder to the class that compiles it.</summary>
internal static class FurtherInstructions
{
    /// <summary>Gives null for another instruction.</summary>
    public static Plan? Compile(XslElement element, XslScope scope) => element.Kind switch
    {
        "perform-sort" => Sorting.PerformSort(element, scope),
        "for-each-group" => ForEachGroup.Compile(element, scope),
        "analyze-string" => AnalyzeString.Compile(element, scope),
        "message" => Messages.Message(element, scope),
        "assert" => Messages.Assert(element, scope),
        _ => null,
    };

    /// <summary>A sequence constructor that has xsl:on-empty or xsl:on-non-empty in it.</summary>
    public static Plan ConditionalContent(List<XslNode> nodes, XslScope scope) => throw new NotImplementedException();
}
