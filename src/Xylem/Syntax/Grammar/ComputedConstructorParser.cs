namespace Xylem.Syntax;

/// <summary>Computed node constructors and string constructors.</summary>
internal sealed class ComputedConstructorParser(Grammar grammar) : GrammarPart(grammar)
{
    /// <summary>Parses a constructor, given that the next word names a kind of node.</summary>
    public ExpressionSyntax? TryParseNodeConstructor()
    {
        var kind = Scanner.Word;
        if (!IsBeforeBrace(mayHaveName: kind is not ("document" or "text" or "comment")))
            return null;

        RequireXQuery("a node constructor");
        var start = Scanner.SkipWord();
        return kind switch
        {
            "document" => new ComputedDocumentSyntax(ParseContent(), start),
            "text" => new ComputedTextSyntax(ParseContent(), start),
            "comment" => new ComputedCommentSyntax(ParseContent(), start),
            "element" => new ComputedElementSyntax(ParseName(), ParseContent(), start),
            "attribute" => new ComputedAttributeSyntax(ParseName(), ParseContent(), start),
            "namespace" => new ComputedNamespaceSyntax(TryParseNCName() ?? ParseContent(), ParseContent(), start),
            _ => new ComputedProcessingInstructionSyntax(TryParseNCName() ?? ParseComputed(), ParseContent(), start),
        };
    }

    public StringConstructorSyntax ParseStringConstructor()
    {
        RequireXQuery("a string constructor");
        var start = Scanner.Expect("``[");
        List<ExpressionSyntax> parts = [];
        while (!Scanner.TakeRaw("]``"))
        {
            if (Scanner.Rest.IsEmpty)
                throw SyntaxErrors.Unclosed("string constructor", "]``", start);
            if (!Scanner.AtRaw("`{"))
                parts.Add(ParseFixedText());
            else if (ParseInterpolation() is { } interpolation)
                parts.Add(interpolation);
        }

        return new StringConstructorSyntax(parts, start);
    }

    private StringLiteralSyntax ParseFixedText()
    {
        var start = Scanner.Here;
        var length = 1;
        while (Scanner.Rest[length..] is not ([] or ['`', '{', ..] or [']', '`', '`', ..]))
            length++;
        return new StringLiteralSyntax(Scanner.ReadRaw(length), start);
    }

    private ExpressionSyntax? ParseInterpolation()
    {
        Scanner.Expect("`");
        return Grammar.Expressions.ParseOptionalBetween("{", "}`");
    }

    private bool IsBeforeBrace(bool mayHaveName)
    {
        var start = Scanner.SkipWord();
        if (mayHaveName && Grammar.Names.AtName)
            Grammar.Names.ParseEQName("a name");
        var found = Scanner.At("{");
        Scanner.Offset = start.Offset;
        return found;
    }

    private ConstructorNameSyntax ParseName() =>
        Scanner.At("{") ? new(null, ParseComputed()) : new(Grammar.Names.ParseEQName("a name"), null);

    private StringLiteralSyntax? TryParseNCName()
    {
        if (Scanner.At("{"))
            return null;

        var name = Grammar.Names.ParseEQName("a name");
        return name.IsNCName
            ? new StringLiteralSyntax(name.LocalName, name.Position)
            : throw ErrorCode.XPST0003.Error("this name cannot have a prefix or a URI", name.Position);
    }

    private ExpressionSyntax ParseComputed() => Grammar.Expressions.ParseBetween("{", "}");

    private ExpressionSyntax ParseContent() => Grammar.Expressions.ParseEnclosed();
}
