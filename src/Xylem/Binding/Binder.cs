using Xylem.Plans;
using Xylem.Serialization;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Turns the text of a query into a plan, or throws its first static error.</summary>
internal static class Binder
{
    /// <summary>Parses a main module or an XPath expression, with all that it imports, and gives its plan.</summary>
    public static QueryPlan Bind(SourceText source, CompileSettings settings)
    {
        var syntax = ParseMainModule(source, settings);
        var loader = new ModuleLoader(settings);
        var main = loader.Complete(syntax);
        var program = new ProgramBinder(settings, loader.Modules, ErrorCode.XPTY0004);
        var serialization = settings.Features.HasFlag(LanguageFeatures.Serialization)
            ? OutputDeclarations.Bind(main)
            : SerializationParameters.None;
        return program.Bind(main, binder => binder.BindQuery(syntax.Body, program.TopScope(main)), serialization);
    }

    private static MainModuleSyntax ParseMainModule(SourceText source, CompileSettings settings) =>
        settings.Language == Language.XPath
            ? new MainModuleSyntax(null, [], Parser.ParseXPath(source, settings.Parsing))
            : Parser.ParseModule(source, settings.Parsing) switch
            {
                LibraryModuleSyntax library => throw ErrorCode.XPST0003.Error(
                    "this is a library module, which can be imported but not run", library.Namespace.Position),
                var module => (MainModuleSyntax)module,
            };
}
