namespace Xylem.Syntax;

/// <summary>Primary expressions, and the predicates, arguments and lookups that follow them.</summary>
internal sealed class PrimaryParser(Grammar grammar) : GrammarPart(grammar)
{
    /// <summary>Parses any primary but a static call or a function reference, which start as a step does.</summary>
    public ExpressionSyntax? TryParsePrimary()
    {
        if (Grammar.Literals.AtNumber || Grammar.Literals.AtString)
            return Grammar.Literals.ParseLiteral();

        var start = Scanner.Position;
        return Scanner.Next switch
        {
            '$' => new VariableReferenceSyntax(Grammar.Names.ParseVariableName(), start),
            '(' => ParseParenthesized(),
            '.' => new ContextItemSyntax(Scanner.Expect(".")),
            '[' => new SquareArraySyntax(ParseList("[", ParseSingle, "]"), start),
            '?' => ParseLookup(new ContextItemSyntax(start)),
            '%' => Grammar.Functions.ParseInlineFunction(),
            '<' => Grammar.DirectConstructors.ParseConstructor(),
            '`' when Scanner.At("``[") => Grammar.ComputedConstructors.ParseStringConstructor(),
            _ => TryParseKeywordPrimary(),
        };
    }

    public ExpressionSyntax ParsePostfixes(ExpressionSyntax input)
    {
        while (Scanner.Next is '[' or '(' or '?')
        {
            var position = Scanner.Position;
            input = Scanner.Next switch
            {
                '[' => new FilterSyntax(input, Grammar.Expressions.ParseBetween("[", "]"), position),
                '(' => new DynamicCallSyntax(input, Grammar.Functions.ParseArguments(), position),
                _ => ParseLookup(input),
            };
        }

        return input;
    }

    public ExpressionSyntax ParseParenthesized()
    {
        var start = Scanner.Position;
        return Grammar.Expressions.ParseOptionalBetween("(", ")") is { } operand
            ? new ParenthesizedSyntax(operand, start)
            : new SequenceSyntax([], start);
    }

    private ExpressionSyntax? TryParseKeywordPrimary() => Scanner.Word switch
    {
        "function" when Scanner.WordIsBefore("(") => Grammar.Functions.ParseInlineFunction(),
        "map" when Scanner.WordIsBefore("{") => ParseMap(),
        "array" when Scanner.WordIsBefore("{") => ParseCurlyArray(),
        "ordered" or "unordered" when Scanner.WordIsBefore("{") => ParseOrdering(),
        "document" or "element" or "attribute" or "namespace" or "text" or "comment" or "processing-instruction" =>
            Grammar.ComputedConstructors.TryParseNodeConstructor(),
        _ => null,
    };

    private MapConstructorSyntax ParseMap()
    {
        var start = Scanner.ExpectKeyword("map");
        return new MapConstructorSyntax(ParseList("{", ParseMapEntry, "}"), start);
    }

    private MapEntrySyntax ParseMapEntry()
    {
        var key = ParseSingle();
        if (Scanner.At(":=") || !Scanner.Take(":"))
            throw Scanner.Expected("\":\" between the key and its value");
        return new MapEntrySyntax(key, ParseSingle());
    }

    private CurlyArraySyntax ParseCurlyArray()
    {
        var start = Scanner.ExpectKeyword("array");
        return new CurlyArraySyntax(Grammar.Expressions.ParseEnclosed(), start);
    }

    private OrderingSyntax ParseOrdering()
    {
        RequireXQuery($"\"{Scanner.Word}\"");
        var start = Scanner.Position;
        var isOrdered = Scanner.ExpectEither("ordered", "unordered");
        return new OrderingSyntax(isOrdered, Grammar.Expressions.ParseEnclosed(), start);
    }

    private LookupSyntax ParseLookup(ExpressionSyntax input)
    {
        var position = Scanner.Expect("?");
        return new LookupSyntax(input, Scanner.Take("*") ? null : ParseKey(), position);
    }

    private ExpressionSyntax ParseKey()
    {
        const string What = "a name, an integer, \"*\" or \"(\" after \"?\"";
        var start = Scanner.Position;
        if (Scanner.At("("))
            return ParseParenthesized();
        return Grammar.Names.AtName
            ? new StringLiteralSyntax(Grammar.Names.ParseNCName(What), start)
            : Grammar.Literals.ParseInteger(What);
    }
}
