using System.Text;
using Xylem.Cli.Arguments;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Streaming;

namespace Xylem.Cli.Running;

/// <summary>Decides, by the options and the plan, how documents are read.</summary>
internal static class StreamingChoice
{
    public static Strategy For(QueryPlan plan, Options options)
    {
        if (options.Streaming == StreamingMode.Off)
            return new Strategy(plan);
        if (FlagThatLoadsAll(options) is { } flag)
        {
            return options.Streaming == StreamingMode.Required
                ? throw new UsageException($"{flag} needs whole documents, so it cannot go with --stream=require")
                : new Strategy(plan);
        }

        // A context item that is declared an element is the root element, from which paths mean something else.
        var isDocument = plan.Globals[0].Variable.Type.ItemType is not NodeTest { NodeKind: NodeKind.Element };
        var strategy = new StreamingPlanner(plan, copiesResults: true).Plan(mayStreamContext: isDocument);
        if (options.Streaming == StreamingMode.Required)
            strategy.Require();
        return strategy;
    }

    /// <summary>Follows a plan with XML comments that say what streams.</summary>
    public static void Explain(Strategy strategy, Stream output)
    {
        foreach (var line in strategy.Explain())
            output.Write(Encoding.UTF8.GetBytes($"<!-- {line.Replace("--", "-&#45;").Replace("--", "-&#45;")} -->\n"));
    }

    private static string? FlagThatLoadsAll(Options options) =>
        options.Validation != ValidationMode.None ? "--validation"
        : options.Repetitions > 1 ? "--repeat"
        : options.PrintsStores ? "--printStores"
        : options.Profiles ? "--profile"
        : null;
}
