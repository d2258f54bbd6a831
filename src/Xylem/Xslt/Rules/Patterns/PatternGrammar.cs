using Xylem.Binding;
using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.Xslt;

/// <summary>A pattern is parsed as XPath, of whose grammar it may use only a part.</summary>
internal static class PatternGrammar
{
    public static ExpressionSyntax Parse(XslAttribute pattern, PackageCompiler package)
    {
        ExpressionSyntax syntax;
        try
        {
            syntax = Parser.ParseXPath(pattern.Source, package.Settings.Compiling.Parsing);
        }
        catch (XylemException error) when (error.Is(ErrorCode.XPST0003))
        {
            throw ErrorCode.XTSE0340.Error($"this is no pattern: {error.Message}", error.Location);
        }

        if (Unfiltered(syntax) is not ContextItemSyntax)
            Check(syntax, pattern.Owner.Scope);
        return syntax;
    }

    /// <summary>What the predicates of an expression are applied to.</summary>
    public static ExpressionSyntax Unfiltered(ExpressionSyntax syntax)
    {
        while (syntax is FilterSyntax filter)
            syntax = filter.Input;
        return syntax;
    }

    /// <summary>The operands of a union from left to right, without their parentheses.</summary>
    public static IEnumerable<ExpressionSyntax> Alternatives(ExpressionSyntax pattern)
    {
        for (Stack<ExpressionSyntax> waiting = new([pattern]); waiting.TryPop(out var syntax);)
        {
            if (syntax is BinarySyntax { Operator: BinaryOperator.Union } union)
            {
                waiting.Push(union.Right);
                waiting.Push(union.Left);
            }
            else if (syntax is ParenthesizedSyntax inner)
            {
                waiting.Push(inner.Operand);
            }
            else
            {
                yield return syntax;
            }
        }
    }

    private static void Check(ExpressionSyntax pattern, NamespaceScope prefixes)
    {
        Stack<(ExpressionSyntax Syntax, bool IsFirstStep)> waiting = new([(pattern, true)]);
        while (waiting.TryPop(out var next))
        {
            switch (Unfiltered(next.Syntax))
            {
                case BinarySyntax { Operator: >= BinaryOperator.Union } set:
                    waiting.Push((set.Right, true));
                    waiting.Push((set.Left, true));
                    break;
                case PathSyntax path:
                    waiting.Push((path.Right, false));
                    waiting.Push((path.Left, true));
                    break;
                case ParenthesizedSyntax inner:
                    waiting.Push((inner.Operand, true));
                    break;
                case var step when Fault(step, next.IsFirstStep, prefixes) is { } fault:
                    throw ErrorCode.XTSE0340.Error(fault, step.Position);
            }
        }
    }

    private static string? Fault(ExpressionSyntax step, bool isFirst, NamespaceScope prefixes) => step switch
    {
        AxisStepSyntax { Axis: <= AxisSyntax.DescendantOrSelf or AxisSyntax.Namespace } or RootSyntax => null,
        AxisStepSyntax => "outside its predicates, a pattern can only step downwards",
        VariableReferenceSyntax or FunctionCallSyntax when !isFirst => "this can only be the start of a pattern",
        VariableReferenceSyntax => null,
        FunctionCallSyntax call when !IsAllowed(call, prefixes) =>
            "a pattern can start with no function but doc, id, element-with-id, key or root()",
        FunctionCallSyntax call => call.Arguments.All(IsArgument)
            ? null
            : "the arguments of a function in a pattern must be literals or variables",
        _ => "this expression is no pattern",
    };

    private static bool IsAllowed(FunctionCallSyntax call, NamespaceScope prefixes) =>
        (call.Name.IsNCName
            || (call.Name.Uri ?? prefixes.Require(call.Name.Prefix, call.Position)) == Namespaces.Functions)
        && (call.Name.LocalName, call.Arguments.Count) is ("doc" or "id" or "element-with-id" or "key", _)
            or ("root", 0);

    private static bool IsArgument(ExpressionSyntax syntax) =>
        syntax is VariableReferenceSyntax or StringLiteralSyntax or NumericLiteralSyntax;
}
