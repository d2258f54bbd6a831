namespace Xylem.Syntax;

/// <summary>The productions of the Scripting Extension, with the spellings of its 2008 draft.</summary>
internal sealed class ScriptParser(Grammar grammar) : GrammarPart(grammar)
{
    /// <summary>Whether a word that only scripts put in a declaration is next.</summary>
    public bool AtQualifier => Scanner.Word is "assignable" or "unassignable" or "constant" or "sequential" or "simple";

    private bool AtBlockDeclaration => Scanner.Word == "declare" && Scanner.WordIsBefore("$");

    public Func<Grammar, ExpressionSyntax>? FindExpression() => Scanner.Word switch
    {
        "block" when Scanner.WordIsBefore("{") => static g => g.Scripts.ParseBlockExpression(),
        "while" when Scanner.WordIsBefore("(") => static g => g.Scripts.ParseWhile(),
        "exit" when Scanner.PeekSecondWord() is "returning" or "with" => static g => g.Scripts.ParseExit(),
        "set" when Scanner.WordIsBefore("$") => static g => g.Scripts.ParseAssignment(),
        "declare" when AtBlockDeclaration =>
            throw Scanner.Error("a local variable is declared at the start of a block: block { declare $x := 1; ... }"),
        "" when IsAtAssignment() => static g => g.Scripts.ParseAssignment(),
        _ => null,
    };

    /// <summary>Parses from the first semicolon on. The last one may be left out.</summary>
    public ApplySyntax ParseApply(ExpressionSyntax first, SourcePosition start)
    {
        List<ExpressionSyntax> operands = [first];
        while (Scanner.Take(";") && Scanner.Next is not ('\0' or ')' or '}' or ']'))
            operands.Add(Grammar.Expressions.ParseConcatExpr());
        return new ApplySyntax(operands, start);
    }

    public BlockSyntax ParseBlock()
    {
        var start = Scanner.Expect("{");
        List<BlockVariableSyntax> variables = [];
        while (AtBlockDeclaration)
        {
            Scanner.SkipWord();
            variables.AddRange(ParseSeparated(",", ParseBlockVariable));
            Scanner.Expect(";");
        }

        var body = Scanner.At("}") ? new SequenceSyntax([], start) : Grammar.Expressions.ParseExpr();
        Scanner.Close("}", start);
        return new BlockSyntax(variables, body, start);
    }

    /// <summary>Reads the qualifier of a declaration, and the keyword after it. Only "constant" has none.</summary>
    public string ParseQualifier()
    {
        var qualifier = Scanner.Word;
        Scanner.SkipWord();
        if (qualifier != "constant")
            Scanner.ExpectKeyword(qualifier is "sequential" or "simple" ? "function" : "variable");
        return qualifier;
    }

    private bool IsAtAssignment()
    {
        if (Scanner.Next != '$')
            return false;

        var start = Scanner.Offset;
        Grammar.Names.ParseVariableName();
        var found = Scanner.At(":=");
        Scanner.Offset = start;
        return found;
    }

    private BlockVariableSyntax ParseBlockVariable() =>
        new(Grammar.Functions.ParseTypedVariable(), Scanner.Take(":=") ? ParseSingle() : null);

    private BlockSyntax ParseBlockExpression()
    {
        var start = Scanner.SkipWord();
        return ParseBlock() with { Position = start };
    }

    private WhileSyntax ParseWhile()
    {
        var start = Scanner.SkipWord();
        return new WhileSyntax(Grammar.Expressions.ParseBetween("(", ")"), ParseBlock(), start);
    }

    private ExitSyntax ParseExit()
    {
        var start = Scanner.SkipWord();
        Scanner.SkipWord();
        return new ExitSyntax(ParseSingle(), start);
    }

    private AssignmentSyntax ParseAssignment()
    {
        var start = Scanner.Position;
        Scanner.TakeKeyword("set");
        var target = Grammar.Names.ParseVariableName();
        Scanner.Expect(":=");
        return new AssignmentSyntax(target, ParseSingle(), start);
    }
}
