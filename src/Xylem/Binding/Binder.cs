using Xylem.Plans;

namespace Xylem.Binding;

internal static class Binder
{
    /// <summary>Parses a main module or an XPath expression, with all that it imports, and gives its plan.</summary>
    public static QueryPlan Bind(SourceText source, CompileSettings settings) => throw new NotImplementedException();
}
