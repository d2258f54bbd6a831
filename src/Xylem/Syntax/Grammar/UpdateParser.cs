namespace Xylem.Syntax;

/// <summary>The productions of the Update Facility.</summary>
internal sealed class UpdateParser(Grammar grammar) : GrammarPart(grammar)
{
    public bool AtExpression => Scanner.Word switch
    {
        "copy" => Scanner.WordIsBefore("$"),
        "invoke" => Scanner.PeekSecondWord() == "updating",
        "replace" => Scanner.PeekSecondWord() is "node" or "value",
        "rename" => Scanner.PeekSecondWord() == "node",
        _ => Scanner.PeekSecondWord() is "node" or "nodes",
    };

    public ExpressionSyntax ParseExpression()
    {
        var keyword = Scanner.Word;
        RequireXQuery($"\"{keyword}\"");
        var start = Scanner.SkipWord();
        if (keyword is not ("copy" or "replace"))
            Scanner.SkipWord();
        return keyword switch
        {
            "insert" => new InsertSyntax(ParseSingle(), ParsePlace(), ParseSingle(), start),
            "delete" => new DeleteSyntax(ParseSingle(), start),
            "replace" => new ReplaceSyntax(TakeValueOf(), ParseSingleAfter("node"), ParseSingleAfter("with"), start),
            "rename" => new RenameSyntax(ParseSingle(), ParseSingleAfter("as"), start),
            "invoke" => new UpdatingCallSyntax(ParseFunction(), ParseList("(", ParseSingle, ")"), start),
            _ => new CopyModifySyntax(
                ParseSeparated(",", ParseCopy), ParseSingleAfter("modify"), ParseSingleAfter("return"), start),
        };
    }

    public ExpressionSyntax ParseTransformWith(ExpressionSyntax source)
    {
        RequireXQuery("\"transform with\"");
        var start = Scanner.ExpectKeyword("transform");
        Scanner.ExpectKeyword("with");
        return new TransformWithSyntax(source, Grammar.Expressions.ParseEnclosed(), start);
    }

    public RevalidationDeclarationSyntax ParseRevalidation(SourcePosition start) =>
        Scanner.Word is "strict" or "lax" or "skip" && Scanner.Word is var mode && Scanner.TakeKeyword(mode)
            ? new(mode, start)
            : throw Scanner.Expected("\"strict\", \"lax\" or \"skip\"");

    private InsertPlaceSyntax ParsePlace()
    {
        if (!Scanner.TakeKeyword("as"))
        {
            return Scanner.TakeKeyword("into") ? InsertPlaceSyntax.Into
                : Scanner.TakeKeyword("before") ? InsertPlaceSyntax.Before
                : Scanner.TakeKeyword("after") ? InsertPlaceSyntax.After
                : throw Scanner.Expected("\"into\", \"as first into\", \"as last into\", \"before\" or \"after\"");
        }

        var place = Scanner.ExpectEither("first", "last") ? InsertPlaceSyntax.AsFirst : InsertPlaceSyntax.AsLast;
        Scanner.ExpectKeyword("into");
        return place;
    }

    private bool TakeValueOf()
    {
        if (!Scanner.TakeKeyword("value"))
            return false;

        Scanner.ExpectKeyword("of");
        return true;
    }

    private ExpressionSyntax ParseFunction() => Grammar.Primaries.TryParsePrimary()
        ?? Grammar.Functions.ParseCallOrReference(Grammar.Names.ParseEQName("a function to invoke"));

    private CopySyntax ParseCopy()
    {
        var variable = Grammar.Names.ParseVariableName();
        Scanner.Expect(":=");
        return new(variable, ParseSingle());
    }
}
