using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.Functions;

/// <summary>Reads serialization parameters from a map, as fn:serialize has them.</summary>
internal static class ParameterMap
{
    public static SerializationParameters Read(MapItem map, SerializationParameters defaults)
    {
        var parameters = ReadStated(map, defaults);
        return parameters[Parameter.HtmlVersion] is null ? parameters.With(Parameter.HtmlVersion, "5") : parameters;
    }

    /// <summary>Adds no default of fn:serialize's own.</summary>
    public static SerializationParameters ReadStated(MapItem map, SerializationParameters defaults)
    {
        var options = new Options(map, "fn:serialize");
        var parameters = defaults;
        foreach (var (key, _) in map.Entries)
        {
            if (key.Kind.IsStringLike
                && ParameterNames.Find(key.AsString) is { } parameter
                && options.Get(parameter.Name, TypeOf(parameter)) is { IsEmpty: false } value)
            {
                parameters = parameters.With(parameter, TextOf(parameter, value));
            }
        }

        return parameters;
    }

    private static SequenceType TypeOf(Parameter parameter) => parameter switch
    {
        _ when parameter.IsBoolean || parameter == Parameter.Standalone => ItemType.Boolean.ZeroOrOne,
        Parameter.CdataSectionElements or Parameter.SuppressIndentation =>
            new AtomicItemType(BuiltInTypes.QName).ZeroOrMore,
        Parameter.HtmlVersion => ItemType.Decimal.ZeroOrOne,
        Parameter.Method or Parameter.JsonNodeOutputMethod => ItemType.AnyAtomic.ZeroOrOne,
        Parameter.UseCharacterMaps => new MapType(ItemType.String, SequenceType.String).ZeroOrOne,
        _ => ItemType.String.ZeroOrOne,
    };

    private static string TextOf(Parameter parameter, Sequence value) => parameter switch
    {
        Parameter.CdataSectionElements or Parameter.SuppressIndentation =>
            ParameterValues.FormatNames(value.ToArray().Select(name => name.AsQName)),
        Parameter.Method or Parameter.JsonNodeOutputMethod => MethodName(parameter, value.Single),
        Parameter.UseCharacterMaps => CharacterMap.Format(value.Single.AsMap.Entries.Select(
            entry => KeyValuePair.Create(OneCharacter(entry.Key.AsString), entry.Value.Single.AsString))),
        _ => value.Single.StringValue,
    };

    private static string MethodName(Parameter parameter, Item value) => value.Kind switch
    {
        ItemKind.QName when value.AsQName.NamespaceUri.Length > 0 => value.AsQName.Expanded,
        ItemKind.QName => throw ErrorCode.SEPM0016.Error(
            $"a QName as the {parameter.Name} needs a namespace; a standard method is named by a string"),
        var kind when kind.IsStringLike => value.AsString,
        _ => throw ErrorCode.XPTY0004.Error(
            $"the {parameter.Name} must be a string or a QName, but it is {Describe.Item(value)}"),
    };

    private static string OneCharacter(string key) => CharacterMap.IsOneCharacter(key)
        ? key
        : throw ErrorCode.SEPM0016.Error($"a character map cannot map {Errors.Quote(key)}, which is not one character");
}
