using Xylem.Model;
using Xylem.Parsing;
using Xylem.Serialization;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Reads the serialization parameters from the options of a main module.</summary>
internal static class OutputDeclarations
{
    private const string ParameterDocument = "parameter-document";

    public static bool IsOutput(OptionDeclarationSyntax option, ModuleContext module) =>
        module.Prefixes.Resolve(option.Name, Namespaces.XQuery).NamespaceUri == Namespaces.Output;

    public static SerializationParameters Bind(ModuleContext module)
    {
        var declared = SerializationParameters.None;
        SerializationParameters? fromDocument = null;
        HashSet<string> given = [];
        foreach (var declaration in module.Syntax.Prolog)
        {
            if (declaration is not OptionDeclarationSyntax option || !IsOutput(option, module))
                continue;
            if (!given.Add(option.Name.LocalName))
                throw ErrorCode.XQST0110.Error($"{option.Name} is declared twice", option.Name.Position);

            if (option.Name.LocalName == ParameterDocument)
                fromDocument = ReadParameters(LoadDocument(option, module), option);
            else
                declared = With(declared, option, module.Prefixes);
        }

        return fromDocument?.OverriddenBy(declared) ?? declared;
    }

    private static SerializationParameters With(
        SerializationParameters parameters, OptionDeclarationSyntax option, NamespaceScope prefixes)
    {
        var name = option.Name.LocalName;
        if (name == "use-character-maps")
            throw ErrorCode.XQST0109.Error($"only a {ParameterDocument} can give character maps", option.Name.Position);
        if (!SerializationParameters.IsParameter(name))
            throw ErrorCode.XQST0109.Error($"there is no serialization parameter \"{name}\"", option.Name.Position);

        try
        {
            return parameters.With(name, option.Value, prefixes);
        }
        catch (XylemException error) when (error.Locate(option.Name.Position))
        {
            throw;
        }
    }

    private static Node LoadDocument(OptionDeclarationSyntax option, ModuleContext module)
    {
        try
        {
            var uri = module.ResolveUri(new UriSyntax(XmlChars.Trim(option.Value), option.Position));
            return DocumentParser.Load(uri, new ParseOptions { Access = module.Settings.Access });
        }
        catch (XylemException error)
        {
            throw ErrorCode.XQST0119.Error($"the parameter document cannot be used: {error.Message}", option.Position);
        }
    }

    private static SerializationParameters ReadParameters(Node document, OptionDeclarationSyntax option)
    {
        try
        {
            return SerializationParameters.FromElement(document.Children.First(node => node.Kind == NodeKind.Element));
        }
        catch (XylemException error)
        {
            throw ErrorCode.XQST0115.Error($"the parameter document is not valid: {error.Message}", option.Position);
        }
    }
}
