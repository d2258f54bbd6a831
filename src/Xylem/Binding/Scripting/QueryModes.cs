using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Reads the option and the pragma <c>xqsx:query-mode</c>.</summary>
internal static class QueryModes
{
    private const string LocalName = "query-mode";

    public static bool IsSimple(ModuleContext module)
    {
        var isSimple = false;
        foreach (var option in module.Syntax.Prolog.OfType<OptionDeclarationSyntax>())
        {
            if (module.Prefixes.Resolve(option.Name).Is(Namespaces.Scripting, LocalName))
                isSimple = IsSimple(option.Value, option.Position);
        }

        return isSimple;
    }

    /// <summary>Null if no pragma sets the mode.</summary>
    public static bool? IsSimple(ExtensionSyntax extension, Scope scope)
    {
        bool? isSimple = null;
        foreach (var pragma in extension.Pragmas)
        {
            if (scope.Prefixes.Resolve(pragma.Name).Is(Namespaces.Scripting, LocalName))
                isSimple = IsSimple(pragma.Contents, pragma.Name.Position);
        }

        return isSimple;
    }

    private static bool IsSimple(string mode, SourcePosition at) => mode.Trim() switch
    {
        "simple" => true,
        "sequential" => false,
        _ => throw ErrorCode.SXST0009.Error(
            $"the query mode is \"simple\" or \"sequential\", and not {Errors.Quote(mode.Trim())}", at),
    };
}
