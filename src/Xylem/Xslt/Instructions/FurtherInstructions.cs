using Xylem.Plans;

namespace Xylem.Xslt;

internal static class FurtherInstructions
{
    /// <summary>Gives null for another instruction.</summary>
    public static Plan? Compile(XslElement element, XslScope scope) => null;

    /// <summary>A sequence constructor that has xsl:on-empty or xsl:on-non-empty in it.</summary>
    public static Plan ConditionalContent(List<XslNode> nodes, XslScope scope) => throw new NotImplementedException();
}
