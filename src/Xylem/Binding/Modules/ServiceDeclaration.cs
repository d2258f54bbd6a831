using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>What a library module says of itself as a web service. A name that it does not give is null.</summary>
internal sealed record ServiceDeclaration(string? ServiceName, string? EndpointName)
{
    /// <summary>Null if the module is not exposed. Only a server asks, so elsewhere the options are ignored.</summary>
    public static ServiceDeclaration? Of(ModuleContext module) =>
        module.Syntax is LibraryModuleSyntax library && (Flag(Find(module, "webservice")) ?? library.IsService)
            ? new(Name(Find(module, "servicename")), Name(Find(module, "endpoint")))
            : null;

    private static OptionDeclarationSyntax? Find(ModuleContext module, string localName) => module.Syntax.Prolog
        .OfType<OptionDeclarationSyntax>()
        .LastOrDefault(option => module.Prefixes.Resolve(option.Name).Is(Namespaces.Functions, localName));

    private static bool? Flag(OptionDeclarationSyntax? option) => option?.Value.Trim() switch
    {
        null => null,
        "true" => true,
        "false" => false,
        _ => throw Invalid(option, "\"true\" or \"false\""),
    };

    private static string? Name(OptionDeclarationSyntax? option) => option is null || XmlChars.IsNCName(option.Value)
        ? option?.Value
        : throw Invalid(option, "an XML name without a colon");

    private static XylemException Invalid(OptionDeclarationSyntax option, string expected) => ErrorCode.XQST0013.Error(
        $"the option {option.Name} is {expected}, and not {Errors.Quote(option.Value)}", option.Position);
}
