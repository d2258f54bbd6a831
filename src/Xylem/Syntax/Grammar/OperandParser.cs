namespace Xylem.Syntax;

/// <summary>The operand of an infix operator: the productions from InstanceofExpr down to SimpleMapExpr.</summary>
internal sealed class OperandParser(Grammar grammar) : GrammarPart(grammar)
{
    /// <summary>Parses an arrow expression and the operators on types, which come at most once and in order.</summary>
    public ExpressionSyntax ParseOperand()
    {
        var operand = ParseArrows();
        if (TakeOperator("cast", "as", out var position))
            operand = new CastSyntax(operand, Grammar.Types.ParseTypeName(), Scanner.Take("?"), position);
        if (TakeOperator("castable", "as", out position))
            operand = new CastableSyntax(operand, Grammar.Types.ParseTypeName(), Scanner.Take("?"), position);
        if (TakeOperator("treat", "as", out position))
            operand = new TreatSyntax(operand, Grammar.Types.ParseSequenceType(), position);
        if (TakeOperator("instance", "of", out position))
            operand = new InstanceOfSyntax(operand, Grammar.Types.ParseSequenceType(), position);
        return operand;
    }

    private bool TakeOperator(string first, string second, out SourcePosition position)
    {
        position = Scanner.Position;
        if (!Scanner.TakeKeyword(first))
            return false;

        Scanner.ExpectKeyword(second);
        return true;
    }

    private ExpressionSyntax ParseArrows()
    {
        var operand = ParseUnary();
        while (true)
        {
            if (Scanner.Take("=>"))
                operand = Grammar.Functions.ParseArrowCall(operand);
            else if (Scanner.Word == "transform" && Scanner.PeekSecondWord() == "with")
                operand = Grammar.Updates.ParseTransformWith(operand);
            else
                return operand;
        }
    }

    private ExpressionSyntax ParseUnary()
    {
        if (Scanner.Next is not ('+' or '-'))
            return ParseValue();

        var start = Scanner.Position;
        var negates = false;
        for (; Scanner.Next is '+' or '-'; Scanner.Offset++)
            negates ^= Scanner.Next == '-';
        return new UnarySyntax(negates, ParseValue(), start);
    }

    private ExpressionSyntax ParseValue()
    {
        if (Scanner.At("(#"))
            return ParseExtension();
        if (Scanner.Word == "validate"
            && (Scanner.WordIsBefore("{") || Scanner.PeekSecondWord() is "lax" or "strict" or "type"))
        {
            return ParseValidate();
        }

        var operand = Grammar.Paths.ParsePath();
        while (Scanner.At("!") && !Scanner.At("!="))
        {
            var position = Scanner.Expect("!");
            operand = new SimpleMapSyntax(operand, Grammar.Paths.ParsePath(), position);
        }

        return operand;
    }

    private ValidateSyntax ParseValidate()
    {
        RequireXQuery("\"validate\"");
        var start = Scanner.ExpectKeyword("validate");
        var mode = ValidationModeSyntax.Strict;
        Name? type = null;
        if (Scanner.TakeKeyword("type"))
            type = Grammar.Types.ParseTypeName();
        else if (!Scanner.At("{") && Scanner.ExpectEither("lax", "strict"))
            mode = ValidationModeSyntax.Lax;
        return new ValidateSyntax(mode, type, Grammar.Expressions.ParseBetween("{", "}"), start);
    }

    private ExtensionSyntax ParseExtension()
    {
        RequireXQuery("a pragma");
        var start = Scanner.Position;
        List<PragmaSyntax> pragmas = [];
        while (Scanner.At("(#"))
            pragmas.Add(ParsePragma());
        return new ExtensionSyntax(pragmas, Grammar.Expressions.ParseOptionalBetween("{", "}"), start);
    }

    public PragmaSyntax ParsePragma()
    {
        const string What = "the name of a pragma";
        var start = Scanner.Expect("(#");
        Scanner.SkipRawWhitespace();
        var name = Scanner.AtRaw("Q{") ? Grammar.Names.ParseEQName(What) : Grammar.Names.ParseRawQName(What);
        if (!Scanner.SkipRawWhitespace() && !Scanner.AtRaw("#)"))
            throw Scanner.ExpectedRaw("white space or \"#)\"");
        return new PragmaSyntax(name, Scanner.ReadRawUntil("#)", "pragma", start));
    }
}
