using System.Numerics;
using static Xylem.Model.ArithmeticOperator;

namespace Xylem.Model;

/// <summary>Arithmetic on dates, times and durations.</summary>
internal static class TimeArithmetic
{
    /// <summary>Gives absent if the operator is not defined for the types of the operands.</summary>
    public static Item Apply(ArithmeticOperator op, Item left, Item right, IImplicitTimezone timezone)
    {
        var (x, y) = (left.Kind, right.Kind);
        return op switch
        {
            Add or Subtract when CanShift(x, y) => Shift(left, Signed(op, right), y),
            Add when CanShift(y, x) => Shift(right, left.Unbox<Duration>(), x),
            Add or Subtract when x == y && IsOrderedDuration(x) =>
                left.Unbox<Duration>().Add(Signed(op, right)).ToItem(x),
            Subtract when x == y && x is ItemKind.DateTime or ItemKind.Date or ItemKind.Time =>
                left.Unbox<Moment>().Since(right.Unbox<Moment>(), timezone).ToItem(ItemKind.DayTimeDuration),
            Multiply or Divide when IsOrderedDuration(x) && y.IsNumeric => Scale(op, left, right),
            Multiply when x.IsNumeric && IsOrderedDuration(y) => Scale(op, right, left),
            Divide when x == y && IsOrderedDuration(x) => Integers.Apply(Divide, Units(left), Units(right)),
            _ => Item.Absent,
        };
    }

    private static bool IsOrderedDuration(ItemKind kind) =>
        kind is ItemKind.YearMonthDuration or ItemKind.DayTimeDuration;

    private static bool CanShift(ItemKind moment, ItemKind duration) => moment is ItemKind.DateTime or ItemKind.Date
        ? IsOrderedDuration(duration)
        : moment == ItemKind.Time && duration == ItemKind.DayTimeDuration;

    private static Duration Signed(ArithmeticOperator op, Item duration) =>
        op == Add ? duration.Unbox<Duration>() : duration.Unbox<Duration>().Negated;

    private static Item Shift(Item moment, Duration duration, ItemKind durationKind)
    {
        var start = moment.Unbox<Moment>();
        var end = durationKind == ItemKind.DayTimeDuration
            ? start.AddSeconds(duration)
            : start.AddMonths(duration.Months);
        return end.ToItem(moment.Kind);
    }

    /// <summary>The months of an xs:yearMonthDuration, or the nanoseconds of an xs:dayTimeDuration.</summary>
    private static BigInteger Units(Item duration) => duration.Kind == ItemKind.YearMonthDuration
        ? duration.Unbox<Duration>().Months
        : duration.Unbox<Duration>().TotalNanoseconds;

    private static Item Scale(ArithmeticOperator op, Item duration, Item number)
    {
        var value = duration.Unbox<Duration>();
        return op == Multiply && number.IsLong && value.Nanoseconds == 0
            && Integers.TryMultiply(value.Months, number.Bits, out var months)
            && Integers.TryMultiply(value.Seconds, number.Bits, out var seconds)
                ? new Duration(months, seconds, 0).ToItem(duration.Kind)
                : FromUnits(ScaleUnits(op, Units(duration), number), duration.Kind);
    }

    private static BigInteger ScaleUnits(ArithmeticOperator op, BigInteger units, Item number)
    {
        if (Numbers.IsNaN(number))
            throw ErrorCode.FOCA0005.Error("a duration cannot be multiplied or divided by NaN");
        if (number.Kind >= ItemKind.Float && double.IsInfinity(number.AsDouble))
            return op == Divide ? 0 : throw Duration.Overflow();
        if (op == Divide && Numbers.Sign(number) == 0)
            throw ErrorCode.FODT0002.Error("a duration cannot be divided by zero");

        // The binary error in a factor such as 2.1e0 would show in the nanoseconds of a long duration.
        var factor = BigDecimal.AsPrinted(number);
        var power = BigDecimal.PowerOfTen(factor.Scale);
        return op == Multiply
            ? Rounding.Divide(units * factor.Digits, power, RoundingMode.HalfToCeiling)
            : Rounding.Divide(units * power, factor.Digits, RoundingMode.HalfToCeiling);
    }

    private static Item FromUnits(BigInteger units, ItemKind kind)
    {
        var isMonths = kind == ItemKind.YearMonthDuration;
        var whole = BigInteger.DivRem(units, isMonths ? 1 : Duration.NanosecondsPerSecond, out var rest);
        if (BigInteger.Abs(whole) > Duration.Largest)
            throw Duration.Overflow();
        var value = isMonths ? Duration.FromMonths((long)whole) : Duration.FromSeconds((long)whole, (long)rest);
        return value.ToItem(kind);
    }
}
