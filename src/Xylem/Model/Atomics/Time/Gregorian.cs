namespace Xylem.Model;

/// <summary>The proleptic Gregorian calendar. Years are astronomical, so 0 is 1 BCE; day 0 is 1970-01-01.</summary>
internal static class Gregorian
{
    // The calendar repeats every 400 years. Counting from March puts each leap day at the end of its year.
    private const int DaysPerCycle = 146_097;
    private const int DaysFromMarchOfYearZero = 719_468;

    public static bool IsLeap(long year) => year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);

    public static int DaysInMonth(long year, int month) => month switch
    {
        2 => IsLeap(year) ? 29 : 28,
        4 or 6 or 9 or 11 => 30,
        _ => 31,
    };

    public static long DayNumber(long year, int month, int day)
    {
        var (cycle, yearOfCycle) = Integers.FloorDivide(month > 2 ? year : year - 1, 400);
        var dayOfYear = DaysBefore((uint)(month > 2 ? month - 3 : month + 9)) + day - 1;
        return (cycle * DaysPerCycle) + (yearOfCycle * 365) + (yearOfCycle / 4) - (yearOfCycle / 100) + dayOfYear
            - DaysFromMarchOfYearZero;
    }

    public static (long Year, int Month, int Day) DateOf(long dayNumber)
    {
        var (cycle, dayOfCycle) = Integers.FloorDivide(dayNumber + DaysFromMarchOfYearZero, DaysPerCycle);

        // In quarter days, a century and a year each have a constant length.
        var (century, inCentury) = Math.DivRem((4 * (uint)dayOfCycle) + 3, DaysPerCycle);
        var (yearOfCentury, inYear) = Math.DivRem(inCentury | 3, 1461);
        var dayOfYear = inYear / 4;
        var monthsFromMarch = ((5 * dayOfYear) + 2) / 153;
        var year = (cycle * 400) + (century * 100) + yearOfCentury;
        var day = (int)(dayOfYear - DaysBefore(monthsFromMarch)) + 1;
        return monthsFromMarch < 10 ? (year, (int)monthsFromMarch + 3, day) : (year + 1, (int)monthsFromMarch - 9, day);
    }

    /// <summary>1 for Monday to 7 for Sunday.</summary>
    public static int DayOfWeek(long dayNumber) => (int)Integers.FloorDivide(dayNumber + 3, 7).Remainder + 1;

    /// <summary>The year as XML Schema 1.0 writes it, where -1 is followed by 1.</summary>
    public static long ToLexicalYear(long year) => year > 0 ? year : year - 1;

    public static long FromLexicalYear(long year) => year > 0 ? year : year + 1;

    private static uint DaysBefore(uint monthsFromMarch) => ((153 * monthsFromMarch) + 2) / 5;
}
