using Xylem.Model;
using Xylem.Plans;
using Xylem.Serialization;

namespace Xylem.Functions;

internal static class SerializeFunction
{
    private static readonly SerializationParameters Defaults =
        SerializationParameters.None.With(Parameter.OmitXmlDeclaration, "yes");

    [Function("fn:serialize($arg as item()*) as xs:string")]
    [Function("fn:serialize($arg as item()*, $params as item()?) as xs:string")]
    public static string Serialize(StaticEnvironment environment, Sequence value, Item parameters = default) =>
        environment.Features.HasFlag(LanguageFeatures.Serialization)
            ? Serializer.Serialize(value, Read(parameters))
            : throw ErrorCode.FODC0010.Error("serialization is turned off");

    private static SerializationParameters Read(Item parameters) =>
        parameters.IsAbsent ? Defaults
        : parameters.Kind == ItemKind.Map ? ParameterMap.Read(parameters.AsMap, Defaults)
        : parameters.IsNode && ParameterDocument.IsRoot(parameters.AsNode) ? FromElement(parameters.AsNode)
        : throw ErrorCode.XPTY0004.Error(
            "the parameters of fn:serialize must be a map or an output:serialization-parameters element, "
            + $"but they are {Describe.Item(parameters)}");

    // Here the defaults are ours to choose, so a parameter that needs the XML declaration brings it with it.
    private static SerializationParameters FromElement(Node element)
    {
        var given = SerializationParameters.FromElement(element);
        return DeclarationRules.IsNeeded(given) ? given : Defaults.OverriddenBy(given);
    }
}
