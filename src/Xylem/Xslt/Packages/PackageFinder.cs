using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>Chooses among the packages that the host knows.</summary>
internal static class PackageFinder
{
    /// <summary>The highest version that is allowed, or null.</summary>
    public static FoundPackage? Find(string name, Predicate<PackageVersion> isAllowed, XsltSettings settings) =>
        (settings.Packages?.Invoke(name) ?? [])
            .Select(node => new FoundPackage(node, VersionOf(node, settings)))
            .Where(each => isAllowed(each.Version))
            .MaxBy(each => each.Version, PackageVersion.Order);

    private static PackageVersion VersionOf(Node package, XsltSettings settings) => PackageVersion.Of(
        new ModuleReader(ModuleFinder.PrincipalOf(package), settings.Compiling.BaseUri, new(settings)).OpenOutermost());
}

internal sealed record FoundPackage(Node Node, PackageVersion Version);
