namespace Xylem.Xslt;

/// <summary>The rules that packages set for naming a mode.</summary>
internal static class ModeReferences
{
    public static bool MustBeDeclared(PackageCompiler package) =>
        package.Source.Root is { Kind: "package" } root && root.Flag("declared-modes", otherwise: true);

    /// <summary>The modes that a template names, with null for the unnamed one.</summary>
    public static IEnumerable<QName?> Of(XslElement element)
    {
        if (element["match"] is null)
            yield break;

        foreach (var token in element["mode"]?.Tokens ?? ["#default"])
        {
            if (token == "#default")
                yield return NamedBy(element.Inherited("default-mode"));
            else if (token == "#unnamed")
                yield return null;
            else if (ExpandedNames.Parse(token, element.Scope, "", out _) is { } name)
                yield return name;
        }
    }

    public static void Check(PackageCompiler package)
    {
        var components = package.Components;
        if (package.Source.Root["default-mode"] is { } usual && NamedBy(usual) is { } name && MustBeDeclared(package)
            && components.Find(new("mode", name)) is null)
        {
            throw usual.Error(ErrorCode.XTSE3085, $"the package declares its modes, but not {name.Lexical}");
        }

        foreach (var (template, _, _) in package.Used.Count == 0 ? [] : package.Source.OfKind("template"))
        {
            if (Override.IsOne(template) && template["match"] is not null)
                CheckOverriding(template, package);
            else
                CheckOrdinary(template, package);
        }
    }

    private static QName? NamedBy(XslAttribute? defaultMode) =>
        defaultMode is null or { Token: "#unnamed" } ? null : defaultMode.AsQName;

    private static void CheckOrdinary(XslElement template, PackageCompiler package)
    {
        foreach (var name in Of(template).OfType<QName>())
        {
            if (package.Components.Find(new("mode", name)) is { } mode && mode.Package != package)
                throw template.Error(ErrorCode.XTSE3050, $"a rule for {mode.Id} of a package must be in xsl:override");
        }
    }

    private static void CheckOverriding(XslElement template, PackageCompiler package)
    {
        if (template["mode"]?.Tokens.Contains("#all") == true || Of(template).Contains(null))
            throw template.Error(ErrorCode.XTSE3440, "a template rule in xsl:override must have a named mode");
        if (template.DescendantsAndSelf().FirstOrDefault(each => each.Kind == "apply-imports") is { } instruction)
            throw instruction.Error(ErrorCode.XTSE3460, "in xsl:override, use xsl:next-match for xsl:apply-imports");

        var offered = package.Used.First(used => used.Element == template.Parent!.Parent).Package.Components;
        foreach (var id in Of(template).Select(name => new ComponentId("mode", name!)))
        {
            if (offered.Find(id) is null)
                throw template.Error(ErrorCode.XTSE3058, $"the used package does not have {id}");
            if (offered.VisibilityOf(id) != Visibility.Public)
                throw template.Error(ErrorCode.XTSE3060, $"{id} is not public, so no rule can be added to it");
        }
    }
}
