using Xylem.Functions;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>
/// Makes one item of any number of atomic values, so that a loop gives a column with one entry for each item. The
/// usual single value stands for itself.
/// </summary>
internal static class Packing
{
    private static readonly Item Nothing = TupleItem.Of([Sequence.Empty]);

    [Function("xsl:pack($values as xs:anyAtomicType*) as item()")]
    public static Item Pack(Sequence values) =>
        values.IsEmpty ? Nothing : values.IsMany ? TupleItem.Of([values]) : values.Single;

    public static Sequence Unpack(Item packed) => packed.Reference is TupleItem tuple ? tuple.Fields[0] : packed;
}
