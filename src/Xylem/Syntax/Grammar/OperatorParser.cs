namespace Xylem.Syntax;

/// <summary>The infix operators from <c>or</c> to <c>except</c>, parsed by precedence climbing.</summary>
internal sealed class OperatorParser(Grammar grammar) : GrammarPart(grammar)
{
    private enum Precedence
    {
        None,
        Or,
        And,
        Comparison,
        Contains,
        Concat,
        Range,
        Additive,
        Multiplicative,
        Union,
        Intersect,
    }

    public ExpressionSyntax ParseOperators() => ParseAbove(Precedence.None);

    public ExpressionSyntax ParseAdditive() => ParseAbove(Precedence.Range);

    public ExpressionSyntax ParseUnion() => ParseAbove(Precedence.Multiplicative);

    /// <summary>Tells whether a word can go on with an expression as an operator.</summary>
    public static bool IsOperatorKeyword(string word) =>
        FindKeyword(word).Precedence != Precedence.None || word is "instance" or "treat" or "castable" or "cast";

    /// <summary>Parses an operand, and all that follows it with operators that bind tighter than the floor.</summary>
    private ExpressionSyntax ParseAbove(Precedence floor)
    {
        var left = Grammar.Operands.ParseOperand();
        while (Peek() is var infix && infix.Precedence > floor)
        {
            left = infix.Precedence switch
            {
                Precedence.Or or Precedence.And or Precedence.Concat => ParseChain(left, infix),
                Precedence.Contains => ParseContains(left),
                _ => ParseBinary(left, infix),
            };
        }

        return left;
    }

    private ExpressionSyntax ParseChain(ExpressionSyntax first, Infix infix)
    {
        var position = Scanner.Position;
        List<ExpressionSyntax> operands = [first];
        while (Peek().Precedence == infix.Precedence)
            operands.Add(ParseRightOperand(infix));
        return infix.Precedence switch
        {
            Precedence.Or => new OrSyntax(operands, position),
            Precedence.And => new AndSyntax(operands, position),
            _ => new StringConcatSyntax(operands, position),
        };
    }

    private ContainsTextSyntax ParseContains(ExpressionSyntax left)
    {
        var search = new FullTextParser(Grammar).ParseContains(left);
        return Peek().Precedence >= Precedence.Contains
            ? throw Scanner.Error($"\"{Peek().Token}\" cannot follow \"contains text\" without parentheses")
            : search;
    }

    private BinarySyntax ParseBinary(ExpressionSyntax left, Infix infix)
    {
        var position = Scanner.Position;
        var right = ParseRightOperand(infix);
        if (infix.Precedence is Precedence.Comparison or Precedence.Range && Peek().Precedence == infix.Precedence)
            throw Scanner.Error($"\"{Peek().Token}\" cannot follow \"{infix.Token}\" without parentheses");
        return new BinarySyntax(infix.Operator, left, right, position);
    }

    private ExpressionSyntax ParseRightOperand(Infix infix)
    {
        Scanner.Expect(infix.Token);
        return ParseAbove(infix.Precedence);
    }

    private Infix Peek() => (Scanner.Next, Scanner.PeekRaw(1)) switch
    {
        ('=', not '>') => new("=", Precedence.Comparison, BinaryOperator.GeneralEqual),
        ('!', '=') => new("!=", Precedence.Comparison, BinaryOperator.GeneralNotEqual),
        ('<', '=') => new("<=", Precedence.Comparison, BinaryOperator.GeneralLessOrEqual),
        ('<', '<') => new("<<", Precedence.Comparison, BinaryOperator.Precedes),
        ('<', _) => new("<", Precedence.Comparison, BinaryOperator.GeneralLess),
        ('>', '=') => new(">=", Precedence.Comparison, BinaryOperator.GeneralGreaterOrEqual),
        ('>', '>') => new(">>", Precedence.Comparison, BinaryOperator.Follows),
        ('>', _) => new(">", Precedence.Comparison, BinaryOperator.GeneralGreater),
        ('|', '|') => new("||", Precedence.Concat),
        ('|', _) => new("|", Precedence.Union, BinaryOperator.Union),
        ('+', _) => new("+", Precedence.Additive, BinaryOperator.Add),
        ('-', _) => new("-", Precedence.Additive, BinaryOperator.Subtract),
        ('*', _) => new("*", Precedence.Multiplicative, BinaryOperator.Multiply),
        _ => FindKeyword(Scanner.Word),
    };

    private static Infix FindKeyword(string word) => word switch
    {
        "or" => new(word, Precedence.Or),
        "and" => new(word, Precedence.And),
        "eq" => new(word, Precedence.Comparison, BinaryOperator.ValueEqual),
        "ne" => new(word, Precedence.Comparison, BinaryOperator.ValueNotEqual),
        "lt" => new(word, Precedence.Comparison, BinaryOperator.ValueLess),
        "le" => new(word, Precedence.Comparison, BinaryOperator.ValueLessOrEqual),
        "gt" => new(word, Precedence.Comparison, BinaryOperator.ValueGreater),
        "ge" => new(word, Precedence.Comparison, BinaryOperator.ValueGreaterOrEqual),
        "is" => new(word, Precedence.Comparison, BinaryOperator.Is),
        "contains" => new(word, Precedence.Contains),
        "to" => new(word, Precedence.Range, BinaryOperator.Range),
        "div" => new(word, Precedence.Multiplicative, BinaryOperator.Divide),
        "idiv" => new(word, Precedence.Multiplicative, BinaryOperator.IntegerDivide),
        "mod" => new(word, Precedence.Multiplicative, BinaryOperator.Modulo),
        "union" => new(word, Precedence.Union, BinaryOperator.Union),
        "intersect" => new(word, Precedence.Intersect, BinaryOperator.Intersect),
        "except" => new(word, Precedence.Intersect, BinaryOperator.Except),
        _ => new(word, Precedence.None),
    };

    /// <summary>An operator in the text. Those that form chains are told apart by their precedence alone.</summary>
    private readonly record struct Infix(string Token, Precedence Precedence, BinaryOperator Operator = default);
}
