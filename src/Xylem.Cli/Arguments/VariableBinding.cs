using Xylem.Cli.Input;
using Xylem.Model;

namespace Xylem.Cli.Arguments;

/// <summary>A variable that -e sets.</summary>
/// <param name="Name">As it was written, since its prefix may be one that only the query declares.</param>
/// <param name="Source">Where its value comes from.</param>
internal sealed record VariableBinding(string Name, InputSource Source)
{
    private const string Forms = "name:=text, name=FILE or name-";

    public static void Read(Options options, ArgumentReader arguments)
    {
        var text = arguments.Value();
        var variable = Parse(text) ?? Parse(text + RestOfBinding(arguments));
        if (variable?.Name == ".")
            options.Inputs.Add(variable.Source);
        else if (variable is not null && WrittenName.IsValid(variable.Name))
            options.Variables.Add(variable);
        else
            throw arguments.Wrong(text, Forms);
    }

    public bool Matches(QName name, NamespaceScope prefixes) =>
        WrittenName.Resolve(Name, prefixes) is { } resolved ? resolved == name : Name == name.Lexical;

    // MXQuery's manual writes a binding as separate words: name := text.
    private static string RestOfBinding(ArgumentReader arguments) =>
        arguments.ValueIf(word => word is ":=" or "=" or "-") switch
        {
            null => "",
            "-" => "-",
            var sign => sign + arguments.Value(),
        };

    private static VariableBinding? Parse(string text)
    {
        var afterUri = text.StartsWith("Q{", StringComparison.Ordinal) ? text.IndexOf('}') + 1 : 0;
        var equals = text.IndexOf('=', afterUri);
        if (equals < 0)
            return text.EndsWith('-') ? new(NameIn(text[..^1]), InputSource.File("-")) : null;

        var isLiteral = equals > 0 && text[equals - 1] == ':';
        var name = text[..(isLiteral ? equals - 1 : equals)];
        var value = name.EndsWith(' ') ? text[(equals + 1)..].TrimStart(' ') : text[(equals + 1)..];
        return new(NameIn(name), isLiteral ? InputSource.Literal(value) : InputSource.File(value));
    }

    private static string NameIn(string text) => text.Trim(' ').TrimStart('$');
}
