namespace Xylem.Functions;

internal static class BooleanFunctions
{
    [Function("fn:true() as xs:boolean")]
    public static bool True() => true;

    [Function("fn:false() as xs:boolean")]
    public static bool False() => false;

    [Function("fn:boolean($arg as item()*) as xs:boolean")]
    public static bool Boolean(Truth truth) => truth.Value;

    [Function("fn:not($arg as item()*) as xs:boolean")]
    public static bool Not(Truth truth) => !truth.Value;
}
