using Xylem.Model;

namespace Xylem;

/// <summary>Converts dates, times and durations, and refuses to change one on the way.</summary>
internal static class TimeConversions
{
    public static Moment MomentOf(DateTime time) => time.Kind == DateTimeKind.Local
        ? Moment.From(new DateTimeOffset(time))
        : Moment.From(new DateTimeOffset(time, TimeSpan.Zero)).WithTimezone(time.Kind == DateTimeKind.Utc ? 0 : null);

    public static Item ItemOf(TimeSpan span)
    {
        var (seconds, ticks) = Math.DivRem(span.Ticks, TimeSpan.TicksPerSecond);
        return Duration.FromSeconds(seconds, ticks * TimeSpan.NanosecondsPerTick).ToItem(ItemKind.DayTimeDuration);
    }

    /// <summary>A value with a time zone gives the same instant in UTC.</summary>
    public static DateTime ToDateTime(Item item)
    {
        var moment = Instant(item, typeof(DateTime));
        return moment.Timezone is null
            ? Clock(moment, item, typeof(DateTime))
            : DateTime.SpecifyKind(Clock(moment.InTimezone(0), item, typeof(DateTime)), DateTimeKind.Utc);
    }

    public static DateTimeOffset ToDateTimeOffset(Item item)
    {
        var moment = Instant(item, typeof(DateTimeOffset));
        var minutes = moment.Timezone ?? throw ClrType.Lossy(item, typeof(DateTimeOffset), "it has no time zone");

        // Both the instant and the time on the clock must be in range.
        Clock(moment.InTimezone(0), item, typeof(DateTimeOffset));
        return new DateTimeOffset(Clock(moment, item, typeof(DateTimeOffset)), TimeSpan.FromMinutes(minutes));
    }

    public static DateOnly ToDateOnly(Item item) =>
        DateOnly.FromDateTime(WithoutZone(item, BuiltInTypes.Date, typeof(DateOnly)));

    public static TimeOnly ToTimeOnly(Item item) =>
        TimeOnly.FromDateTime(WithoutZone(item, BuiltInTypes.Time, typeof(TimeOnly)));

    public static TimeSpan ToTimeSpan(Item item)
    {
        var duration = (item.Kind.IsDuration ? item : ClrType.Require(item, BuiltInTypes.Duration, typeof(TimeSpan)))
            .Unbox<Duration>();
        if (duration.Months != 0)
            throw ClrType.Lossy(item, typeof(TimeSpan), "months and years have no fixed length");

        var ticks = Ticks(duration.Seconds, duration.Nanoseconds, item, typeof(TimeSpan));
        return ticks >= long.MinValue && ticks <= long.MaxValue
            ? new TimeSpan((long)ticks)
            : throw ErrorCode.FODT0002.Error($"{Describe.Item(item)} is outside the range of TimeSpan");
    }

    // A date stands for its first instant.
    private static Moment Instant(Item item, Type target) =>
        (item.Kind == ItemKind.Date ? item
            : item.Kind.IsStringLike && Casting.TryCast(item, BuiltInTypes.Date, null, out var date) ? date.Single
            : ClrType.Require(item, BuiltInTypes.DateTime, target)).Unbox<Moment>();

    private static DateTime WithoutZone(Item item, AtomicType type, Type target) =>
        ClrType.Require(item, type, target).Unbox<Moment>() is { Timezone: null } moment
            ? Clock(moment, item, target)
            : throw ClrType.Lossy(
                item, target, $"it has a time zone; adjust-{type.Name!.LocalName}-to-timezone($value, ()) removes it");

    private static DateTime Clock(Moment moment, Item item, Type target)
    {
        var ticks = DateTime.UnixEpoch.Ticks + Ticks(moment.Seconds, moment.Nanoseconds, item, target);
        return ticks >= 0 && ticks <= DateTime.MaxValue.Ticks
            ? new DateTime((long)ticks)
            : throw ErrorCode.FODT0001.Error($"{Describe.Item(item)} is outside the range of {target.Name}");
    }

    private static Int128 Ticks(long seconds, int nanoseconds, Item item, Type target) =>
        nanoseconds % TimeSpan.NanosecondsPerTick == 0
            ? ((Int128)seconds * TimeSpan.TicksPerSecond) + (nanoseconds / TimeSpan.NanosecondsPerTick)
            : throw ClrType.Lossy(item, target, "it is finer than 100 nanoseconds");
}
