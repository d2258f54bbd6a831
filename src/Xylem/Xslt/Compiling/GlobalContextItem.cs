using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>xsl:global-context-item.</summary>
internal static class GlobalContextItem
{
    /// <summary>The item, or an error if it is absent.</summary>
    public static Plan Value(PackageCompiler package) =>
        Supplied(package, new Fail(ErrorCode.XPDY0002, "there is no global context item"));

    public static Plan OrEmpty(PackageCompiler package) => Supplied(package, Constant.Empty);

    /// <summary>A plan that fails if the declaration is not met, or null if there is none.</summary>
    public static Plan? Requirement(PackageCompiler package) => Declared(package) is { } declared
        ? Supplied(
            package,
            declared.Use == "required"
                ? Xsl.Fail(ErrorCode.XTDE3086, "the stylesheet needs a global context item", declared.At)
                : Constant.Empty)
        : null;

    /// <summary>Raises the static errors of a package's declarations, and tells whether it requires the item.</summary>
    public static bool IsRequired(PackageCompiler package) => Declared(package)?.Use == "required";

    private static Plan Supplied(PackageCompiler package, Plan otherwise)
    {
        var (use, type, at) = Declared(package) ?? new("optional", ItemType.Any, default);
        var value = new ExternalValue(null, type.One, otherwise) { Position = at };
        return use == "absent"
            ? otherwise
            : Check.Of(value, type.ZeroOrOne, "the global context item", ErrorCode.XTTE0590);
    }

    private static Demand? Declared(PackageCompiler package)
    {
        Demand? agreed = null;
        HashSet<XslElement?> modules = [];
        foreach (var (element, _, _) in package.Source.OfKind("global-context-item"))
        {
            var demand = Read(element, package);
            if (!modules.Add(element.Parent))
                throw element.Error(ErrorCode.XTSE3087, "a module can have only one xsl:global-context-item");
            if (agreed is not null && (agreed.Use != demand.Use || $"{agreed.Type}" != $"{demand.Type}"))
                throw element.Error(ErrorCode.XTSE3087, "the modules disagree about the global context item");
            agreed = demand;
        }

        return agreed;
    }

    private static Demand Read(XslElement element, PackageCompiler package)
    {
        var (use, type) = (element["use"]?.Token ?? "optional", package.GlobalScope.Type(element["as"]));
        if (use is not ("required" or "optional" or "absent"))
            throw element["use"]!.Invalid("required, optional or absent");
        if (type is { Occurrence: not Occurrence.One })
            throw element["as"]!.Invalid("an item type");
        if (use == "absent" && type is not null)
            throw element.Error(ErrorCode.XTSE3089, "an absent global context item cannot have a type");
        return new(use, type?.ItemType ?? ItemType.Any, element.Position);
    }

    private sealed record Demand(string Use, ItemType Type, SourcePosition At);
}
