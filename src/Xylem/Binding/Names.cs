using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Expands names by the statically known namespaces.</summary>
internal static class Names
{
    public static readonly NamespaceScope Predeclared = NamespaceScope.Empty
        .Declare("err", Namespaces.Errors)
        .Declare("xsi", Namespaces.SchemaInstance)
        .Declare("math", Namespaces.Math)
        .Declare("array", Namespaces.Array)
        .Declare("map", Namespaces.Map)
        .Declare("local", Namespaces.Local)
        .Declare("fn", Namespaces.Functions)
        .Declare("xs", Namespaces.Schema);

    /// <summary>Expands a name that, without a prefix, is in the given namespace.</summary>
    public static QName Resolve(this NamespaceScope prefixes, Name name, string defaultNamespace = "")
    {
        var uri = name.Uri is not null ? CheckBraced(name.Uri, name.Position)
            : name.Prefix.Length == 0 ? defaultNamespace
            : prefixes.Require(name.Prefix, name.Position);
        return new QName(uri, name.LocalName, name.Prefix);
    }

    /// <summary>Expands the name of an element or a type.</summary>
    public static QName ResolveElement(this NamespaceScope prefixes, Name name) =>
        prefixes.Resolve(name, name.IsNCName ? prefixes.Find("")! : "");

    public static QName ResolveNode(this NamespaceScope prefixes, NodeKind kind, Name name) =>
        kind == NodeKind.Element ? prefixes.ResolveElement(name) : prefixes.Resolve(name);

    public static string Require(this NamespaceScope prefixes, string prefix, SourcePosition position) =>
        prefixes.Find(prefix)
        ?? throw ErrorCode.XPST0081.Error($"the prefix \"{prefix}\" is not declared", position);

    /// <summary>Gives the URI of <c>Q{uri}</c>, if a name may have it.</summary>
    public static string CheckBraced(string uri, SourcePosition position) => uri != Namespaces.Xmlns
        ? uri
        : throw ErrorCode.XQST0070.Error($"no name can be in the namespace {uri}", position);

    /// <summary>Tells whether queries are barred from declaring functions and annotations in a namespace.</summary>
    public static bool IsReserved(string uri) => uri
        is Namespaces.Xml or Namespaces.Schema or Namespaces.SchemaInstance or Namespaces.Functions
        or Namespaces.Math or Namespaces.Map or Namespaces.Array or Namespaces.XQuery;
}
