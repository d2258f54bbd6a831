using Xylem.Plans;

namespace Xylem.Xslt;

internal static class Sorting
{
    /// <summary>The items in the order of an instruction's xsl:sort children, or as they are if it has none.</summary>
    public static Plan Sorted(Plan items, XslElement instruction, XslScope scope) =>
        instruction.ChildrenOfKind("sort").Any() ? throw new NotImplementedException() : items;
}
