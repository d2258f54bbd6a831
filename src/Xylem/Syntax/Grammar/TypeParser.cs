namespace Xylem.Syntax;

/// <summary>Sequence types and item types.</summary>
internal sealed class TypeParser(Grammar grammar) : GrammarPart(grammar)
{
    /// <summary>Parses <c>as SequenceType</c>.</summary>
    public SequenceTypeSyntax? TryParseTypeDeclaration()
    {
        var type = Scanner.TakeKeyword("as") ? ParseSequenceType() : null;
        return type?.Occurrence == OccurrenceSyntax.ZeroOrMore && Scanner.At("*")
            ? throw Scanner.Error("the occurrence indicator \"**\" needs continuous mode (-cm)")
            : type;
    }

    public Name ParseTypeName() => Grammar.Names.ParseEQName("the name of a type");

    public SequenceTypeSyntax ParseSequenceType()
    {
        var start = Scanner.Position;
        return Scanner.Word == "empty-sequence" && Scanner.WordIsBefore("(")
            ? new SequenceTypeSyntax(ParseAnyItemType(), OccurrenceSyntax.Zero, start)
            : new SequenceTypeSyntax(ParseItemType(), ParseOccurrence(), start);
    }

    public ItemTypeSyntax ParseItemType() => Grammar.Brackets.Enter(this, static parser => parser.ParseNestedType());

    private ItemTypeSyntax ParseNestedType()
    {
        if (Scanner.At("%"))
            return ParseFunctionType();
        if (!Scanner.WordIsBefore("("))
            return new AtomicTypeSyntax(Grammar.Names.ParseEQName("a type"));

        return Scanner.Word switch
        {
            "" => ParseParenthesizedType(),
            "item" => ParseAnyItemType(),
            "function" => ParseFunctionType(),
            "map" => ParseMapType(),
            "array" => ParseArrayType(),
            var word => new NodeTypeSyntax(
                Grammar.KindTests.TryParseKindTest()
                ?? throw Scanner.Error($"there is no item type {Errors.Quote($"{word}()")}")),
        };
    }

    /// <summary>The constraint occurrence-indicators: after a type, none of these signs is an operator.</summary>
    private OccurrenceSyntax ParseOccurrence()
    {
        if (Scanner.Take("?"))
            return OccurrenceSyntax.ZeroOrOne;
        if (Grammar.IsContinuous && Scanner.Take("**"))
            return OccurrenceSyntax.Endless;
        if (Scanner.Take("*"))
            return OccurrenceSyntax.ZeroOrMore;
        return Scanner.Take("+") ? OccurrenceSyntax.OneOrMore : OccurrenceSyntax.ExactlyOne;
    }

    private ItemTypeSyntax ParseParenthesizedType()
    {
        var open = Scanner.Expect("(");
        return Close(ParseItemType(), open);
    }

    private ItemTypeSyntax ParseAnyItemType() => Close(new AnyItemTypeSyntax(Scanner.SkipWord()), Scanner.Expect("("));

    private ItemTypeSyntax ParseFunctionType()
    {
        var start = Scanner.Position;
        var annotations = Grammar.Functions.ParseAnnotations();
        Scanner.ExpectKeyword("function");
        var open = Scanner.Expect("(");
        if (Scanner.Take("*"))
            return Close(new AnyFunctionTypeSyntax(annotations, start), open);

        var parameters = Scanner.At(")") ? [] : ParseSeparated(",", ParseSequenceType);
        Scanner.Close(")", open);
        Scanner.ExpectKeyword("as");
        return new FunctionTypeSyntax(annotations, parameters, ParseSequenceType(), start);
    }

    private ItemTypeSyntax ParseMapType()
    {
        var start = Scanner.ExpectKeyword("map");
        var open = Scanner.Expect("(");
        if (Scanner.Take("*"))
            return Close(new AnyMapTypeSyntax(start), open);

        var keyType = Grammar.Names.ParseEQName("\"*\" or the type of the keys");
        Scanner.Expect(",");
        return Close(new MapTypeSyntax(keyType, ParseSequenceType(), start), open);
    }

    private ItemTypeSyntax ParseArrayType()
    {
        var start = Scanner.ExpectKeyword("array");
        var open = Scanner.Expect("(");
        return Scanner.Take("*")
            ? Close(new AnyArrayTypeSyntax(start), open)
            : Close(new ArrayTypeSyntax(ParseSequenceType(), start), open);
    }

    private ItemTypeSyntax Close(ItemTypeSyntax type, SourcePosition open)
    {
        Scanner.Close(")", open);
        return type;
    }
}
