using System.Globalization;
using Xylem.Model;

namespace Xylem.Xslt;

[Flags]
internal enum ElementRole { None = 0, Instruction = 1, Declaration = 2 }

/// <summary>A row of the <see cref="ElementTable"/>, which is decoded when a stylesheet first uses it.</summary>
/// <param name="role">Where the element can stand.</param>
/// <param name="attributes">
/// Each is a name, a <c>!</c> if it is required, and after a colon its types and values, in braces if it is a value
/// template. Those without a type are checked by what compiles them.
/// </param>
/// <param name="content">
/// Choices of children, each with <c>?</c>, <c>*</c> or <c>+</c>; <c>#</c> is a sequence constructor, and a slash
/// separates whole alternatives.
/// </param>
internal sealed class ElementSyntax(ElementRole role, string attributes, string content = "")
{
    public ElementRole Role => role;

    public bool IsEmpty => content.Length == 0;

    /// <summary>True if text cannot be among the children.</summary>
    public bool HasOnlyElements { get; } = content.Length > 0 && !content.Contains('#');

    public Dictionary<string, AttributeSyntax> Attributes => field ??= Decode($"{ElementTable.Standard} {attributes}");

    public string[] Required =>
        field ??= [.. Attributes.Values.Where(each => each.IsRequired).Select(each => each.Name)];

    public Particle[][] Content => field ??= Array.ConvertAll(
        content.Split('/'), model => Array.ConvertAll(XmlChars.Tokens(model), text => new Particle(text)));

    private static Dictionary<string, AttributeSyntax> Decode(string list)
    {
        Dictionary<string, AttributeSyntax> decoded = [];
        foreach (var parts in XmlChars.Tokens(list).Select(text => text.Split(':')))
        {
            var types = parts is [_, var text] ? text.Trim('{', '}').Split('|') : [];
            var name = parts[0].TrimEnd('!');
            decoded[name] = new(name, parts[0][^1] == '!', parts[^1][0] == '{', types);
        }

        return decoded;
    }
}

/// <summary>A run of children in a content model.</summary>
internal sealed class Particle(string text)
{
    public string[] Kinds { get; } = text.TrimEnd('?', '*', '+').Split('|');

    public bool IsSequenceConstructor { get; } = text == "#";

    public bool IsOptional { get; } = text[^1] is '?' or '*' or '#';

    public bool Repeats { get; } = text[^1] is '+' or '*' or '#';
}

internal sealed record AttributeSyntax(string Name, bool IsRequired, bool IsTemplate, string[] Types)
{
    public void Check(XslAttribute attribute)
    {
        if (Types.Length == 0 || (IsTemplate && attribute.Owner.Kind != "output" && attribute.Value.Contains('{')))
            return;

        foreach (var type in Types)
        {
            if (Has(attribute, type))
                return;
        }

        throw attribute.Invalid(string.Join(" or ", Types.Select(Describe)));
    }

    private static bool Has(XslAttribute attribute, string type) => type switch
    {
        "boolean" => XslAttribute.BooleanOf(attribute.Value) is not null,
        "name" => attribute.AsQName is not null,
        "names" => Array.TrueForAll(attribute.Tokens, token => attribute.ResolveName(token) is not null),
        "mode-name" => attribute.Token == "#unnamed" || (!attribute.Token.StartsWith('#') && Has(attribute, "name")),
        "ncname" => XmlChars.IsNCName(attribute.Token),
        "character" => attribute.Value.EnumerateRunes().Count() == 1,
        "decimal" => decimal.TryParse(
            attribute.Token,
            NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out _),
        _ => attribute.Token == type,
    };

    private static string Describe(string type) => type switch
    {
        "boolean" => "yes or no",
        "mode-name" => "a name or #unnamed",
        "ncname" => "a name without a prefix",
        "character" => "one character",
        "decimal" => "a number",
        _ => type,
    };
}
