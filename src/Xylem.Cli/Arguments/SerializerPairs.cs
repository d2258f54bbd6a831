using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.Cli.Arguments;

/// <summary>The serialization parameters that -s sets.</summary>
internal static class SerializerPairs
{
    public static SerializationParameters Read(List<Pair> pairs, NamespaceScope prefixes)
    {
        var parameters = SerializationParameters.None;
        try
        {
            foreach (var pair in pairs)
                parameters = parameters.With(pair.Name, StandardForm(pair), prefixes);
        }
        catch (XylemException error)
        {
            throw new UsageException($"{error.Message} ({error.Code.LocalName})");
        }

        return parameters;
    }

    private static string StandardForm(Pair pair) => pair.Name switch
    {
        // MXQuery's manual has yes and no for suppress-indentation, which the standard made a list of names.
        "suppress-indentation" when pair.Value is "yes" or "no" => throw pair.Wrong(
            "a list of element names; use indent=no to indent nothing"),
        "cdata-section-elements" or "suppress-indentation" => pair.Value.Replace(';', ' '),
        "use-character-maps" => CharacterMapOf(pair),
        _ => pair.Value,
    };

    private static string CharacterMapOf(Pair pair)
    {
        const string Form = "(character,string);..., with each character once";
        var text = CharacterMap.Format(pair.Tuples(Form).Select(map => KeyValuePair.Create(map.First, map.Second)));
        return CharacterMap.Parse(text) is null ? throw pair.Wrong(Form) : text;
    }
}
