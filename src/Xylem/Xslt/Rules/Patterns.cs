using Xylem.Plans;

namespace Xylem.Xslt;

internal static class Patterns
{
    /// <summary>A boolean: whether the one item in a variable matches the pattern in an attribute.</summary>
    public static Plan Matches(XslAttribute pattern, Variable item, XslScope scope) =>
        throw new NotImplementedException();
}
