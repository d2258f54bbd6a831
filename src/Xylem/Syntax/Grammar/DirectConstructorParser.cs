using System.Text;
using Xylem.Model;

namespace Xylem.Syntax;

/// <summary>Constructors written as XML, in which white space counts and <c>(:</c> starts no comment.</summary>
internal sealed class DirectConstructorParser(Grammar grammar) : GrammarPart(grammar)
{
    private const string CdataStart = "<![CDATA[";

    public ExpressionSyntax ParseConstructor()
    {
        RequireXQuery("a node constructor");
        var start = Scanner.Expect("<");
        if (Scanner.TakeRaw("!--"))
            return ParseComment(start);
        return Scanner.TakeRaw("?") ? ParseProcessingInstruction(start) : ParseElement(start);
    }

    private DirectCommentSyntax ParseComment(SourcePosition start)
    {
        var contentOffset = Scanner.Offset;
        var text = Scanner.ReadRawUntil("-->", "comment", start);
        var hyphens = $"{text}-".IndexOf("--", StringComparison.Ordinal);
        return hyphens < 0
            ? new DirectCommentSyntax(text, start)
            : throw ErrorCode.XPST0003.Error(
                "a comment cannot contain \"--\" or end with \"-\"", start with { Offset = contentOffset + hyphens });
    }

    private DirectProcessingInstructionSyntax ParseProcessingInstruction(SourcePosition start)
    {
        var target = Grammar.Names.ParseRawNCName("the target of a processing instruction");
        if (target.Equals("xml", StringComparison.OrdinalIgnoreCase))
            throw ErrorCode.XPST0003.Error($"a processing instruction cannot be named \"{target}\"", start);
        if (!Scanner.SkipRawWhitespace() && !Scanner.AtRaw("?>"))
            throw Scanner.ExpectedRaw("white space or \"?>\"");

        var text = Scanner.ReadRawUntil("?>", "processing instruction", start);
        return new DirectProcessingInstructionSyntax(target, text, start);
    }

    private DirectElementSyntax ParseElement(SourcePosition start)
    {
        var name = Grammar.Names.ParseRawQName("an element name after \"<\"");
        List<DirectAttributeSyntax> attributes = [];
        while (Scanner.SkipRawWhitespace() && Scanner.PeekRaw() is not ('/' or '>'))
            attributes.Add(ParseAttribute());
        if (Scanner.TakeRaw("/>"))
            return new DirectElementSyntax(name, attributes, [], start);
        if (!Scanner.TakeRaw(">"))
            throw Scanner.ExpectedRaw("white space, \">\" or \"/>\" in the start tag");

        var content = ParseContent(name, start);
        ParseEndTag(name);
        return new DirectElementSyntax(name, attributes, content, start);
    }

    private void ParseEndTag(Name name)
    {
        var start = Scanner.Expect("</");
        var endName = Grammar.Names.ParseRawQName($"\"{name}\" after \"</\"");
        if (endName.Prefix != name.Prefix || endName.LocalName != name.LocalName)
        {
            var line = name.Position.ToLocation()!.Line;
            throw ErrorCode.XQST0118.Error(
                $"the end tag </{endName}> does not match the start tag <{name}> on line {line}", start);
        }

        Scanner.SkipRawWhitespace();
        if (!Scanner.TakeRaw(">"))
            throw Scanner.ExpectedRaw("\">\"");
    }

    private DirectAttributeSyntax ParseAttribute()
    {
        var name = Grammar.Names.ParseRawQName("an attribute, \">\" or \"/>\"");
        Scanner.SkipRawWhitespace();
        if (!Scanner.TakeRaw("="))
            throw Scanner.ExpectedRaw("\"=\" after the attribute name");
        Scanner.SkipRawWhitespace();

        var value = ParseAttributeValue();
        var attribute = new DirectAttributeSyntax(name, value);
        return attribute.IsNamespaceDeclaration && value is not ([] or [TextPartSyntax])
            ? throw ErrorCode.XQST0022.Error($"the value of {name} cannot contain an expression", name.Position)
            : attribute;
    }

    private List<ContentPartSyntax> ParseAttributeValue()
    {
        var start = Scanner.Here;
        var quote = Scanner.PeekRaw() is '"' or '\''
            ? Scanner.ReadRaw(1)
            : throw Scanner.ExpectedRaw("an attribute value in quotes");
        List<ContentPartSyntax> parts = [];
        while (true)
        {
            ParseAttributeText(quote[0], parts);
            if (Scanner.TakeRaw(quote))
                return parts;
            if (Scanner.Rest.IsEmpty)
                throw SyntaxErrors.Unclosed("attribute value", quote, start);
            if (Scanner.AtRaw("<"))
                throw Scanner.Error("an attribute value cannot contain \"<\"; close the value, or write \"&lt;\"");
            parts.Add(new EnclosedPartSyntax(Grammar.Expressions.ParseEnclosed()));
        }
    }

    private void ParseAttributeText(char quote, List<ContentPartSyntax> parts)
    {
        var start = Scanner.Here;
        var text = new StringBuilder();
        while (Scanner.PeekRaw() is var c and not ('\0' or '<') && !AtSingle('{') && !AtSingle(quote))
        {
            if (c == quote)
                Scanner.Offset++;
            ReadCommonContent(text);

            // Only white space that is written as such is normalized, and not what a reference stands for.
            if (XmlChars.IsWhitespace(c))
                text[^1] = ' ';
        }

        if (text.Length > 0)
            parts.Add(new TextPartSyntax(text.ToString(), IsBoundaryWhitespace: false, start));
    }

    private List<ContentPartSyntax> ParseContent(Name name, SourcePosition start)
    {
        List<ContentPartSyntax> parts = [];
        while (true)
        {
            ParseElementText(parts);
            if (Scanner.AtRaw("</"))
                return parts;
            if (Scanner.Rest.IsEmpty)
                throw SyntaxErrors.Unclosed("element", $"</{name}>", start);
            parts.Add(Scanner.AtRaw("<")
                ? new NestedPartSyntax(Grammar.Brackets.Enter(this, static parser => parser.ParseConstructor()))
                : new EnclosedPartSyntax(Grammar.Expressions.ParseEnclosed()));
        }
    }

    private void ParseElementText(List<ContentPartSyntax> parts)
    {
        var start = Scanner.Here;
        var text = new StringBuilder();
        var isBoundaryWhitespace = true;
        while (Scanner.PeekRaw() is var c and not '\0' && !AtSingle('{') && (c != '<' || Scanner.AtRaw(CdataStart)))
        {
            isBoundaryWhitespace &= XmlChars.IsWhitespace(c);
            if (c == '<')
                text.Append(Scanner.ReadRawUntil("]]>", "CDATA section", Scanner.Expect(CdataStart)));
            else
                ReadCommonContent(text);
        }

        if (text.Length > 0)
            parts.Add(new TextPartSyntax(text.ToString(), isBoundaryWhitespace, start));
    }

    /// <summary>Reads a character, a reference or a doubled brace.</summary>
    private void ReadCommonContent(StringBuilder text)
    {
        if (AtSingle('}'))
            throw Scanner.Error("this \"}\" closes no expression; write \"}}\" for the character itself");
        if (Scanner.PeekRaw() is '{' or '}')
            Scanner.Offset++;
        Grammar.Literals.ReadCharacter(text);
    }

    /// <summary>Tells whether a delimiter is next, and is not escaped by doubling.</summary>
    private bool AtSingle(char delimiter) => Scanner.PeekRaw() == delimiter && Scanner.PeekRaw(1) != delimiter;
}
