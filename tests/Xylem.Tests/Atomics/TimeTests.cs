using CsCheck;
using Xylem.Model;
using static Xylem.Tests.Atomics.Values;

namespace Xylem.Tests.Atomics;

public class TimeTests
{
    private static readonly Gen<Item> DateTimes = Gen.Select(
        Gen.Long[-400_000_000_000, 400_000_000_000],
        Gen.Int[0, 999_999_999],
        Gen.Int[-840, 840],
        (seconds, nanoseconds, timezone) => new Moment(seconds, nanoseconds, timezone).ToItem(ItemKind.DateTime));

    [Fact]
    public void The_calendar_agrees_with_that_of_the_base_library() =>
        ForAll(Gen.Int[0, DateOnly.MaxValue.DayNumber], number =>
        {
            var date = DateOnly.FromDayNumber(number);
            var day = number - new DateOnly(1970, 1, 1).DayNumber;
            Assert.Equal((date.Year, date.Month, date.Day), Gregorian.DateOf(day));
            Assert.Equal((int)date.DayOfWeek, Gregorian.DayOfWeek(day) % 7);
        });

    [Fact]
    public void Day_numbers_survive_being_dates() => ForAll(Gen.Long[-365_000_000_000, 365_000_000_000], number =>
    {
        var (year, month, day) = Gregorian.DateOf(number);
        Assert.InRange(day, 1, Gregorian.DaysInMonth(year, month));
        Assert.Equal(number, Gregorian.DayNumber(year, month, day));
    });

    [Fact]
    public void A_difference_leads_from_one_moment_to_the_other_even_through_text() =>
        ForAll(Gen.Select(DateTimes, DateTimes), sample =>
        {
            var (start, end) = sample;
            var difference = Arithmetic.Apply(ArithmeticOperator.Subtract, end, start, Utc);
            var reached = Arithmetic.Apply(
                ArithmeticOperator.Add,
                Parse(start.StringValue, BuiltInTypes.DateTime),
                Parse(difference.StringValue, BuiltInTypes.DayTimeDuration),
                Utc);
            Assert.True(SameKey.AreSame(end, reached));
            Assert.Equal(SameKey.Hash(end), SameKey.Hash(reached));
        });

    [Theory]
    [InlineData("xs:date('0001-01-01') - xs:dayTimeDuration('P1D')", "-0001-12-31")]
    [InlineData("xs:date('2024-01-31') + xs:yearMonthDuration('P1M')", "2024-02-29")]
    [InlineData("xs:dateTime('9999-12-31T24:00:00Z')", "10000-01-01T00:00:00Z")]
    [InlineData("xs:date('99999999999-12-31'), xs:date('-99999999999-01-01')", "99999999999-12-31 -99999999999-01-01")]
    [InlineData("xs:time('23:30:00.5') + xs:dayTimeDuration('P3DT1H')", "00:30:00.5")]
    [InlineData("xs:dayTimeDuration('P1000D') * 2.1e0", "P2100D")]
    [InlineData("xs:dayTimeDuration('-PT0.25S') * 3", "-PT0.75S")]
    [InlineData("xs:yearMonthDuration('P1M') * (2.5), xs:yearMonthDuration('P1M') * -2.5", "P3M -P2M")]
    public void Dates_and_durations_have_arithmetic(string query, string expected) =>
        Assert.Equal(expected, Queries.Run(query));

    [Theory]
    [InlineData("xs:date('99999999999-12-31') + xs:dayTimeDuration('P1D')", "FODT0001")]
    [InlineData("xs:date('-99999999999-01-01') - xs:yearMonthDuration('P1M')", "FODT0001")]
    [InlineData("xs:date('2000-01-01') + xs:yearMonthDuration('P99999999999999999Y')", "FODT0001")]
    [InlineData("xs:dayTimeDuration('P1D') * 1e300", "FODT0002")]
    [InlineData("xs:dayTimeDuration('P1D') * 9223372036854775807", "FODT0002")]
    public void Overflow_is_an_error(string query, string code) => Assert.Equal(code, Queries.ErrorOf(query));
}
