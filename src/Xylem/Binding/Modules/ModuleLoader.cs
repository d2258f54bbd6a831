using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Finds and parses modules, each once however they import one another, and reads their prologs.</summary>
internal sealed class ModuleLoader(CompileSettings settings)
{
    // A module that the host gives without a URI is known by its text.
    private readonly Dictionary<string, ModuleContext> libraries = [];

    /// <summary>All the modules, each after those that it imports unless they form a cycle.</summary>
    public List<ModuleContext> Modules { get; } = [];

    public ModuleContext Add(MainModuleSyntax syntax, string? baseUri) =>
        ReadProlog(new ModuleContext(syntax, settings, baseUri));

    /// <summary>Gives the modules that have a target namespace, or raises XQST0059.</summary>
    public List<ModuleContext> Import(string target, IReadOnlyList<string> hints, SourcePosition position)
    {
        try
        {
            return [.. Locate(target, hints).Distinct()];
        }
        catch (XylemException error) when (error.Locate(position))
        {
            throw;
        }
    }

    private IEnumerable<ModuleContext> Locate(string target, IReadOnlyList<string> hints)
    {
        if (settings.ModuleResolver?.Invoke(target, hints) is { Count: > 0 } sources)
            return sources.Select(source => Load(target, source.Uri ?? source.Text.Text, () => source));
        if (hints.Count > 0)
            return hints.Select(uri => Load(target, uri, () => Read(uri)));

        List<ModuleContext> loaded = [.. libraries.Values.Where(module => module.TargetNamespace == target)];
        return loaded.Count > 0
            ? loaded
            : throw ErrorCode.XQST0059.Error($"no location is given or known for the module {target}");
    }

    private ModuleSource Read(string uri) => new(settings.Access.ReadSource(uri, ErrorCode.XQST0059), uri);

    private ModuleContext Load(string target, string identity, Func<ModuleSource> read)
    {
        if (libraries.TryGetValue(identity, out var known))
        {
            RequireTarget(known.Syntax, target, known.BaseUri);
            return known;
        }

        var source = read();
        var syntax = Parser.ParseModule(source.Text);
        RequireTarget(syntax, target, source.Uri);
        return ReadProlog(libraries[identity] = new ModuleContext(syntax, settings, source.Uri ?? settings.BaseUri));
    }

    private static void RequireTarget(ModuleSyntax syntax, string target, string? uri)
    {
        var what = uri ?? "the module";
        if (syntax is not LibraryModuleSyntax { Namespace.Value: var actual })
            throw ErrorCode.XQST0059.Error($"{what} is a main module, which cannot be imported");
        if (actual != target && actual.Length > 0)
            throw ErrorCode.XQST0059.Error($"{what} has the namespace {actual}, not {target}");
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
                ImportInto(module, moduleImport);
        }

        if (schemaImports.Count > 0)
            SchemaImporter.Import(module, schemaImports);
        Declarations.Collect(module);
        Modules.Add(module);
        return module;
    }

    private void ImportInto(ModuleContext module, ModuleImportSyntax import)
    {
        List<string> hints = [.. import.Locations.Select(module.ResolveUri)];
        foreach (var imported in Import(import.Namespace.Value, hints, import.Position))
        {
            if (imported != module)
                module.Imports.Add(new ModuleImport(imported, import.Position));
        }
    }
}
