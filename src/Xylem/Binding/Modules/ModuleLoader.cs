using Xylem.Syntax;
using Xylem.Wsdl;

namespace Xylem.Binding;

/// <summary>Finds and parses modules, each once however they import one another, and reads their prologs.</summary>
internal sealed class ModuleLoader(CompileSettings settings)
{
    // A module that the host gives without a URI is known by its text.
    private readonly Dictionary<string, ModuleContext> libraries = [];
    private readonly HashSet<ModuleContext> adopted = [];

    /// <summary>All the modules, each after those that it imports unless they form a cycle.</summary>
    public List<ModuleContext> Modules { get; } = [];

    /// <summary>Adds the main module and all that it imports. Nothing can be loaded after it.</summary>
    public ModuleContext Complete(MainModuleSyntax syntax)
    {
        var main = ReadProlog(new ModuleContext(syntax, settings, settings.BaseUri));
        Modules.ForEach(ResolveImports);
        return main;
    }

    /// <summary>Loads the modules that the host or the hints give for a target namespace.</summary>
    public void Load(
        string target, IReadOnlyList<string> hints, SourcePosition import = default, ServiceOptions? options = null)
    {
        if (settings.ModuleResolver?.Invoke(target, hints) is { Count: > 0 } sources)
        {
            foreach (var source in sources)
                Load(target, source.Uri ?? source.Text.Text, source, options);
            return;
        }

        // A location is only a hint: one that cannot be read is passed over, as long as another gives a module.
        List<XylemException> failures = [];
        foreach (var uri in hints)
        {
            if (libraries.TryGetValue(uri, out var known))
                RequireTarget(known, target);
            else if (TryRead(uri, failures) is { } source)
                Load(target, uri, source, options);
        }

        if (failures.Count > 0 && failures.Count == hints.Count)
            throw failures[0];
        foreach (var failure in failures)
        {
            failure.Locate(import);
            settings.Warn?.Invoke(failure);
        }
    }

    /// <summary>All the modules that have a target namespace, whichever import has loaded them; or XQST0059.</summary>
    public List<ModuleContext> Require(string target, SourcePosition import) =>
        Modules.FindAll(module => module.TargetNamespace == target) is { Count: > 0 } found
            ? found
            : throw ErrorCode.XQST0059.Error($"no location is given or known for the module {target}", import);

    /// <summary>An import sees every module of its namespace, so this waits until all are loaded.</summary>
    private void ResolveImports(ModuleContext module)
    {
        foreach (var declaration in module.Syntax.Prolog)
        {
            if (declaration is not ModuleImportSyntax import)
                continue;

            foreach (var imported in Require(import.Namespace.Value, import.Position))
            {
                if (imported != module && imported.Operations is null)
                    module.Imports.Add(new ModuleImport(imported, import.Position));
            }
        }
    }

    private ModuleSource? TryRead(string uri, List<XylemException> failures)
    {
        try
        {
            return new(settings.Access.ReadSource(uri, ErrorCode.XQST0059), uri);
        }
        catch (XylemException error) when (error.Is(ErrorCode.XQST0059))
        {
            failures.Add(error);
            return null;
        }
    }

    private void Load(string target, string identity, ModuleSource source, ServiceOptions? options)
    {
        if (IsWsdl(source.Text.Text))
        {
            Modules.Add(ServiceImporter.Import(target, source, options, settings));
            return;
        }

        if (!libraries.TryGetValue(identity, out var module))
        {
            if (source.Text.Warning is { } warning)
                settings.Warn?.Invoke(warning);

            var syntax = Parser.ParseModule(source.Text, settings.Parsing);
            module = new ModuleContext(syntax, settings, source.Uri ?? settings.BaseUri)
            {
                File = source.Text.File,
            };
            libraries.Add(identity, module);
            if (module.TargetNamespace is not null)
                ReadProlog(module);
        }

        RequireTarget(module, target);
    }

    // No library module starts with markup.
    private static bool IsWsdl(string text) =>
        text.AsSpan().TrimStart() is ['<', ..] && text.Contains(SoapNamespaces.Wsdl, StringComparison.Ordinal);

    private static void RequireTarget(ModuleContext module, string target)
    {
        if (module.TargetNamespace != target)
        {
            var actual = module.TargetNamespace is { } other ? $"the module {other}" : "a main module";
            throw ErrorCode.XQST0059.Error($"{module.File ?? "the source"} is {actual}, not the module {target}");
        }
    }

    private ModuleContext ReadProlog(ModuleContext module)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(module, ReadProlog);

        new PrologBinder(module).Bind();
        List<SchemaImportSyntax> schemaImports = [];
        foreach (var declaration in module.Syntax.Prolog)
        {
            if (declaration is SchemaImportSyntax schemaImport)
                schemaImports.Add(schemaImport);
            else if (declaration is ModuleImportSyntax moduleImport)
                LoadImport(module, moduleImport);
        }

        if (schemaImports.Count > 0)
            SchemaImporter.Import(module, schemaImports);
        Declarations.Collect(module);
        Modules.Add(module);
        return module;
    }

    private void LoadImport(ModuleContext module, ModuleImportSyntax import)
    {
        settings.Features.Require(ErrorCode.XQST0016, import.Position);
        try
        {
            var options = import.Options.Count > 0 ? ServiceImporter.OptionsOf(import, module.Prefixes) : null;
            var known = Modules.Count;
            Load(import.Namespace.Value, [.. import.Locations.Select(module.ResolveUri)], import.Position, options);
            if (!AdoptServices(module, known, import.Position) && options is not null)
                throw ErrorCode.XQST0059.Error("only the import of a WSDL can have options");
        }
        catch (XylemException error) when (error.Locate(import.Position))
        {
            throw;
        }
    }

    /// <summary>
    /// Unrelated services often share a namespace, so each is seen only by the module whose import has loaded it.
    /// </summary>
    private bool AdoptServices(ModuleContext module, int firstLoaded, SourcePosition import)
    {
        var before = module.Imports.Count;
        for (var i = firstLoaded; i < Modules.Count; i++)
        {
            if (Modules[i].Operations is not null && adopted.Add(Modules[i]))
                module.Imports.Add(new ModuleImport(Modules[i], import));
        }

        return module.Imports.Count > before;
    }
}
