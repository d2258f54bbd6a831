using Xylem.Model;

namespace Xylem.Schema;

/// <summary>Errors that name a node by its line and column if its tree has them, and otherwise by its path.</summary>
internal static class ValidationErrors
{
    private const int MostSteps = 12;
    private const string RuleKey = "rule";

    /// <param name="node">The node at fault.</param>
    /// <param name="rule">The name that XSD gives to the rule that it breaks.</param>
    /// <param name="cause">What is wrong.</param>
    public static XylemException Invalid(Node node, string rule, string cause)
    {
        var error = At(node, ErrorCode.XQDY0027, $"is not valid: {cause} [{rule}]");
        error.Data[RuleKey] = rule;
        return error;
    }

    /// <summary>True for the breach of a rule on IDs and references to them.</summary>
    public static bool ConcernsIds(XylemException error) => error.Data[RuleKey] is "cvc-id.1" or "cvc-id.2";

    public static XylemException At(Node node, ErrorCode code, string predicate)
    {
        if ((node.Location ?? (node.Kind == NodeKind.Element ? null : node.Parent?.Location)) is not var (line, column))
            return code.Error($"{node} at {Path(node)} {predicate}");

        var uri = node.Tree.DocumentUri ?? node.Tree.BaseUri;
        return code.Error($"{node} {predicate}", SchemaReader.Locate(uri, line, column));
    }

    private static string Path(Node node)
    {
        var steps = node.Along(Axis.AncestorOrSelf).Where(step => step.Kind != NodeKind.Document).Take(MostSteps + 1);
        var path = steps.Select((step, index) => index == MostSteps ? "..." : Step(step)).Reverse();
        return $"/{string.Join('/', path)}";
    }

    private static string Step(Node node)
    {
        if (node.Kind != NodeKind.Element)
            return node.Kind == NodeKind.Attribute ? $"@{node.Name!.Lexical}" : $"{node.Kind.Keyword}()";
        if (node.Parent?.Kind != NodeKind.Element)
            return node.Name!.Lexical;

        var position = node.Along(Axis.PrecedingSibling, new KindTest(NodeKind.Element, node.Name!)).Count() + 1;
        return $"{node.Name!.Lexical}[{position}]";
    }
}
