namespace Xylem.Model;

/// <summary>Equality as fn:distinct-values, fn:deep-equal and group by have it: NaN equals NaN, and no error.</summary>
internal sealed class AtomicEquality(ComparisonContext context) : IEqualityComparer<Item>
{
    public bool Equals(Item x, Item y) => x.IsLong && y.IsLong
        ? x.Bits == y.Bits
        : Comparisons.HaveEquality(x.Kind, y.Kind) && Comparisons.AreEqual(x, y, context);

    public int GetHashCode(Item obj) => obj.Kind switch
    {
        { IsStringLike: true } when !context.IsCodepoint => context.Collation.GetHashCode(obj.AsString),

        // A number equals the xs:float that it is promoted to, so the hash can use no more precision than that.
        // Large numbers then collide, which an AtomicTable avoids.
        { IsNumeric: true } => Hashes.Of((double)Numbers.ToFloat(obj)),
        { IsDateOrTime: true } =>
            Hashes.Of(obj.Unbox<Moment>().UtcSeconds(context.Timezone)) ^ obj.Unbox<Moment>().Nanoseconds,
        _ => SameKey.Hash(obj),
    };
}
