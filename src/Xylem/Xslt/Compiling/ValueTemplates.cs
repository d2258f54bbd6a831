using System.Text;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Attribute value templates and text value templates.</summary>
internal static class ValueTemplates
{
    /// <summary>Gives one xs:string.</summary>
    public static Plan Compile(string text, SourcePosition at, XslElement element, XslScope scope)
    {
        List<Plan> parts = [];
        foreach (var (piece, isExpression) in Split(text, at))
        {
            if (!isExpression)
                parts.Add(Constant.Of(piece));
            else if (!IsBlank(piece))
                parts.Add(Value(scope.Expression(new PlacedText(piece, at), element), element));
        }

        return parts switch
        {
            [] => Constant.Of(""),
            [Constant { Value.Single.Reference: string } literal] => literal,
            _ => new Concatenation([.. parts]) { Position = at },
        };
    }

    /// <summary>The fixed parts, with their braces undoubled, and the expressions.</summary>
    public static IEnumerable<(string Text, bool IsExpression)> Split(string text, SourcePosition at)
    {
        var literal = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is not ('{' or '}') || (i + 1 < text.Length && text[i + 1] == text[i] && ++i > 0))
            {
                literal.Append(text[i]);
                continue;
            }

            if (text[i] == '}')
                throw ErrorCode.XTSE0370.Error("a \"}\" in a value template must be doubled", at);
            if (literal.Length > 0)
                yield return (literal.ToString(), false);

            literal.Clear();
            var end = EndOfExpression(text, i + 1)
                ?? throw ErrorCode.XTSE0350.Error("a \"{\" in a value template is not closed", at);
            yield return (text[(i + 1)..end], true);
            i = end;
        }

        if (literal.Length > 0)
            yield return (literal.ToString(), false);
    }

    private static Plan Value(Plan expression, XslElement element) =>
        element.IsBackwardsCompatible ? Atomize.Of(new ItemAt(expression, Constant.Of(1)).At(expression.Position))
        : expression.Type.ItemType is AtomicItemType ? expression
        : Xsl.Call("simple-content", expression.Position, expression, Constant.Of(" "));

    private static bool IsBlank(string expression)
    {
        for (var i = 0; i < expression.Length; i++)
        {
            if (expression.AsSpan(i).StartsWith("(:"))
                i = EndOfComment(expression, i);
            else if (!XmlChars.IsWhitespace(expression[i]))
                return false;
        }

        return true;
    }

    private static int? EndOfExpression(string text, int start)
    {
        for (int i = start, depth = 0; i < text.Length; i++)
        {
            if (text[i] is '"' or '\'')
                i = text.IndexOf(text[i], i + 1) is >= 0 and var close ? close : text.Length;
            else if (text.AsSpan(i).StartsWith("(:"))
                i = EndOfComment(text, i);
            else if (text[i] == '{')
                depth++;
            else if (text[i] == '}' && depth-- == 0)
                return i;
        }

        return null;
    }

    private static int EndOfComment(string text, int start)
    {
        for (int i = start, depth = 0; i + 1 < text.Length; i++)
        {
            var step = text.AsSpan(i).StartsWith("(:") ? 1 : text.AsSpan(i).StartsWith(":)") ? -1 : 0;
            i += Math.Abs(step);
            if (step != 0 && (depth += step) == 0)
                return i;
        }

        return text.Length;
    }
}
