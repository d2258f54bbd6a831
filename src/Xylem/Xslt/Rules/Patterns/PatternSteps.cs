using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.Xslt;

/// <summary>Tells which nodes the steps of a pattern can select, whatever their predicates say.</summary>
/// <param name="element">The element that has the pattern.</param>
/// <param name="package">Its package.</param>
/// <param name="typing">Whether the name in a first step stands for an element declaration.</param>
internal sealed class PatternSteps(XslElement element, PackageCompiler package, ModeTyping typing = default)
{
    public static readonly KindTest Document = new(NodeKind.Document);

    private static readonly NodeKind[] ChildKinds =
        [NodeKind.Element, NodeKind.Text, NodeKind.Comment, NodeKind.ProcessingInstruction];

    private readonly HashSet<NodeTestSyntax> firstSteps = new(ReferenceEqualityComparer.Instance);

    public XslElement Element => element;

    /// <summary>Finds the first step of each relative path, in which a typed mode reads a name differently.</summary>
    public void FindFirstSteps(ExpressionSyntax pattern)
    {
        for (Stack<(ExpressionSyntax Syntax, bool IsFirst)> waiting = new([(pattern, true)]);
            waiting.TryPop(out var next);)
        {
            switch (PatternGrammar.Unfiltered(next.Syntax))
            {
                case AxisStepSyntax step when next.IsFirst:
                    firstSteps.Add(step.Test);
                    break;
                case PathSyntax path:
                    waiting.Push((path.Left, true));
                    waiting.Push((path.Right, IsStart(path.Left)));
                    break;
                case BinarySyntax set:
                    waiting.Push((set.Left, true));
                    waiting.Push((set.Right, true));
                    break;
                case ParenthesizedSyntax inner:
                    waiting.Push((inner.Operand, true));
                    break;
            }
        }

        static bool IsStart(ExpressionSyntax left) => PatternGrammar.Unfiltered(
            left is PathSyntax { Right: AxisStepSyntax { Axis: AxisSyntax.DescendantOrSelf } } slashes
                ? slashes.Left
                : left) is RootSyntax or VariableReferenceSyntax or FunctionCallSyntax;
    }

    /// <summary>True if all that has one of the types that <see cref="TypesOf"/> gives is a match.</summary>
    public static bool IsDecidedByType(ExpressionSyntax pattern) => pattern is RootSyntax or ContextItemSyntax
        or AxisStepSyntax { Predicates: [], Axis: AxisSyntax.Child or AxisSyntax.Attribute or AxisSyntax.Namespace };

    /// <summary>The axis of a step. A first <c>document-node()</c> without one tests the node itself.</summary>
    public static AxisSyntax AxisOf(AxisStepSyntax step, bool isFirst) =>
        isFirst && step is { Axis: AxisSyntax.Child, Test: DocumentTestSyntax } && step.Position == step.Test.Position
            ? AxisSyntax.Self
            : step.Axis;

    /// <summary>Types without an item in common, one of which every match has.</summary>
    public List<ItemType> TypesOf(ExpressionSyntax pattern)
    {
        for (var isFirst = true; ;)
        {
            switch (pattern)
            {
                case PathSyntax path:
                    (pattern, isFirst) = (path.Right, false);
                    break;
                case BinarySyntax { Operator: not BinaryOperator.Union } set:
                    pattern = set.Left;
                    break;
                case FilterSyntax or ParenthesizedSyntax:
                    pattern = (pattern as FilterSyntax)?.Input ?? ((ParenthesizedSyntax)pattern).Operand;
                    break;
                case AxisStepSyntax step:
                    return [.. TestsOf(step, isFirst)];
                default:
                    return [pattern switch
                    {
                        RootSyntax => Document,
                        ContextItemSyntax => ItemType.Any,
                        _ => ItemType.AnyNode,
                    }];
            }
        }
    }

    /// <summary>The node test of a step, cut down to the kinds of node that are on its axis.</summary>
    public IEnumerable<NodeTest> TestsOf(AxisStepSyntax step, bool isFirst)
    {
        NodeKind[]? kinds = AxisOf(step, isFirst) switch
        {
            AxisSyntax.Attribute => [NodeKind.Attribute],
            AxisSyntax.Namespace => [NodeKind.Namespace],
            AxisSyntax.Child or AxisSyntax.Descendant => ChildKinds,
            _ => null,
        };
        var test = Bind(step.Test, kinds?[0] ?? NodeKind.Element);
        return kinds is null ? [test]
            : test.NodeKind is not { } kind ? kinds.Select(each => new KindTest(each))
            : kinds.Contains(kind) ? [test]
            : [];
    }

    private NodeTest Bind(NodeTestSyntax test, NodeKind principalKind)
    {
        var types = package.Contexts.TypesFor(element);
        var plain = types.BindNodeTest(test, principalKind);
        if (typing < ModeTyping.Lax || principalKind != NodeKind.Element || test is not NameTestSyntax name
            || !firstSteps.Contains(test))
        {
            return plain;
        }

        try
        {
            return types.BindNodeTest(new SchemaElementTestSyntax(name.Name, name.Position), principalKind);
        }
        catch (XylemException error) when (error.Is(ErrorCode.XPST0008))
        {
            return typing == ModeTyping.Lax ? plain : throw ErrorCode.XTSE3105.Error(
                $"the mode is strictly typed, but no schema declares the element {name.Name}", name.Position);
        }
    }
}
