using System.Text;
using Xylem.Binding;
using Xylem.Optimizer;
using Xylem.Plans;

namespace Xylem.Tests.Optimizer;

/// <summary>Writes the shape of an optimized plan on one line.</summary>
internal sealed class PlanOutline : PlanMapper
{
    private const string Prolog = """
        declare variable $doc as document-node() external;
        declare variable $n as xs:integer external;
        declare variable $items external;
        """;

    private readonly StringBuilder text = new();

    public static QueryPlan Optimize(string query) =>
        PlanOptimizer.Optimize(Binder.Bind(new SourceText(Prolog + query), new CompileSettings()));

    public static string Of(string query) => Of(Optimize(query).Body);

    public static string Of(Plan plan)
    {
        var outline = new PlanOutline();
        outline.Map(plan);
        return outline.text.ToString().Replace("( ", "(", StringComparison.Ordinal).Trim();
    }

    protected override PlanNode Visit(PlanNode node)
    {
        var leaf = node switch
        {
            Constant constant =>
                constant.Value.IsEmpty ? "()" : constant.Value.IsMany ? "…" : constant.Value.Single.StringValue,
            VariableReference reference => reference.Variable.Name is { } name ? $"${name}" : ".",
            GlobalReference reference => $"${reference.Variable.Name}",
            _ => null,
        };
        if (node is Plan)
        {
            text.Append(' ').Append(leaf ?? $"{NameOf(node)}(");
            MapChildren(node);
            text.Append(leaf is null ? ")" : "");
        }

        return node;
    }

    private static string NameOf(PlanNode node) => node switch
    {
        Step step => $"{step.Axis}",
        Let { IsLazy: true } => "LazyLet",
        OrderBy { Limit: < long.MaxValue } sort => $"Top{sort.Limit}",
        BuiltInCall call => call.Function.Name.LocalName,
        _ => node.GetType().Name,
    };
}
