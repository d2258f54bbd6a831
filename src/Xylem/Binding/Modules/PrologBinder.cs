using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;
using Xylem.Updates;

namespace Xylem.Binding;

/// <summary>Applies the namespace declarations and the setters of a prolog to its module's static context.</summary>
internal sealed class PrologBinder(ModuleContext module)
{
    private readonly HashSet<string> declared = [];

    public void Bind()
    {
        if (module.Syntax is LibraryModuleSyntax library)
            DeclareModulePrefix(library.Prefix, library.Namespace, library.Namespace.Position);

        // Setters may use the prefixes and the base URI, wherever those are declared.
        foreach (var declaration in module.Syntax.Prolog)
            BindNames(declaration);
        if (module.Settings.DefaultCollation != Collation.CodepointUri)
            SetDefaultCollation(new UriSyntax(module.Settings.DefaultCollation, default));
        foreach (var declaration in module.Syntax.Prolog)
            BindSetter(declaration);
    }

    private void BindNames(DeclarationSyntax declaration)
    {
        var at = declaration.Position;
        switch (declaration)
        {
            case NamespaceDeclarationSyntax binding:
                DeclarePrefix(binding.Prefix, binding.Uri, at);
                break;
            case DefaultElementNamespaceDeclarationSyntax element:
                DeclareDefaultElementNamespace(element.Uri, at);
                break;
            case DefaultFunctionNamespaceDeclarationSyntax function:
                Once("the default function namespace", ErrorCode.XQST0066, at);
                module.DefaultFunctionNamespace = Bindable(function.Uri);
                break;
            case ModuleImportSyntax import:
                DeclareModulePrefix(RepeatsOwnPrefix(import) ? null : import.Prefix, import.Namespace, at);
                Once($"an import of the module {import.Namespace.Value}", ErrorCode.XQST0047, at);
                break;
            case SchemaImportSyntax import:
                DeclareSchemaPrefix(import);
                Once($"an import of the schema for \"{import.Namespace.Value}\"", ErrorCode.XQST0058, at);
                break;
            case BaseUriDeclarationSyntax baseUri:
                Once("the base URI", ErrorCode.XQST0032, at);
                module.BaseUri = module.ResolveUri(baseUri.Uri);
                break;
        }
    }

    private void BindSetter(DeclarationSyntax declaration)
    {
        var at = declaration.Position;
        switch (declaration)
        {
            case BoundarySpaceDeclarationSyntax space:
                Once("the boundary-space policy", ErrorCode.XQST0068, at);
                module.PreservesBoundarySpace = space.Preserve;
                break;
            case DefaultCollationDeclarationSyntax collation:
                Once("the default collation", ErrorCode.XQST0038, at);
                SetDefaultCollation(collation.Uri);
                break;
            case ConstructionDeclarationSyntax construction:
                Once("the construction mode", ErrorCode.XQST0067, at);
                SetMode(ConstructionModes.PreserveTypes, construction.Preserve);
                break;
            case FtOptionDeclarationSyntax options:
                new MatchOptionBinder(module).Check(options);
                break;
            case OrderingModeDeclarationSyntax:
                Once("the ordering mode", ErrorCode.XQST0065, at);
                break;
            case EmptyOrderDeclarationSyntax order:
                Once("the default order of empty sequences", ErrorCode.XQST0069, at);
                module.IsEmptyGreatest = order.EmptyGreatest;
                break;
            case CopyNamespacesDeclarationSyntax copy:
                Once("the copy-namespaces mode", ErrorCode.XQST0055, at);
                SetMode(ConstructionModes.PreserveNamespaces, copy.Preserve);
                SetMode(ConstructionModes.InheritNamespaces, copy.Inherit);
                break;
            case RevalidationDeclarationSyntax revalidation:
                module.Settings.Features.RequireUpdates(at);
                Once("the revalidation mode", ErrorCode.XUST0003, at);
                module.Revalidation = Enum.Parse<RevalidationMode>(revalidation.Mode, ignoreCase: true);
                break;
            case DecimalFormatDeclarationSyntax format:
                DeclareDecimalFormat(format);
                break;
        }
    }

    private bool RepeatsOwnPrefix(ModuleImportSyntax import) =>
        module.Syntax is LibraryModuleSyntax library
        && library.Prefix == import.Prefix
        && library.Namespace.Value == import.Namespace.Value;

    private void DeclareModulePrefix(string? prefix, UriSyntax uri, SourcePosition at)
    {
        if (uri.Value.Length == 0)
            throw ErrorCode.XQST0088.Error("the namespace of a module cannot be empty", uri.Position);
        if (prefix is not null)
            DeclarePrefix(prefix, uri, at);
    }

    private void DeclareSchemaPrefix(SchemaImportSyntax import)
    {
        if (import.IsDefaultElementNamespace)
            DeclareDefaultElementNamespace(import.Namespace, import.Position);
        if (import.Prefix is null)
            return;
        if (import.Namespace.Value.Length == 0)
            throw ErrorCode.XQST0057.Error("a schema without a namespace cannot have a prefix", import.Position);
        DeclarePrefix(import.Prefix, import.Namespace, import.Position);
    }

    private void DeclarePrefix(string prefix, UriSyntax uri, SourcePosition at)
    {
        if (prefix is "xml" or "xmlns")
            throw ErrorCode.XQST0070.Error($"the prefix \"{prefix}\" cannot be declared", at);

        Once($"the prefix \"{prefix}\"", ErrorCode.XQST0033, at);
        module.Prefixes = module.Prefixes.Declare(prefix, Bindable(uri));
    }

    private void DeclareDefaultElementNamespace(UriSyntax uri, SourcePosition at)
    {
        Once("the default element namespace", ErrorCode.XQST0066, at);
        module.Prefixes = module.Prefixes.Declare("", Bindable(uri));
    }

    private void DeclareDecimalFormat(DecimalFormatDeclarationSyntax syntax)
    {
        var name = syntax.Name is { } written ? module.Prefixes.Resolve(written) : null;
        var what = name is null ? "the default decimal format" : $"the decimal format {name.Expanded}";
        Once(what, ErrorCode.XQST0111, syntax.Position);
        module.DecimalFormats = module.DecimalFormats
            .RemoveAll(format => format.Name == name)
            .Add(DecimalFormatBinder.Bind(name, syntax));
    }

    private void SetDefaultCollation(UriSyntax uri) =>
        module.DefaultCollation = module.FindCollation(uri, ErrorCode.XQST0038);

    private void SetMode(ConstructionModes mode, bool isOn) =>
        module.Construction = isOn ? module.Construction | mode : module.Construction & ~mode;

    private void Once(string what, ErrorCode twice, SourcePosition at)
    {
        if (!declared.Add(what))
            throw twice.Error($"{what} is declared twice", at);
    }

    private static string Bindable(UriSyntax uri) => uri.Value is Namespaces.Xml or Namespaces.Xmlns
        ? throw ErrorCode.XQST0070.Error($"the namespace {uri.Value} cannot be declared", uri.Position)
        : uri.Value;
}
