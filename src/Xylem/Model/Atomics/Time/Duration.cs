using System.Numerics;

namespace Xylem.Model;

/// <summary>The value of any duration type.</summary>
/// <param name="Months">The years and months.</param>
/// <param name="Seconds">The rest, rounded down to seconds.</param>
/// <param name="Nanoseconds">What that rounding took off, so never negative.</param>
internal readonly record struct Duration(long Months, long Seconds, int Nanoseconds)
{
    public const int SecondsPerDay = 86_400;
    public const int NanosecondsPerSecond = 1_000_000_000;
    public const int FractionDigits = 9;

    /// <summary>The most months, and the most seconds. It leaves room to add two in a <see cref="long"/>.</summary>
    public const long Largest = (1L << 62) - 1;

    public int Sign => Months != 0 ? Math.Sign(Months) : Seconds != 0 ? Math.Sign(Seconds) : Math.Sign(Nanoseconds);

    public Duration Negated => FromSeconds(-Seconds, -Nanoseconds) with { Months = -Months };

    public Duration Magnitude => Sign < 0 ? Negated : this;

    public BigInteger TotalNanoseconds => ((BigInteger)Seconds * NanosecondsPerSecond) + Nanoseconds;

    public static Duration FromMonths(long months) => new(months, 0, 0);

    public static Duration FromSeconds(long seconds, long nanoseconds = 0)
    {
        var (carry, rest) = Integers.FloorDivide(nanoseconds, NanosecondsPerSecond);
        return new Duration(0, seconds + carry, (int)rest);
    }

    /// <summary>The xs:decimal for less than a minute.</summary>
    public static Item SecondsToDecimal(long seconds, int nanoseconds) => nanoseconds == 0
        ? new SmallDecimal(seconds, 0).ToItem()
        : new SmallDecimal((seconds * NanosecondsPerSecond) + nanoseconds, FractionDigits).ToItem();

    public static XylemException Overflow() => ErrorCode.FODT0002.Error("the duration is too long");

    /// <summary>The value of a built-in type that keeps only the components which that type has.</summary>
    public Item ToItem(ItemKind kind)
    {
        var value = kind switch
        {
            ItemKind.YearMonthDuration => FromMonths(Months),
            ItemKind.DayTimeDuration => this with { Months = 0 },
            _ => this,
        };
        return value is { Months: >= -Largest and <= Largest, Seconds: >= -Largest and <= Largest }
            ? Item.Box(BuiltInTypes.Of(kind), value)
            : throw Overflow();
    }

    public Duration Add(Duration other) =>
        FromSeconds(Seconds + other.Seconds, Nanoseconds + other.Nanoseconds) with { Months = Months + other.Months };

    /// <summary>An order in which months count before seconds.</summary>
    public int CompareTo(Duration other) =>
        Months != other.Months ? Months.CompareTo(other.Months)
        : Seconds != other.Seconds ? Seconds.CompareTo(other.Seconds)
        : Nanoseconds.CompareTo(other.Nanoseconds);
}
