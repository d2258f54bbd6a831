using Xylem.Plans;

namespace Xylem.Functions;

internal static class FocusFunctions
{
    [Function("fn:position() as xs:integer", Focus = FocusArgument.Position)]
    [Function("fn:last() as xs:integer", Focus = FocusArgument.Size)]
    public static long FromFocus(long value) => value;
}
