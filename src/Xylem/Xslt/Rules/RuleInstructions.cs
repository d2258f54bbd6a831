using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The instructions and declarations that work by patterns.</summary>
internal static class RuleInstructions
{
    /// <summary>Declares the modes, keys and accumulators of a package, before the bodies of its templates.</summary>
    public static void Declare(PackageCompiler package)
    {
        package.Part(Modes.Create).Declare();
    }

    /// <summary>Gives null for another instruction.</summary>
    public static Plan? Compile(XslElement element, XslScope scope) => element.Kind switch
    {
        "apply-templates" => Apply(element, scope),
        "next-match" or "apply-imports" => new NextMatch(
            [.. scope.Focus.Parts(element.Position), Variables.Pass(element, scope)], element.Kind == "apply-imports"),
        _ => null,
    };

    /// <summary>Applies templates in the mode that a transformation starts in.</summary>
    /// <param name="package">The top package.</param>
    /// <param name="mode">Null for the default mode, or a name; <c>xsl:unnamed</c> is the unnamed mode.</param>
    /// <param name="selection">The initial match selection.</param>
    /// <param name="context">A template context.</param>
    public static Plan ApplyInitially(PackageCompiler package, QName? mode, Plan selection, Plan context)
    {
        if (package.Part(Modes.Create).FindInitial(mode) is not { } initial)
            return new Fail(ErrorCode.XTDE0045, $"the stylesheet has no public mode {mode?.Lexical} to start in");

        return new ApplyTemplates(
            selection,
            context,
            new GlobalReference(initial.Variable),
            SelectsChildren: false,
            PassesParameters: true,
            KeepsMode: false);
    }

    private static ApplyTemplates Apply(XslElement element, XslScope scope)
    {
        var (modes, token) = (scope.Package.Part(Modes.Create), element["mode"]?.Token ?? "#default");
        var mode = token == "#current" ? modes.Get(Modes.Unnamed) : modes.Use(element, token);
        var passes = element.ChildrenOfKind("with-param").Any();
        var selectsChildren = element["select"] is null && !element.ChildrenOfKind("sort").Any();
        return new ApplyTemplates(
            selectsChildren ? Parent() : Sorting.Sorted(Selection(), element, scope),
            passes ? Variables.Pass(element, scope) : scope.Context(),
            new GlobalReference(mode.Variable),
            selectsChildren,
            passes,
            KeepsMode: token == "#current");

        Plan Selection() => element["select"] is { } select
            ? scope.Expression(select)
            : new Step(Parent(), Axis.Child, ItemType.AnyNode);

        Plan Parent() => Check.Of(
            scope.Focus.Item(element.Position),
            ItemType.AnyNode.One,
            "the context item of xsl:apply-templates without select",
            ErrorCode.XTTE0510);
    }
}
