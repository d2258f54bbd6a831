using System.Xml.Linq;
using Xylem.Binding;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Conformance.Qt3;

/// <summary>The library modules that the <c>module</c> elements of a case offer.</summary>
internal sealed class ModuleMap(IEnumerable<XElement> modules, string? baseUri)
{
    /// <summary>The modules at the hinted locations, or else all of the namespace; null if there are none.</summary>
    public IReadOnlyList<ModuleSource>? Resolve(string targetNamespace, IReadOnlyList<string> hints)
    {
        var offered = modules.Where(module => module.Required("uri") == targetNamespace).ToList();
        var hinted = offered.FindAll(module => hints.Contains(Location(module)));
        var chosen = hinted.Count > 0 ? hinted : offered;
        return chosen.Count > 0 ? chosen.ConvertAll(Read) : null;
    }

    private string Location(XElement module) => module.Optional("location") is { } location
        ? Uris.Resolve(location, baseUri)
        : CatalogXml.FileUri(module.RequiredFile);

    private ModuleSource Read(XElement module) => new(
        ResourceAccess.Default.ReadSource(CatalogXml.FileUri(module.RequiredFile), ErrorCode.XQST0059),
        Location(module));
}
