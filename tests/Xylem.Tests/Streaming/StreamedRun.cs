using System.Text;
using Xylem.Binding;
using Xylem.Conformance.Running;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Streaming;

namespace Xylem.Tests.Streaming;

/// <summary>A query, to be run on documents both streamed and whole.</summary>
internal sealed class StreamedRun
{
    private readonly QueryPlan plan;
    private readonly CompileSettings settings;

    public StreamedRun(string query, CompileSettings settings = null)
    {
        this.settings = settings ?? new CompileSettings();
        plan = QueryCompiler.Plan(new SourceText(query), this.settings);
        Strategy = new StreamingPlanner(plan, copiesResults: true).Plan(mayStreamContext: true);
    }

    public Strategy Strategy { get; }

    /// <summary>The serialized result, or null after an error.</summary>
    public string Whole(string xml) => Run(new Strategy(plan), xml, int.MaxValue);

    public string Streamed(string xml, int chunkLength = 1) => Run(Strategy, xml, chunkLength);

    private string Run(Strategy strategy, string xml, int chunkLength)
    {
        try
        {
            var input = new TrickleStream(Encoding.UTF8.GetBytes(xml), chunkLength);
            Sequence document = DocumentParser.Parse(input, null, new() { Projection = strategy.OfContext });
            using var text = new StringWriter();
            var serializer = Serializer.CreateForDisplay(text, SerializationParameters.None);
            QueryCompiler.Link(strategy.Plan, settings)
                .Push(strategy.Apply(new ExecutionSettings { Variables = (_, _) => document }), serializer);
            serializer.Complete();
            return text.ToString().TrimEnd('\n').Replace('\n', ' ');
        }
        catch (XylemException)
        {
            return null;
        }
    }
}
