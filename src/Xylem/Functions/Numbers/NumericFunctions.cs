using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

internal static class NumericFunctions
{
    [Function("fn:abs($arg as xs:numeric?) as xs:numeric?")]
    public static Item Abs(Item number) => number.IsAbsent ? number : number.Kind switch
    {
        ItemKind.Integer when number.IsLong && number.Bits != long.MinValue => Item.Integer(Math.Abs(number.Bits)),
        ItemKind.Double => Item.Double(Math.Abs(number.AsDouble)),
        ItemKind.Float => Item.Float(Math.Abs((float)number.AsDouble)),
        _ => Numbers.Sign(number) < 0 ? Arithmetic.Negate(number) : Numbers.Plain(number),
    };

    [Function("fn:ceiling($arg as xs:numeric?) as xs:numeric?")]
    public static Item Ceiling(Item number) => number.IsAbsent ? number : Rounding.Round(number, RoundingMode.Ceiling);

    [Function("fn:floor($arg as xs:numeric?) as xs:numeric?")]
    public static Item Floor(Item number) => number.IsAbsent ? number : Rounding.Round(number, RoundingMode.Floor);

    [Function("fn:round($arg as xs:numeric?) as xs:numeric?")]
    [Function("fn:round($arg as xs:numeric?, $precision as xs:integer) as xs:numeric?")]
    public static Item Round(Item number, long precision = 0) =>
        number.IsAbsent ? number : Rounding.ToNearest(number, precision, RoundingMode.HalfToCeiling);

    [Function("fn:round-half-to-even($arg as xs:numeric?) as xs:numeric?")]
    [Function("fn:round-half-to-even($arg as xs:numeric?, $precision as xs:integer) as xs:numeric?")]
    public static Item RoundHalfToEven(Item number, long precision = 0) =>
        number.IsAbsent ? number : Rounding.ToNearest(number, precision, RoundingMode.HalfToEven);

    [Function("fn:number($arg as xs:anyAtomicType?) as xs:double", Focus = FocusArgument.Item)]
    public static double Number(Item value) => Numbers.ToDoubleOrNaN(value);
}
