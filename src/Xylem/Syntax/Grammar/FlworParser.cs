namespace Xylem.Syntax;

/// <summary>FLWOR expressions, and the simpler <c>for</c> and <c>let</c> of XPath.</summary>
internal sealed class FlworParser(Grammar grammar) : GrammarPart(grammar)
{
    public FlworSyntax ParseFlwor()
    {
        var start = Scanner.Position;
        List<ClauseSyntax> clauses = [];
        do
        {
            ParseClause(clauses);
        }
        while (IsXQuery && Scanner.Word != "return");

        return new FlworSyntax(clauses, ParseSingleAfter("return"), start);
    }

    /// <summary>Parses the variable of a clause or a quantifier, which only XQuery lets have a type.</summary>
    public VariableSyntax ParseVariable()
    {
        var name = Grammar.Names.ParseVariableName();
        if (Scanner.Word == "as")
            RequireXQuery("a type for this variable");
        return new VariableSyntax(name, Grammar.Types.TryParseTypeDeclaration());
    }

    private void ParseClause(List<ClauseSyntax> clauses)
    {
        var start = Scanner.Position;
        if (Scanner.TakeKeyword("for"))
        {
            if (Scanner.Word is "tumbling" or "sliding" or "landmark")
                clauses.Add(ParseWindow(start));
            else
                clauses.AddRange(ParseSeparated(",", ParseForBinding));
        }
        else if (Scanner.Word == "forseq")
            clauses.AddRange(new ForseqParser(Grammar).ParseClauses());
        else if (Scanner.TakeKeyword("let"))
            clauses.AddRange(ParseSeparated(",", ParseLetBinding));
        else if (Scanner.TakeKeyword("where"))
            clauses.Add(new WhereClauseSyntax(ParseSingle(), start));
        else if (Scanner.TakeKeyword("count"))
            clauses.Add(new CountClauseSyntax(Grammar.Names.ParseVariableName(), start));
        else if (Scanner.Word == "group")
            clauses.Add(ParseGroupBy());
        else if (Scanner.Word is "order" or "stable")
            clauses.Add(ParseOrderBy());
        else
            throw Scanner.Expected("\"return\" or another clause");
    }

    private ForClauseSyntax ParseForBinding()
    {
        var variable = ParseVariable();
        if (Scanner.Word is "allowing" or "at")
            RequireXQuery($"\"{Scanner.Word}\"");

        var allowsEmpty = Scanner.TakeKeyword("allowing");
        if (allowsEmpty)
            Scanner.ExpectKeyword("empty");
        var (position, score) = (TryParseVariableAfter("at"), TryParseVariableAfter("score"));
        return new ForClauseSyntax(variable, allowsEmpty, position, ParseSingleAfter("in")) { ScoreVariable = score };
    }

    private LetClauseSyntax ParseLetBinding()
    {
        var score = TryParseVariableAfter("score");
        var variable = score is { } name ? new VariableSyntax(name, null) : ParseVariable();
        var position = Scanner.Expect(":=");
        return new LetClauseSyntax(variable, score is null ? ParseSingle() : new ScoreSyntax(ParseSingle(), position));
    }

    private WindowClauseSyntax ParseWindow(SourcePosition start)
    {
        RequireXQuery("a window clause");
        var isLandmark = Scanner.TakeKeyword("landmark");
        var isSliding = isLandmark || Scanner.ExpectEither("sliding", "tumbling");
        Scanner.ExpectKeyword("window");
        var variable = ParseVariable();
        var input = ParseSingleAfter("in");
        var startCondition = ParseWindowCondition("start");
        var onlyEnd = Scanner.TakeKeyword("only");
        var endCondition = isSliding || onlyEnd || Scanner.Word == "end" ? ParseWindowCondition("end") : null;
        return new WindowClauseSyntax(isSliding, variable, input, startCondition, endCondition, onlyEnd, start)
        {
            Form = isLandmark ? WindowFormSyntax.Landmark : WindowFormSyntax.Standard,
        };
    }

    private WindowConditionSyntax ParseWindowCondition(string keyword)
    {
        Scanner.ExpectKeyword(keyword);
        return new WindowConditionSyntax(
            Grammar.Names.TryParseVariableName(),
            TryParseVariableAfter("at"),
            TryParseVariableAfter("previous"),
            TryParseVariableAfter("next"),
            ParseSingleAfter("when"));
    }

    private GroupByClauseSyntax ParseGroupBy()
    {
        var start = Scanner.ExpectKeyword("group");
        Scanner.ExpectKeyword("by");
        return new GroupByClauseSyntax(ParseSeparated(",", ParseGroupingSpec), start);
    }

    private GroupingSpecSyntax ParseGroupingSpec()
    {
        var variable = ParseVariable();
        var value = Scanner.Take(":=") ? ParseSingle() : null;
        if (value is null && variable.Type is not null)
            throw Scanner.Expected("\":=\"");
        return new GroupingSpecSyntax(variable, value, TryParseCollation());
    }

    private OrderByClauseSyntax ParseOrderBy()
    {
        var start = Scanner.Position;
        var isStable = Scanner.TakeKeyword("stable");
        Scanner.ExpectKeyword("order");
        Scanner.ExpectKeyword("by");
        return new OrderByClauseSyntax(isStable, ParseSeparated(",", ParseOrderSpec), start);
    }

    private OrderSpecSyntax ParseOrderSpec()
    {
        var key = ParseSingle();
        var isDescending = !Scanner.TakeKeyword("ascending") && Scanner.TakeKeyword("descending");
        bool? emptyGreatest = Scanner.TakeKeyword("empty") ? Scanner.ExpectEither("greatest", "least") : null;
        return new OrderSpecSyntax(key, isDescending, emptyGreatest, TryParseCollation());
    }

    private UriSyntax? TryParseCollation() => Scanner.TakeKeyword("collation") ? Grammar.Literals.ParseUri() : null;

    private Name? TryParseVariableAfter(string keyword) =>
        Scanner.TakeKeyword(keyword) ? Grammar.Names.ParseVariableName() : null;
}
