using Xylem.Functions;
using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>Finds the integers that xsl:number formats.</summary>
internal static class PlaceMarkers
{
    /// <summary>Converts the value attribute. In XSLT 1.0, what is no fit integer gives a string to show.</summary>
    [Function("xsl:place-marker($values as xs:anyAtomicType*, $compatible as xs:boolean) as xs:anyAtomicType*")]
    public static Sequence Of(Sequence values, bool isCompatible)
    {
        if (isCompatible)
        {
            var first = Rounded(values.First);
            return first.IsAbsent ? Item.String("NaN") : IsNegative(first) ? Item.String(first.StringValue) : first;
        }

        var integers = new SequenceBuilder();
        foreach (var value in values)
        {
            integers.Add(Rounded(value) is { IsPresent: true } integer && !IsNegative(integer)
                ? integer
                : throw ErrorCode.XTDE0980.Error($"xsl:number needs a number that is not negative, but has {value}"));
        }

        return integers.Build();
    }

    [Function("xsl:is-alike($node as node(), $model as node()) as xs:boolean")]
    public static bool IsAlike(Node node, Node model) => node.Kind == model.Kind && node.Name == model.Name;

    /// <summary>Two nodes of a document that have the same code have the same kind and name.</summary>
    [Function("xsl:name-code($node as node()) as xs:integer")]
    public static long NameCode(Node node) => node.Tree.Nodes.Code(node.Index);

    /// <summary>The number of a node at level any.</summary>
    /// <param name="node">The node.</param>
    /// <param name="counts">Whether it is counted itself.</param>
    /// <param name="isStart">Whether counting starts at it.</param>
    /// <param name="counted">All the nodes of its tree that are counted, less attributes and namespaces.</param>
    /// <param name="starts">The same for those at which counting starts.</param>
    [Function("xsl:count-since($node as node(), $counts as xs:boolean, $is-start as xs:boolean, "
        + "$counted as node()*, $starts as node()*) as xs:integer?")]
    public static long? CountSince(Node node, bool counts, bool isStart, Sequence counted, Sequence starts)
    {
        var count = counts ? 1L : 0;
        if (!isStart)
        {
            count += NodeSearch.CountBefore(node, counted);
            if (NodeSearch.CountBefore(node, starts) is > 0 and var passed)
                count -= NodeSearch.CountBefore(starts[passed - 1].AsNode, counted);
        }

        return count == 0 ? null : count;
    }

    private static bool IsNegative(Item integer) => integer.AsSaturatedLong < 0;

    // Integers and decimals do not pass through xs:double, which would lose digits.
    private static Item Rounded(Item value)
    {
        var number = value.IsPresent && value.Kind.IsNumeric ? value : Item.Double(Numbers.ToDoubleOrNaN(value));
        return Casting.TryCast(NumericFunctions.Round(number), BuiltInTypes.Integer, null, out var integer)
            ? integer.Single
            : Item.Absent;
    }
}
