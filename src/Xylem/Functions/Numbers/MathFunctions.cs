using Xylem.Model;

namespace Xylem.Functions;

internal static class MathFunctions
{
    [Function("math:pi() as xs:double")]
    public static double Pi() => Math.PI;

    [Function("math:exp($arg as xs:double?) as xs:double?")]
    public static double? Exp(double? value) => value is { } x ? Math.Exp(x) : null;

    [Function("math:exp10($arg as xs:double?) as xs:double?")]
    public static double? Exp10(double? value) => value is { } x ? Math.Pow(10, x) : null;

    [Function("math:log($arg as xs:double?) as xs:double?")]
    public static double? Log(double? value) => value is { } x ? Math.Log(x) : null;

    [Function("math:log10($arg as xs:double?) as xs:double?")]
    public static double? Log10(double? value) => value is { } x ? Math.Log10(x) : null;

    [Function("math:pow($x as xs:double?, $y as xs:numeric) as xs:double?")]
    public static double? Pow(double? value, Item exponent)
    {
        if (value is not { } x)
            return null;

        // An odd integer may become even on its way to a double, so it decides the sign itself.
        var power = Math.Pow(x, Numbers.ToDouble(exponent));
        var isOdd = exponent.Kind == ItemKind.Integer && !exponent.AsBigInteger.IsEven;
        return isOdd ? Math.CopySign(power, x) : power;
    }

    [Function("math:sqrt($arg as xs:double?) as xs:double?")]
    public static double? Sqrt(double? value) => value is { } x ? Math.Sqrt(x) : null;

    [Function("math:sin($θ as xs:double?) as xs:double?")]
    public static double? Sin(double? value) => value is { } x ? Math.Sin(x) : null;

    [Function("math:cos($θ as xs:double?) as xs:double?")]
    public static double? Cos(double? value) => value is { } x ? Math.Cos(x) : null;

    [Function("math:tan($θ as xs:double?) as xs:double?")]
    public static double? Tan(double? value) => value is { } x ? Math.Tan(x) : null;

    [Function("math:asin($arg as xs:double?) as xs:double?")]
    public static double? Asin(double? value) => value is { } x ? Math.Asin(x) : null;

    [Function("math:acos($arg as xs:double?) as xs:double?")]
    public static double? Acos(double? value) => value is { } x ? Math.Acos(x) : null;

    [Function("math:atan($arg as xs:double?) as xs:double?")]
    public static double? Atan(double? value) => value is { } x ? Math.Atan(x) : null;

    [Function("math:atan2($y as xs:double, $x as xs:double) as xs:double")]
    public static double Atan2(double y, double x) => Math.Atan2(y, x);
}
