namespace Xylem.Plans;

/// <summary>The way from a running query back to the binder, for fn:load-xquery-module.</summary>
internal interface IModuleBinder
{
    /// <summary>
    /// Binds the library modules of a namespace, or raises FOQM0002 or FOQM0003. The body of the plan gives the map
    /// of their public variables and functions.
    /// </summary>
    /// <param name="targetNamespace">The namespace.</param>
    /// <param name="locations">Absolute location hints.</param>
    QueryPlan Bind(string targetNamespace, IReadOnlyList<string> locations);
}
