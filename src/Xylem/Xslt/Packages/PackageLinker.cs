using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>
/// Loads a package and those that it uses. Each use gets a copy of its own, since each may override it differently.
/// </summary>
internal sealed class PackageLinker(XsltSettings settings)
{
    private const int MostPackages = 1_000;

    private readonly ProgramBuilder program = new();
    private readonly List<PackageCompiler> packages = [];
    private readonly List<(string Name, PackageVersion Version)> open = [];

    /// <summary>Compiles all the packages, and gives the top-level one.</summary>
    public PackageCompiler Compile(Node principal)
    {
        var top = Link(principal);
        packages.ForEach(package => package.Declare());
        for (var hadWork = true; hadWork;)
            hadWork = packages.ConvertAll(package => package.CompileBodies()).Contains(true);
        foreach (var each in packages.SelectMany(package => package.Components.Overrides.Values))
            each.Apply(program);
        return top;
    }

    private PackageCompiler Link(Node principal) => Link(new StylesheetLoader(settings).Load(principal));

    private PackageCompiler Link(Package source)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(source, Link);

        List<UsedPackage> used = [.. source.OfKind("use-package").Select(each => Use(each.Element))];
        var package = new PackageCompiler(Above(used, source), settings, program)
        {
            Used = used,
            IsLibrary = open.Count > 0,
        };
        packages.Add(package);
        return package;
    }

    // The rules that a package adds to a mode take precedence over all those of the packages that it uses.
    private static Package Above(List<UsedPackage> used, Package source)
    {
        if (used.SelectMany(each => each.Package.Source.Declarations).Max(each => (int?)each.Precedence + 1)
            is not { } floor)
        {
            return source;
        }

        return source with
        {
            Declarations = [.. source.Declarations.Select(each =>
                new Declaration(each.Element, each.Precedence + floor, each.LowestImported + floor))],
        };
    }

    private UsedPackage Use(XslElement use)
    {
        var name = use.Required("name").Token;
        var accepts = ComponentSelector.Of(use.ChildrenOfKind("accept"));
        var range = PackageVersion.Range(use["package-version"]);
        var (node, version) = PackageFinder.Find(name, range, settings) ?? throw use.Error(
            ErrorCode.XTSE3000, $"there is no package {name} in version {use["package-version"]?.Token ?? "*"}");
        if (open.Exists(each => each.Name == name && PackageVersion.Order.Compare(each.Version, version) == 0))
            throw use.Error(ErrorCode.XTSE3005, $"the package {name} depends on itself");
        if (packages.Count + open.Count >= MostPackages)
            throw use.Error(ErrorCode.XPDY0130, $"the stylesheet uses more than {MostPackages} packages");

        open.Add((name, version));
        var package = Link(node);
        open.RemoveAt(open.Count - 1);
        return new(use, package, accepts);
    }
}

/// <summary>An xsl:use-package, the package that it names, and the tokens of its xsl:accept children.</summary>
internal sealed record UsedPackage(XslElement Element, PackageCompiler Package, List<ComponentSelector> Accepts);
