using Xylem.Binding;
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
        package.Part(KeyDeclarations.Create);
        package.Part(AccumulatorDeclarations.Create);
    }

    /// <summary>Gives null for another instruction.</summary>
    public static Plan? Compile(XslElement element, XslScope scope) => element.Kind switch
    {
        "apply-templates" => Apply(element, scope),
        "next-match" or "apply-imports" => new NextMatch(
            [.. scope.Focus.Parts(element.Position), Variables.Pass(element, scope)], element.Kind == "apply-imports"),
        "number" => new NumberInstruction(element, scope).Compile(),
        _ => null,
    };

    /// <summary>Gives null for another function.</summary>
    public static CallTarget? FindFunction(FunctionSite site, int arity) =>
        (site.Name.NamespaceUri == Namespaces.Functions ? site.Name.LocalName : null, arity) switch
        {
            ("key", 2 or 3) => site.Scope.Package.Part(KeyDeclarations.Create).Call(site, arity),
            ("accumulator-before" or "accumulator-after", 1) =>
                site.Scope.Package.Part(AccumulatorDeclarations.Create).Call(site),
            _ => null,
        };

    /// <summary>Expands the string that names a key or an accumulator, at once if it is a literal.</summary>
    public static Plan NameArgument(Plan name, FunctionSite site, ErrorCode invalid) =>
        name is Constant { Value.Single.Reference: string text }
        && ExpandedNames.Parse(text, site.Element.Scope, "", out _) is { } known
            ? Xsl.Name(known)
            : Xsl.Call("part-name", site.At, name, Xsl.Name(invalid.Name())) with { Environment = site.Environment };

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
            package.Part(AccumulatorDeclarations.Create).Restrict(selection, initial.AccumulatorList(package)),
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
