namespace Xylem.Syntax;

/// <summary>MXQuery's <c>forseq</c> clause, the forerunner of the standard's window clause.</summary>
internal sealed class ForseqParser(Grammar grammar) : GrammarPart(grammar)
{
    private static readonly string[] Roles = ["curItem", "position", "prevItem", "nextItem"];
    private static readonly WindowConditionSyntax Always = new(null, null, null, null, null);

    public List<WindowClauseSyntax> ParseClauses()
    {
        RequireXQuery("\"forseq\"");
        Scanner.ExpectKeyword("forseq");
        return ParseSeparated(",", ParseBinding);
    }

    private WindowClauseSyntax ParseBinding()
    {
        var at = Scanner.Position;
        var variable = Grammar.Flwor.ParseVariable();
        var input = ParseSingleAfter("in");
        if (Scanner.Word is not (("tumbling" or "sliding" or "landmark") and var kind))
            return new(true, variable, input, Always, null, false, at) { Form = WindowFormSyntax.Subsequences };

        Scanner.SkipWord();
        Scanner.ExpectKeyword("window");
        var start = ParseVariables("start") with { Condition = ParseSingle() };
        var isForced = Scanner.TakeKeyword("force");
        var end = ParseVariables("end");
        var isNewStart = Scanner.TakeKeyword("newstart");
        end = isNewStart ? end : end with { Condition = ParseSingle() };
        return new(kind != "tumbling", variable, input, start, end, isForced, at)
        {
            Form = kind == "landmark" ? WindowFormSyntax.Landmark : WindowFormSyntax.ByEnd,
            EndsAtNewStart = isNewStart,
        };
    }

    /// <summary>Parses a condition up to and with its <c>when</c>.</summary>
    private WindowConditionSyntax ParseVariables(string keyword)
    {
        Scanner.ExpectKeyword(keyword);
        var names = new Name?[Roles.Length];
        for (var hasMore = Scanner.Word != "when"; hasMore; hasMore = Scanner.Take(","))
        {
            var role = Array.IndexOf(Roles, Scanner.Word);
            if (role < 0)
                throw Scanner.Expected("\"position\", \"curItem\", \"prevItem\", \"nextItem\" or \"when\"");
            if (names[role] is not null)
                throw Scanner.Error($"the condition has \"{Roles[role]}\" twice");

            Scanner.SkipWord();
            names[role] = Grammar.Names.ParseVariableName();
        }

        Scanner.ExpectKeyword("when");
        return new(names[0], names[1], names[2], names[3], null);
    }
}
