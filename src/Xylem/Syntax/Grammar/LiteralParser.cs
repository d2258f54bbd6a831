using System.Globalization;
using System.Text;
using Xylem.Model;

namespace Xylem.Syntax;

/// <summary>Numbers, strings, URIs, and the references within them.</summary>
internal sealed class LiteralParser(Grammar grammar) : GrammarPart(grammar)
{
    public bool AtNumber =>
        char.IsAsciiDigit(Scanner.Next) || (Scanner.Next == '.' && char.IsAsciiDigit(Scanner.PeekRaw(1)));

    public bool AtString => Scanner.Next is '"' or '\'';

    public ExpressionSyntax ParseLiteral() =>
        AtNumber ? ParseNumber() : AtString ? ParseString() : throw Scanner.Expected("a string or a number");

    public NumericLiteralSyntax ParseInteger(string what)
    {
        var position = Scanner.Position;
        return AtNumber && ParseNumber() is { Kind: NumericKind.Integer } integer
            ? integer
            : throw SyntaxErrors.Expected(what, position);
    }

    public StringLiteralSyntax ParseString(string what = "a string")
    {
        if (!AtString)
            throw Scanner.Expected(what);

        var start = Scanner.Position;
        var quote = Scanner.ReadRaw(1);
        var value = new StringBuilder();
        while (true)
        {
            if (Scanner.Rest.IsEmpty)
                throw SyntaxErrors.Unclosed("string", quote, start);
            if (Scanner.TakeRaw(quote) && !Scanner.AtRaw(quote))
                return new StringLiteralSyntax(value.ToString(), start);
            ReadCharacter(value);
        }
    }

    public UriSyntax ParseUri()
    {
        var literal = ParseString("a URI in quotes");
        return new UriSyntax(XmlChars.Collapse(literal.Value), literal.Position);
    }

    /// <summary>Parses <c>Q{uri}</c>.</summary>
    public string ParseBracedUri()
    {
        var start = Scanner.Expect("Q{");
        var uri = new StringBuilder();
        while (!Scanner.TakeRaw("}"))
        {
            if (Scanner.PeekRaw() is '\0' or '{')
                throw SyntaxErrors.Unclosed("URI", "}", start);
            ReadCharacter(uri);
        }

        return XmlChars.Collapse(uri.ToString());
    }

    /// <summary>Copies one character or, in XQuery, expands one reference.</summary>
    public void ReadCharacter(StringBuilder value)
    {
        if (IsXQuery && Scanner.PeekRaw() == '&')
        {
            value.Append(Scanner.PeekRaw(1) == '#' ? ParseCharacterReference() : ParseEntityReference());
            return;
        }

        value.Append(Scanner.PeekRaw());
        Scanner.Offset++;
    }

    private NumericLiteralSyntax ParseNumber()
    {
        var start = Scanner.Position;
        var kind = NumericKind.Integer;
        var length = SkipDigits(0);
        if (Scanner.PeekRaw(length) == '.')
            (kind, length) = (NumericKind.Decimal, SkipDigits(length + 1));
        if (Scanner.PeekRaw(length) is 'e' or 'E')
        {
            var exponent = length + (Scanner.PeekRaw(length + 1) is '+' or '-' ? 2 : 1);
            if (char.IsAsciiDigit(Scanner.PeekRaw(exponent)))
                (kind, length) = (NumericKind.Double, SkipDigits(exponent));
        }

        var text = Scanner.ReadRaw(length);
        if (Scanner.PeekRaw() == '.' || XmlChars.NCNameLength(Scanner.Rest) > 0)
            throw Scanner.ExpectedRaw($"white space or a symbol after the number {Errors.Quote(text)}");
        return new NumericLiteralSyntax(kind, text, start);
    }

    private int SkipDigits(int ahead)
    {
        while (char.IsAsciiDigit(Scanner.PeekRaw(ahead)))
            ahead++;
        return ahead;
    }

    private string ParseEntityReference()
    {
        var length = 1 + XmlChars.NCNameLength(Scanner.Rest[1..]);
        if (length == 1 || Scanner.PeekRaw(length) != ';')
            throw Scanner.Error("\"&\" must start a reference; write \"&amp;\" for the character itself");

        var start = Scanner.Here;
        return Scanner.ReadRaw(length + 1) switch
        {
            "&lt;" => "<",
            "&gt;" => ">",
            "&amp;" => "&",
            "&quot;" => "\"",
            "&apos;" => "'",
            var other => throw ErrorCode.XPST0003.Error(
                $"the entity {Errors.Quote(other)} is not one of &lt; &gt; &amp; &quot; &apos;", start),
        };
    }

    private string ParseCharacterReference()
    {
        var start = Scanner.Here;
        var isHex = Scanner.PeekRaw(2) == 'x';
        var first = isHex ? 3 : 2;
        var count = Scanner.Rest[first..].IndexOfAnyExcept(isHex ? "0123456789abcdefABCDEF" : "0123456789");
        if (count <= 0 || Scanner.PeekRaw(first + count) != ';')
            throw Scanner.Error("a character reference must be written like \"&#160;\" or \"&#xA0;\"");

        var reference = Scanner.ReadRaw(first + count + 1);
        var style = isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        return int.TryParse(reference.AsSpan(first, count), style, CultureInfo.InvariantCulture, out var codePoint)
            && XmlChars.IsChar(codePoint)
            ? char.ConvertFromUtf32(codePoint)
            : throw ErrorCode.XQST0090.Error($"{Errors.Quote(reference)} is not a character that XML allows", start);
    }
}
