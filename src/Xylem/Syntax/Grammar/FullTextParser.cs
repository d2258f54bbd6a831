namespace Xylem.Syntax;

/// <summary><c>contains text</c> and its full-text selections.</summary>
internal sealed class FullTextParser(Grammar grammar) : GrammarPart(grammar)
{
    public ContainsTextSyntax ParseContains(ExpressionSyntax input)
    {
        var position = Scanner.ExpectKeyword("contains");
        Scanner.ExpectKeyword("text");
        var selection = ParseSelection();
        var ignored = TakeKeywords("without", "content") ? Grammar.Operators.ParseUnion() : null;
        return new ContainsTextSyntax(input, selection, ignored, position);
    }

    /// <summary>Parses a range whose ends a function reads, if one starts here.</summary>
    public FtRangeSyntax? TryParseRange(Func<ExpressionSyntax> parseEnd)
    {
        if (Scanner.TakeKeyword("exactly") && parseEnd() is var both)
            return new(both, both);
        if (Scanner.Word == "at" && Scanner.PeekSecondWord() is "least" or "most")
        {
            Scanner.SkipWord();
            return Scanner.ExpectEither("least", "most") ? new(parseEnd(), null) : new(null, parseEnd());
        }

        if (!Scanner.TakeKeyword("from"))
            return null;

        var least = parseEnd();
        Scanner.ExpectKeyword("to");
        return new(least, parseEnd());
    }

    private FtSelectionSyntax ParseSelection() =>
        Grammar.Brackets.Enter(this, static parser => parser.ParseFiltered());

    private FtSelectionSyntax ParseFiltered()
    {
        var operand = ParseJunction(FtConnective.Or);
        List<FtFilterSyntax> filters = [];
        while (TryParseFilter() is { } filter)
            filters.Add(filter);
        return filters.Count == 0 ? operand : new FtFilteredSyntax(operand, filters);
    }

    private FtSelectionSyntax ParseJunction(FtConnective connective)
    {
        List<FtSelectionSyntax> operands = [];
        do
        {
            operands.Add(connective == FtConnective.MildNot ? ParseUnary() : ParseJunction(connective + 1));
        }
        while (TakeConnective(connective));

        return operands is [var only] ? only : new FtJunctionSyntax(connective, operands);
    }

    private bool TakeConnective(FtConnective connective) => connective switch
    {
        FtConnective.Or => Scanner.TakeKeyword("ftor"),
        FtConnective.And => Scanner.TakeKeyword("ftand"),
        _ => TakeKeywords("not", "in"),
    };

    private FtSelectionSyntax ParseUnary()
    {
        var isNegated = Scanner.TakeKeyword("ftnot");
        var selection = ParsePrimary();
        if (Scanner.Word == "using")
            selection = new FtWithOptionsSyntax(selection, new MatchOptionParser(Grammar).ParseOptions());
        if (Scanner.TakeKeyword("weight"))
            selection = new FtWeightSyntax(selection, Grammar.Expressions.ParseBetween("{", "}"));
        return isNegated ? new FtNotSyntax(selection) : selection;
    }

    private FtSelectionSyntax ParsePrimary()
    {
        if (Scanner.At("(#"))
            return ParseExtension();
        if (!Scanner.At("("))
            return ParseWords();

        var start = Scanner.Expect("(");
        var selection = ParseSelection();
        Scanner.Close(")", start);
        return selection;
    }

    private FtExtensionSyntax ParseExtension()
    {
        var start = Scanner.Position;
        List<PragmaSyntax> pragmas = [];
        while (Scanner.At("(#"))
            pragmas.Add(Grammar.Operands.ParsePragma());

        var brace = Scanner.Expect("{");
        var operand = Scanner.At("}") ? null : ParseSelection();
        Scanner.Close("}", brace);
        return new FtExtensionSyntax(pragmas, operand, start);
    }

    private FtWordsSyntax ParseWords()
    {
        var value = Scanner.At("{")
            ? Grammar.Expressions.ParseBetween("{", "}")
            : Grammar.Literals.ParseString("the words to search for: a string, \"{\" or \"(\"");
        var mode = ParseAnyAll();
        if (!Scanner.TakeKeyword("occurs"))
            return new FtWordsSyntax(value, mode, null);

        var range = ParseRange();
        Scanner.ExpectKeyword("times");
        return new FtWordsSyntax(value, mode, range);
    }

    private FtAnyAll ParseAnyAll()
    {
        if (Scanner.TakeKeyword("any"))
            return Scanner.TakeKeyword("word") ? FtAnyAll.AnyWord : FtAnyAll.Any;
        if (Scanner.TakeKeyword("all"))
            return Scanner.TakeKeyword("words") ? FtAnyAll.AllWords : FtAnyAll.All;
        return Scanner.TakeKeyword("phrase") ? FtAnyAll.Phrase : FtAnyAll.Any;
    }

    private FtFilterSyntax? TryParseFilter()
    {
        if (Scanner.TakeKeyword("ordered"))
            return new(FtFilterKind.Ordered);
        if (Scanner.TakeKeyword("window") && Grammar.Operators.ParseAdditive() is var size)
            return new(FtFilterKind.Window, ParseUnit(), new FtRangeSyntax(null, size));
        if (Scanner.TakeKeyword("distance") && ParseRange() is var range)
            return new(FtFilterKind.Distance, ParseUnit(), range);
        if (Scanner.Word is "same" or "different")
        {
            var kind = Scanner.ExpectEither("same", "different") ? FtFilterKind.Same : FtFilterKind.Different;
            return new(kind, Scanner.ExpectEither("sentence", "paragraph") ? FtUnit.Sentences : FtUnit.Paragraphs);
        }

        if (Scanner.TakeKeyword("at"))
            return new(Scanner.ExpectEither("start", "end") ? FtFilterKind.AtStart : FtFilterKind.AtEnd);
        return TakeKeywords("entire", "content") ? new(FtFilterKind.EntireContent) : null;
    }

    private FtRangeSyntax ParseRange() => TryParseRange(Grammar.Operators.ParseAdditive)
        ?? throw Scanner.Expected("\"exactly\", \"at least\", \"at most\" or \"from\"");

    private FtUnit ParseUnit() =>
        Scanner.TakeKeyword("words") ? FtUnit.Words
        : Scanner.TakeKeyword("sentences") ? FtUnit.Sentences
        : Scanner.TakeKeyword("paragraphs") ? FtUnit.Paragraphs
        : throw Scanner.Expected("\"words\", \"sentences\" or \"paragraphs\"");

    private bool TakeKeywords(string first, string second)
    {
        if (!Scanner.TakeKeyword(first))
            return false;

        Scanner.ExpectKeyword(second);
        return true;
    }
}
