using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>
/// Binds score variables. A score is an expression of its own, derived from the searches that are written in the
/// scored one, so that values carry no scores and other queries pay nothing for them.
/// </summary>
internal sealed class ScoreBinder(ExpressionBinder binder, SourcePosition at)
{
    private NumericLiteralSyntax Zero => new(NumericKind.Double, "0e0", at);

    /// <summary>The score of a whole expression, for <c>let score</c>.</summary>
    public Plan BindValue(ExpressionSyntax scored, Scope scope)
    {
        FullTextBinder.RequireFeature(binder.Module, at);
        var score = OfValue(scored);

        // The expression has its static errors, whatever the score uses of it.
        binder.Bind(scored, scope);
        return Check.Of(binder.Bind(score ?? Zero, scope), ItemType.Double.One, "a score");
    }

    /// <summary>The score of one item of an expression, or of none, for <c>for ... score</c>.</summary>
    public Plan BindItem(ExpressionSyntax scored, Plan item, Scope scope)
    {
        FullTextBinder.RequireFeature(binder.Module, at);
        var score = new PathBinder(binder).BindMapping(item, OfItem(scored) ?? Zero, scope);
        var scoreOrZero = new ItemAt(new SequenceOf([score, new Constant(Item.Double(0))]), Constant.Of(1));
        return Check.Of(scoreOrZero, ItemType.Double.One, "a score");
    }

    // Each of these two gives null for an expression that has no search to score.
    private ExpressionSyntax? OfValue(ExpressionSyntax syntax) => StackGuard.IsLow
        ? StackGuard.Continue(syntax, OfValue)
        : syntax switch
        {
            ContainsTextSyntax search => search with { IsScored = true },
            ParenthesizedSyntax inner => OfValue(inner.Operand),
            OrSyntax or => Combine("max", or.Operands.Select(OfValue)),
            SequenceSyntax sequence => Combine("max", sequence.Items.Select(OfValue)),
            AndSyntax and =>
                Combine("avg", and.Operands.Select(OfValue)) is { } mean ? new IfSyntax(and, mean, Zero, at) : null,
            IfSyntax choice when (OfValue(choice.Then), OfValue(choice.Else)) is var (first, second) =>
                (first ?? second) is null ? null : choice with { Then = first ?? Zero, Else = second ?? Zero },
            FlworSyntax flwor => OfValue(flwor.Return) is { } each ? Best(flwor with { Return = each }) : null,
            PathSyntax path when OfValue(path.Right) is { } each && OfItem(path.Right) is null =>
                BestOf(path.Left, each),
            SimpleMapSyntax map => BestOf(map.Left, OfValue(map.Right)),
            _ => BestOf(syntax, OfItem(syntax)),
        };

    /// <summary>The score of the context item, which is taken to be an item of the expression.</summary>
    private ExpressionSyntax? OfItem(ExpressionSyntax syntax) => StackGuard.IsLow
        ? StackGuard.Continue(syntax, OfItem)
        : syntax switch
        {
            ParenthesizedSyntax inner => OfItem(inner.Operand),
            AxisStepSyntax step => Combine("avg", step.Predicates.Select(OfValue)),
            FilterSyntax filter => Combine("avg", [OfItem(filter.Input), OfValue(filter.Predicate)]),
            PathSyntax path => Combine("avg", [OfItem(path.Right), OfOrigins(path)]),
            SequenceSyntax sequence => Combine("max", sequence.Items.Select(OfItem)),
            BinarySyntax { Operator: BinaryOperator.Union or BinaryOperator.Intersect } set =>
                Combine("max", [OfItem(set.Left), OfItem(set.Right)]),
            BinarySyntax { Operator: BinaryOperator.Except } set => OfItem(set.Left),
            _ => null,
        };

    /// <summary>The best score of the nodes from which the last step of a path leads to the context item.</summary>
    private FunctionCallSyntax? OfOrigins(PathSyntax path)
    {
        if (OfItem(path.Left) is not { } score)
            return null;

        var back = new AxisStepSyntax(Inverse((path.Right as AxisStepSyntax)?.Axis), new AnyKindTestSyntax(at), [], at);
        var isNode = new InstanceOfSyntax(new ContextItemSyntax(at), Parser.ParseSequenceType("node()"), at);
        return BestOf(new IfSyntax(isNode, back, new SequenceSyntax([], at), at), score);
    }

    private static AxisSyntax Inverse(AxisSyntax? axis) => axis switch
    {
        AxisSyntax.Child or AxisSyntax.Attribute or AxisSyntax.Namespace => AxisSyntax.Parent,
        AxisSyntax.Descendant => AxisSyntax.Ancestor,
        AxisSyntax.Self => AxisSyntax.Self,
        AxisSyntax.Parent => AxisSyntax.Child,
        AxisSyntax.Ancestor => AxisSyntax.Descendant,
        AxisSyntax.AncestorOrSelf => AxisSyntax.DescendantOrSelf,
        AxisSyntax.FollowingSibling => AxisSyntax.PrecedingSibling,
        AxisSyntax.PrecedingSibling => AxisSyntax.FollowingSibling,
        AxisSyntax.Following => AxisSyntax.Preceding,
        AxisSyntax.Preceding => AxisSyntax.Following,
        _ => AxisSyntax.AncestorOrSelf,
    };

    private FunctionCallSyntax? BestOf(ExpressionSyntax items, ExpressionSyntax? score) =>
        score is null ? null : Best(new SimpleMapSyntax(items, score, at));

    private FunctionCallSyntax Best(ExpressionSyntax scores) => Call("max", [Zero, scores]);

    private ExpressionSyntax? Combine(string function, IEnumerable<ExpressionSyntax?> scores) =>
        scores.OfType<ExpressionSyntax>().ToList() switch
        {
            [] => null,
            [var only] => only,
            var several => Call(function, several),
        };

    private FunctionCallSyntax Call(string function, List<ExpressionSyntax> scores) =>
        new(new Name("", function, Namespaces.Functions, at), [new SequenceSyntax(scores, at)], at);
}
