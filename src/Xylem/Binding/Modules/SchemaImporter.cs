using Xylem.Schema;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Adds the schemas that a module imports to its static context.</summary>
internal static class SchemaImporter
{
    /// <summary>The schemas are compiled together, since they may refer to each other.</summary>
    public static void Import(ModuleContext module, List<SchemaImportSyntax> imports)
    {
        module.Settings.Features.Require(ErrorCode.XQST0009, imports[0].Position);
        var schemas = module.Schemas ?? SchemaSet.Empty;
        List<SchemaSource> sources = [];
        try
        {
            foreach (var import in imports)
            {
                if (schemas.Covers(import.Namespace.Value))
                    schemas = schemas.WithBuiltIn(import.Namespace.Value);
                else
                    sources.AddRange(Locate(import, module));
            }

            module.Schemas = sources.Count == 0 ? schemas : schemas.With(sources, module.Settings.Access);
        }
        catch (XylemException error) when (error.Locate(imports[0].Position))
        {
            throw;
        }
    }

    private static IReadOnlyList<SchemaSource> Locate(SchemaImportSyntax import, ModuleContext module)
    {
        var target = import.Namespace.Value;
        List<string> hints = [.. import.Locations.Select(module.ResolveUri)];
        if (module.Settings.SchemaResolver?.Invoke(target, hints) is { Count: > 0 } resolved)
            return resolved;

        return hints.Count > 0
            ? hints.ConvertAll(hint => new SchemaSource(target, hint))
            : throw ErrorCode.XQST0059.Error(
                $"no schema is known for the namespace \"{target}\"; give its location after \"at\"", import.Position);
    }
}
