namespace Xylem.Syntax;

/// <summary>Paths and their steps, with the abbreviations expanded.</summary>
internal sealed class PathParser(Grammar grammar) : GrammarPart(grammar)
{
    /// <summary>The constraint leading-lone-slash: whatever can start a step after "/" does start one.</summary>
    private bool AtStep => Scanner.Next switch
    {
        '*' or '@' or '.' or '$' or '(' or '[' or '?' or '%' or '`' or '"' or '\'' or (>= '0' and <= '9') => true,
        '<' => IsXQuery && Scanner.PeekRaw(1) is not ('<' or '='),
        _ => Grammar.Names.AtName,
    };

    public ExpressionSyntax ParsePath()
    {
        var path = Scanner.At("/") ? ParseRoot() : ParseStep();
        while (Scanner.At("/"))
        {
            var position = Scanner.Position;
            if (Scanner.Take("//"))
                path = new PathSyntax(path, AnyNode(AxisSyntax.DescendantOrSelf, [], position), position);
            else
                Scanner.Expect("/");
            path = new PathSyntax(path, ParseStepAfterSlash(), position);
        }

        return path;
    }

    /// <summary>Gives the root, and takes the slash only if it is a path on its own.</summary>
    private RootSyntax ParseRoot()
    {
        var start = Scanner.Expect("/");
        if (Scanner.At("/") || AtStep)
            Scanner.Offset = start.Offset;
        return new RootSyntax(start);
    }

    private ExpressionSyntax ParseStepAfterSlash() => AtStep ? ParseStep() : throw Scanner.Expected("a step");

    private ExpressionSyntax ParseStep()
    {
        var start = Scanner.Position;
        if (Scanner.Take(".."))
            return AnyNode(AxisSyntax.Parent, ParsePredicates(), start);
        if (Scanner.Take("@"))
            return Step(AxisSyntax.Attribute, ParseNodeTest(), start);
        if (Grammar.Names.AtName && Scanner.WordIsBefore("::"))
            return Step(ParseAxis(), ParseNodeTest(), start);
        if (Grammar.KindTests.TryParseKindTest() is { } kindTest)
            return Step(DefaultAxis(kindTest), kindTest, start);
        if (Grammar.Primaries.TryParsePrimary() is { } primary)
            return Grammar.Primaries.ParsePostfixes(primary);
        if (Grammar.Expressions.AtKeywordExpression)
            throw Scanner.Error($"this \"{Scanner.Word}\" expression is an operand, so it must be in parentheses");

        var test = Grammar.Names.ParseNameTest("an expression");
        return test is NameTestSyntax { Name: var name } && Scanner.Next is '(' or '#'
            ? Grammar.Primaries.ParsePostfixes(Grammar.Functions.ParseCallOrReference(name))
            : Step(AxisSyntax.Child, test, start);
    }

    private AxisSyntax ParseAxis()
    {
        var axis = Scanner.Word switch
        {
            "child" => AxisSyntax.Child,
            "descendant" => AxisSyntax.Descendant,
            "attribute" => AxisSyntax.Attribute,
            "self" => AxisSyntax.Self,
            "descendant-or-self" => AxisSyntax.DescendantOrSelf,
            "following-sibling" => AxisSyntax.FollowingSibling,
            "following" => AxisSyntax.Following,
            "parent" => AxisSyntax.Parent,
            "ancestor" => AxisSyntax.Ancestor,
            "preceding-sibling" => AxisSyntax.PrecedingSibling,
            "preceding" => AxisSyntax.Preceding,
            "ancestor-or-self" => AxisSyntax.AncestorOrSelf,
            "namespace" => IsXQuery ? throw Scanner.Error("XQuery has no namespace axis") : AxisSyntax.Namespace,
            var other => throw Scanner.Error($"there is no axis named {Errors.Quote(other)}"),
        };
        Scanner.SkipWord();
        Scanner.Expect("::");
        return axis;
    }

    private AxisSyntax DefaultAxis(KindTestSyntax test) => test switch
    {
        AttributeTestSyntax or SchemaAttributeTestSyntax => AxisSyntax.Attribute,
        NamespaceNodeTestSyntax when IsXQuery => throw ErrorCode.XQST0134.Error(
            "namespace-node() without an axis uses the namespace axis, which XQuery does not have", test.Position),
        NamespaceNodeTestSyntax => AxisSyntax.Namespace,
        _ => AxisSyntax.Child,
    };

    private NodeTestSyntax ParseNodeTest() =>
        Grammar.KindTests.TryParseKindTest() ?? Grammar.Names.ParseNameTest("a name, \"*\" or a kind test");

    private AxisStepSyntax Step(AxisSyntax axis, NodeTestSyntax test, SourcePosition start) =>
        new(axis, test, ParsePredicates(), start);

    private static AxisStepSyntax AnyNode(AxisSyntax axis, List<ExpressionSyntax> predicates, SourcePosition start) =>
        new(axis, new AnyKindTestSyntax(start), predicates, start);

    private List<ExpressionSyntax> ParsePredicates()
    {
        List<ExpressionSyntax> predicates = [];
        while (Scanner.At("["))
            predicates.Add(Grammar.Expressions.ParseBetween("[", "]"));
        return predicates;
    }
}
