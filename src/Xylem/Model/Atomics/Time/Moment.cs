namespace Xylem.Model;

/// <summary>
/// The value of any date or time type: its starting instant on the local clock, and perhaps a time zone. The
/// components that its type lacks are those that F&amp;O uses to compare such values, from 1972-12-31T00:00:00.
/// </summary>
internal readonly struct Moment
{
    public const long LargestYear = 99_999_999_999;
    public const int ReferenceYear = 1972;
    public const int LargestTimezone = 14 * 60;

    private const short NoTimezone = short.MinValue;

    // The day numbers of 1972-12-31, and of the first and last days whose years have eleven digits.
    private const long ReferenceDay = 1095;
    private const long FirstDay = -36_524_250_718_797;
    private const long LastDay = 36_524_249_280_471;

    private readonly short timezone;

    public Moment(long seconds, int nanoseconds, int? timezone)
    {
        Seconds = seconds;
        Nanoseconds = nanoseconds;
        this.timezone = (short)(timezone ?? NoTimezone);
    }

    /// <summary>Since 1970-01-01T00:00:00 on the local clock.</summary>
    public long Seconds { get; }

    public int Nanoseconds { get; }

    /// <summary>In minutes east of UTC.</summary>
    public int? Timezone => timezone == NoTimezone ? null : timezone;

    public long DayNumber => Integers.FloorDivide(Seconds, Duration.SecondsPerDay).Quotient;

    public int SecondOfDay => (int)Integers.FloorDivide(Seconds, Duration.SecondsPerDay).Remainder;

    public (long Year, int Month, int Day) Date => Gregorian.DateOf(DayNumber);

    public int Hour => SecondOfDay / 3600;

    public int Minute => SecondOfDay / 60 % 60;

    public int Second => SecondOfDay % 60;

    public bool IsInRange =>
        Seconds is >= FirstDay * Duration.SecondsPerDay and < (LastDay + 1) * Duration.SecondsPerDay;

    public static Moment At(long dayNumber, int secondOfDay, int nanoseconds, int? timezone) =>
        new((dayNumber * Duration.SecondsPerDay) + secondOfDay, nanoseconds, timezone);

    public static Moment From(DateTimeOffset time)
    {
        var (seconds, ticks) = Integers.FloorDivide(time.Ticks - DateTime.UnixEpoch.Ticks, TimeSpan.TicksPerSecond);
        return new Moment(seconds, (int)(ticks * TimeSpan.NanosecondsPerTick), (int)time.Offset.TotalMinutes);
    }

    public static XylemException Overflow() => ErrorCode.FODT0001.Error("the year has more than eleven digits");

    /// <summary>The value of a primitive type that keeps only the components which that type has.</summary>
    public Item ToItem(ItemKind kind) =>
        Project(kind) is { IsInRange: true } value ? Item.Box(BuiltInTypes.Of(kind), value) : throw Overflow();

    public Moment WithTimezone(int? minutes) => new(Seconds, Nanoseconds, minutes);

    /// <summary>The same instant in another time zone; or the same clock time, if it had none.</summary>
    public Moment InTimezone(int minutes) => new(Seconds + (60L * (minutes - Timezone ?? 0)), Nanoseconds, minutes);

    /// <summary>Adds the seconds of a duration.</summary>
    public Moment AddSeconds(Duration duration)
    {
        var (carry, nanoseconds) = Math.DivRem(Nanoseconds + duration.Nanoseconds, Duration.NanosecondsPerSecond);
        return new Moment(Seconds + duration.Seconds + carry, nanoseconds, Timezone);
    }

    /// <summary>Adds months, and moves a day that the new month lacks back to its last.</summary>
    public Moment AddMonths(long months)
    {
        var date = Date;
        var (year, monthIndex) = Integers.FloorDivide((date.Year * 12) + date.Month - 1 + months, 12);
        if (Math.Abs(year) > LargestYear)
            throw Overflow();

        var month = (int)monthIndex + 1;
        var day = Math.Min(date.Day, Gregorian.DaysInMonth(year, month));
        return At(Gregorian.DayNumber(year, month, day), SecondOfDay, Nanoseconds, Timezone);
    }

    /// <summary>The seconds since 1970-01-01T00:00:00Z.</summary>
    public long UtcSeconds(IImplicitTimezone context) => Seconds - (60L * (Timezone ?? context.ImplicitTimezone));

    /// <summary>The time that has passed since another moment.</summary>
    public Duration Since(Moment other, IImplicitTimezone context) => Duration.FromSeconds(
        timezone == other.timezone ? Seconds - other.Seconds : UtcSeconds(context) - other.UtcSeconds(context),
        Nanoseconds - other.Nanoseconds);

    public int CompareTo(Moment other, IImplicitTimezone context) => Since(other, context).Sign;

    private Moment Project(ItemKind kind) => kind switch
    {
        ItemKind.DateTime => this,
        ItemKind.Date => At(DayNumber, 0, 0, Timezone),
        ItemKind.Time => At(ReferenceDay, SecondOfDay, Nanoseconds, Timezone),
        ItemKind.GYearMonth => Midnight(Date.Year, Date.Month, 1),
        ItemKind.GYear => Midnight(Date.Year, 1, 1),
        ItemKind.GMonthDay => Midnight(ReferenceYear, Date.Month, Date.Day),
        ItemKind.GMonth => Midnight(ReferenceYear, Date.Month, 1),
        _ => Midnight(ReferenceYear, 12, Date.Day),
    };

    private Moment Midnight(long year, int month, int day) => At(Gregorian.DayNumber(year, month, day), 0, 0, Timezone);
}
