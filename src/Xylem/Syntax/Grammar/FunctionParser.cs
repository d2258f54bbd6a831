using System.Globalization;

namespace Xylem.Syntax;

/// <summary>Calls, function references, inline functions, and the parts of a signature.</summary>
internal sealed class FunctionParser(Grammar grammar) : GrammarPart(grammar)
{
    /// <summary>The constraint reserved-function-names.</summary>
    public static void RequireUnreserved(Name name)
    {
        if (name.IsNCName && name.LocalName is "array" or "attribute" or "comment" or "document-node" or "element"
            or "empty-sequence" or "function" or "if" or "item" or "map" or "namespace-node" or "node"
            or "processing-instruction" or "schema-attribute" or "schema-element" or "switch" or "text" or "typeswitch")
        {
            throw ErrorCode.XPST0003.Error(
                $"\"{name}\" is reserved, and cannot name a function without a prefix", name.Position);
        }
    }

    /// <summary>Parses what follows the name in <c>name(arguments)</c> or <c>name#arity</c>.</summary>
    public ExpressionSyntax ParseCallOrReference(Name name)
    {
        RequireUnreserved(name);
        if (!Scanner.Take("#"))
            return new FunctionCallSyntax(name, ParseArguments(), name.Position);

        var literal = Grammar.Literals.ParseInteger("the number of arguments");
        return int.TryParse(literal.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var arity)
            ? new NamedFunctionReferenceSyntax(name, arity, name.Position)
            : throw ErrorCode.FOAR0002.Error($"the arity {Errors.Quote(literal.Text)} is too large", literal.Position);
    }

    /// <summary>Parses what follows <c>=></c>.</summary>
    public ExpressionSyntax ParseArrowCall(ExpressionSyntax input)
    {
        var start = Scanner.Position;
        if (Scanner.Next is not ('$' or '('))
        {
            var name = Grammar.Names.ParseEQName("a function name, a variable or \"(\" after \"=>\"");
            return new FunctionCallSyntax(name, ParseArgumentsAfter(input), start);
        }

        var function = Scanner.At("$")
            ? new VariableReferenceSyntax(Grammar.Names.ParseVariableName(), start)
            : Grammar.Primaries.ParseParenthesized();
        return new DynamicCallSyntax(function, ParseArgumentsAfter(input), start);
    }

    public List<ExpressionSyntax> ParseArguments() => ParseList("(", ParseArgument, ")");

    public InlineFunctionSyntax ParseInlineFunction()
    {
        var start = Scanner.Position;
        var annotations = ParseAnnotations();
        Scanner.ExpectKeyword("function");
        var parameters = ParseParameters();
        var returnType = Grammar.Types.TryParseTypeDeclaration();
        var body = Grammar.Expressions.ParseEnclosed();
        return new InlineFunctionSyntax(annotations, parameters, returnType, body, start);
    }

    public List<VariableSyntax> ParseParameters() => ParseList("(", ParseTypedVariable, ")");

    public VariableSyntax ParseTypedVariable() =>
        new(Grammar.Names.ParseVariableName(), Grammar.Types.TryParseTypeDeclaration());

    public List<AnnotationSyntax> ParseAnnotations()
    {
        List<AnnotationSyntax> annotations = [];
        while (Scanner.At("%"))
            annotations.Add(ParseAnnotation());
        return annotations;
    }

    private AnnotationSyntax ParseAnnotation()
    {
        RequireXQuery("an annotation");
        Scanner.Expect("%");
        var name = Grammar.Names.ParseEQName("the name of an annotation");
        if (!Scanner.At("("))
            return new AnnotationSyntax(name, []);

        var start = Scanner.Expect("(");
        var values = ParseSeparated(",", Grammar.Literals.ParseLiteral);
        Scanner.Close(")", start);
        return new AnnotationSyntax(name, values);
    }

    private List<ExpressionSyntax> ParseArgumentsAfter(ExpressionSyntax first)
    {
        var arguments = ParseArguments();
        arguments.Insert(0, first);
        return arguments;
    }

    private ExpressionSyntax ParseArgument()
    {
        var start = Scanner.Position;
        if (Scanner.Take("?") && Scanner.Next is ',' or ')')
            return new ArgumentPlaceholderSyntax(start);

        // Any other question mark starts a unary lookup.
        Scanner.Offset = start.Offset;
        return ParseSingle();
    }
}
