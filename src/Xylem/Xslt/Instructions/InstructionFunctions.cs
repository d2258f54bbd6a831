using Xylem.Binding;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The functions that read what an instruction around them has set.</summary>
internal static class InstructionFunctions
{
    /// <summary>Gives null for another function.</summary>
    public static CallTarget? Find(FunctionSite site, int arity) => (site.Name.LocalName, arity) switch
    {
        _ when site.Name.NamespaceUri != Namespaces.Functions => null,
        ("current-group", 0) => OutsidePatterns(site, arity, ErrorCode.XTSE1060, site.Scope.Context),
        ("current-grouping-key", 0) => OutsidePatterns(site, arity, ErrorCode.XTSE1070, site.Scope.Context),
        ("current-merge-group", 0 or 1) => OutsidePatterns(site, arity, ErrorCode.XTSE3470, MergeContext(site)),
        ("current-merge-key", 0) => OutsidePatterns(site, arity, ErrorCode.XTSE3500, MergeContext(site)),
        ("regex-group", 1) => Reading(site, arity, IsInPattern(site) ? Cleared : site.Scope.Context),
        _ => null,
    };

    private static bool IsInPattern(FunctionSite site) => site.Scope.Current is not null;

    private static Plan Cleared() => Xsl.Call("new-context", default, Constant.Of(true));

    private static CallTarget OutsidePatterns(FunctionSite site, int arity, ErrorCode code, Func<Plan> context) =>
        IsInPattern(site)
            ? throw code.Error($"{site.Name.LocalName}() cannot be used in a pattern", site.At)
            : Reading(site, arity, context);

    // A function item does not keep what XSLT adds to the dynamic context.
    private static CallTarget Reading(FunctionSite site, int arity, Func<Plan> context) =>
        site.Supported(arity, site.Inner.IsInInlineFunction || site.Inner.IsInReference ? Cleared : context)!;

    // Every call of a template clears the merge group, so it is present just where an action is written around.
    private static Func<Plan> MergeContext(FunctionSite site) =>
        site.Element.IsWithin("merge-action") ? site.Scope.Context : Cleared;
}
