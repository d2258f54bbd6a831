using System.Globalization;
using System.Text;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>A part of a DTD, and the URI that its system identifiers are relative to.</summary>
internal sealed record DtdText(string Text, string? BaseUri);

/// <summary>The parameter entities of a <see cref="DtdSurvey"/>, which together give only so many characters.</summary>
internal sealed class ParameterEntities(Func<ExternalId, DtdText> load, long allowance)
{
    private readonly Dictionary<string, Func<DtdText>> declared = [];
    private long expanded;

    public void Declare(string name, ExternalId id) => declared.TryAdd(name, () => WithoutDeclaration(load(id)));

    public void Declare(string name, DtdText literal)
    {
        var replacement = literal with { Text = ReplacementText(literal.Text) };
        declared.TryAdd(name, () => replacement);
    }

    /// <summary>The replacement text of an entity; null if it is not declared.</summary>
    public DtdText? Expand(string name)
    {
        var text = declared.GetValueOrDefault(name)?.Invoke();
        expanded += text?.Text.Length ?? 0;
        return expanded <= allowance ? text : throw ErrorCode.XPDY0130.Error(Mistakes.TooMuchExpansion(allowance));
    }

    private static DtdText WithoutDeclaration(DtdText entity) =>
        entity.Text is ['<', '?', 'x', 'm', 'l', var next, ..] && XmlChars.IsWhitespace(next)
            ? entity with { Text = entity.Text[(entity.Text.IndexOf('>') + 1)..] }
            : entity;

    private static string CharacterOf(ReadOnlySpan<char> digits)
    {
        var isValid = digits is ['x', .. var hex]
            ? int.TryParse(hex, NumberStyles.AllowHexSpecifier, null, out var value)
            : int.TryParse(digits, NumberStyles.None, null, out value);
        return isValid && XmlChars.IsChar(value) ? char.ConvertFromUtf32(value) : "";
    }

    // The text of an entity that a literal includes is searched for references again, and a character's is not.
    private string ReplacementText(string literal)
    {
        var text = new StringBuilder();
        var pending = new Stack<ReadOnlyMemory<char>>([literal.AsMemory()]);
        while (pending.TryPop(out var rest))
        {
            while (!rest.IsEmpty)
            {
                var isReference = rest.Span is ['%', ..] or ['&', '#', ..];
                var length = !isReference ? 1 : rest.Span.IndexOf(';') is >= 0 and var end ? end + 1 : rest.Length;
                var piece = rest.Span[..length];
                rest = rest[length..];
                if (piece is ['%', .. var name, ';'])
                {
                    pending.Push(rest);
                    rest = (Expand(name.ToString())?.Text).AsMemory();
                }
                else
                {
                    text.Append(piece is ['&', '#', .. var digits, ';'] ? CharacterOf(digits) : piece);
                }
            }
        }

        return text.ToString();
    }
}
