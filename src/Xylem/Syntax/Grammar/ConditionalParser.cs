namespace Xylem.Syntax;

/// <summary>The expressions that test and choose: if, some, every, switch, typeswitch and try.</summary>
internal sealed class ConditionalParser(Grammar grammar) : GrammarPart(grammar)
{
    public IfSyntax ParseIf()
    {
        var start = Scanner.ExpectKeyword("if");
        var condition = Grammar.Expressions.ParseBetween("(", ")");
        return new IfSyntax(condition, ParseSingleAfter("then"), ParseSingleAfter("else"), start);
    }

    public QuantifiedSyntax ParseQuantified()
    {
        var start = Scanner.Position;
        var isEvery = Scanner.ExpectEither("every", "some");
        var bindings = ParseSeparated(
            ",", () => new QuantifierBindingSyntax(Grammar.Flwor.ParseVariable(), ParseSingleAfter("in")));
        return new QuantifiedSyntax(isEvery, bindings, ParseSingleAfter("satisfies"), start);
    }

    public SwitchSyntax ParseSwitch()
    {
        RequireXQuery("\"switch\"");
        var start = Scanner.ExpectKeyword("switch");
        var operand = Grammar.Expressions.ParseBetween("(", ")");
        var cases = ParseEach("case", ParseSwitchCase);
        ExpectDefault();
        return new SwitchSyntax(operand, cases, ParseSingleAfter("return"), start);
    }

    public TypeswitchSyntax ParseTypeswitch()
    {
        RequireXQuery("\"typeswitch\"");
        var start = Scanner.ExpectKeyword("typeswitch");
        var operand = Grammar.Expressions.ParseBetween("(", ")");
        var cases = ParseEach("case", ParseTypeswitchCase);
        ExpectDefault();
        var otherwise = new TypeswitchCaseSyntax(Grammar.Names.TryParseVariableName(), [], ParseSingleAfter("return"));
        return new TypeswitchSyntax(operand, cases, otherwise, start);
    }

    public TryCatchSyntax ParseTryCatch()
    {
        RequireXQuery("\"try\"");
        var start = Scanner.ExpectKeyword("try");
        return new TryCatchSyntax(Grammar.Expressions.ParseEnclosed(), ParseEach("catch", ParseCatch), start);
    }

    private SwitchCaseSyntax ParseSwitchCase()
    {
        List<ExpressionSyntax> operands = [ParseSingle()];
        while (Scanner.TakeKeyword("case"))
            operands.Add(ParseSingle());
        return new SwitchCaseSyntax(operands, ParseSingleAfter("return"));
    }

    private TypeswitchCaseSyntax ParseTypeswitchCase()
    {
        var variable = Grammar.Names.TryParseVariableName();
        if (variable is not null)
            Scanner.ExpectKeyword("as");
        var types = ParseSeparated("|", Grammar.Types.ParseSequenceType);
        return new TypeswitchCaseSyntax(variable, types, ParseSingleAfter("return"));
    }

    private CatchClauseSyntax ParseCatch()
    {
        var errors = ParseSeparated("|", () => Grammar.Names.ParseNameTest("the name of an error or \"*\""));
        return new CatchClauseSyntax(errors, Grammar.Expressions.ParseEnclosed());
    }

    /// <summary>Parses one clause or more, each after the same keyword.</summary>
    private List<T> ParseEach<T>(string keyword, Func<T> parseClause)
    {
        Scanner.ExpectKeyword(keyword);
        List<T> clauses = [parseClause()];
        while (Scanner.TakeKeyword(keyword))
            clauses.Add(parseClause());
        return clauses;
    }

    private void ExpectDefault()
    {
        if (!Scanner.TakeKeyword("default"))
            throw Scanner.Expected("\"case\" or \"default\"");
    }
}
