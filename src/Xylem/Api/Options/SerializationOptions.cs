using Xylem.Model;
using Xylem.Serialization;

namespace Xylem;

/// <summary>
/// Serialization parameters. They override the output declarations of a query; one that is null is left to those.
/// While neither names a method, each item is written on a line of its own, with no XML declaration.
/// </summary>
public sealed class SerializationOptions
{
    /// <summary>
    /// The output method: <c>xml</c>, <c>xhtml</c>, <c>html</c>, <c>text</c>, <c>json</c> or <c>adaptive</c>.
    /// </summary>
    public string? Method { get => this["method"]; init => this["method"] = value; }

    /// <summary>The name of the encoding. The default is UTF-8.</summary>
    public string? Encoding { get => this["encoding"]; init => this["encoding"] = value; }

    /// <summary>Whether the output is indented.</summary>
    public bool? Indent { get => Parameters.Flag(Parameter.Indent); init => this["indent"] = YesOrNo(value); }

    /// <summary>Whether the XML declaration is left out.</summary>
    public bool? OmitXmlDeclaration
    {
        get => Parameters.Flag(Parameter.OmitXmlDeclaration);
        init => this["omit-xml-declaration"] = YesOrNo(value);
    }

    internal SerializationParameters Parameters { get; private set; } = SerializationParameters.None;

    /// <summary>
    /// Any parameter, by the name and in the form that an output declaration gives it: <c>["standalone"] = "yes"</c>.
    /// A name in a namespace is written <c>Q{uri}local</c>.
    /// </summary>
    /// <exception cref="XylemException">SEPM0016: there is no such parameter, or it cannot have the value.</exception>
    public string? this[string name]
    {
        get => ParameterNames.Find(name) is { } parameter ? Parameters[parameter] : null;
        init => Parameters = value is null ? Parameters : Parameters.With(name, Checked(value), NamespaceScope.Empty);
    }

    /// <summary>The parameter <c>use-character-maps</c>: the text that is written in place of a character.</summary>
    public IReadOnlyDictionary<string, string>? CharacterMap
    {
        get;
        init
        {
            field = value?.ToDictionary();
            this["use-character-maps"] = value is null ? null : string.Join(' ', value.Select(
                pair => $"{Uri.EscapeDataString(pair.Key)}={Uri.EscapeDataString(Checked(pair.Value))}"));
        }
    }

    private static string Checked(string value) => XdmValues.CheckCharacters(value);

    private static string? YesOrNo(bool? value) => value is { } flag ? (flag ? "yes" : "no") : null;
}
