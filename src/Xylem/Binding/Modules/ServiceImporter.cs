using System.Collections.Immutable;
using System.Globalization;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;
using Xylem.Wsdl;

namespace Xylem.Binding;

/// <summary>Makes a module of a WSDL, with a function for each operation.</summary>
internal static class ServiceImporter
{
    private const double LongestTimeout = 86_400;

    public static ServiceOptions OptionsOf(ModuleImportSyntax import, NamespaceScope prefixes)
    {
        var options = new ServiceOptions();
        HashSet<QName> given = [];
        foreach (var option in import.Options)
        {
            var name = prefixes.Resolve(option.Name, Namespaces.Functions);
            if (!given.Add(name))
                throw ErrorCode.XQST0059.Error($"the option {option.Name} is given twice", option.Position);

            options = (name.NamespaceUri == Namespaces.Functions ? name.LocalName : null) switch
            {
                "servicename" => options with { Service = option.Value },
                "endpoint" => options with { Endpoint = option.Value },
                "timeout" => options with { Milliseconds = MillisecondsOf(option) },
                _ => throw ErrorCode.XQST0059.Error(
                    $"an import has no option {option.Name}, only fn:servicename, fn:endpoint and fn:timeout",
                    option.Position),
            };
        }

        return options;
    }

    public static ModuleContext Import(
        string target, ModuleSource source, ServiceOptions? options, CompileSettings settings)
    {
        options ??= new ServiceOptions();
        var definitions = new Definitions(source.Text, source.Uri ?? settings.BaseUri, settings.Access);
        var port = ServicePort.Choose(definitions, options);
        RequireTarget(target, definitions.Root, port.PortType);

        var syntax = new LibraryModuleSyntax(null, "", new UriSyntax(target, default), []);
        var module = new ModuleContext(syntax, settings, source.Uri) { File = source.Text.File, Operations = [] };
        var reader = new OperationReader(definitions, port, options);
        foreach (var bound in port.Binding.All("operation"))
        {
            var declaration = Declare(target, reader.Read(bound));
            var symbol = new FunctionSymbol(declaration.Function, IsPrivate: false, null);
            if (!module.Declared.TryAdd(symbol))
                throw bound.Error($"two operations would be the function {bound.Name}#{symbol.Arity}");
            module.Operations.Add(declaration);
        }

        return module;
    }

    private static long MillisecondsOf(OptionDeclarationSyntax option) =>
        double.TryParse(option.Value, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds)
        && seconds is > 0 and <= LongestTimeout
            ? (long)Math.Ceiling(seconds * 1000)
            : throw ErrorCode.XQST0059.Error(
                $"{option.Name} must be a number of seconds above 0 and up to {LongestTimeout}", option.Position);

    private static void RequireTarget(string target, Component root, Component portType)
    {
        if (target != root.TargetNamespace && target != portType.TargetNamespace)
        {
            throw ErrorCode.XQST0059.Error(
                $"the WSDL has the target namespace {Errors.Quote(root.TargetNamespace)}, not {target}");
        }

        if (Names.IsReserved(target))
            throw ErrorCode.XQST0045.Error($"no function can be declared in the namespace {target}");
    }

    // The body has no position, so an error is reported at the call.
    private static FunctionDeclaration Declare(string target, SoapOperation operation)
    {
        var signature = new FunctionType(operation.ParameterTypes, operation.ResultType);
        var parameters = ImmutableArray.CreateRange(signature.Parameters, type => new Variable(null, type));
        var call = new SoapCall(operation, [.. parameters.Select(parameter => new VariableReference(parameter))]);
        return new(new DeclaredFunction(new QName(target, operation.Name), signature), parameters, call);
    }
}
