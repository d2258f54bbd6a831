using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>A whole transformation, whose value is the principal result.</summary>
/// <param name="Content">The raw result.</param>
/// <param name="BuildsTree">Whether that is made into one document.</param>
/// <param name="ItemSeparator">What then stands between its items, or null.</param>
/// <param name="HasResultDocuments">Whether an xsl:result-document may run.</param>
internal sealed record PrincipalResult(Plan Content, bool BuildsTree, string? ItemSeparator, bool HasResultDocuments)
    : Plan, IBuildsOperator, IActs
{
    public Operator Build(OperatorBuilder builder) => new Transforming(this, builder.Build(Content));

    protected override SequenceType Infer() => SequenceType.Any;

    private sealed class Transforming(PrincipalResult plan, Operator content) : PushingOperator
    {
        public override void Push(Frame frame, Output output)
        {
            if (!plan.HasResultDocuments)
            {
                Push(frame, output.Sink);
                return;
            }

            using var results = FinalResults.Of(frame.Execution);
            var sink = results.OpenPrincipal(output.Sink);
            Push(frame, sink);
            results.Finish();
        }

        private void Push(Frame frame, SequenceSink sink) =>
            new ResultShape(plan.BuildsTree, plan.ItemSeparator, StripsTypes: false)
                .Push(content, frame, sink, frame.Execution.Settings.BaseOutputUri);
    }
}
