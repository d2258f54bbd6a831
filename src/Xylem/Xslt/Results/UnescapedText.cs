using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>
/// A new text node for which output escaping is disabled. That has an effect only if it goes straight to a serializer.
/// </summary>
internal sealed record UnescapedText(Plan Text) : Plan, IBuildsOperator, ICreatesNodes
{
    /// <summary>Applies the disable-output-escaping attribute of an instruction to the text that it makes.</summary>
    public static Plan IfAsked(XslElement element, Plan text) =>
        element.Flag("disable-output-escaping") ? new UnescapedText(text.At(element.Position)) : text;

    public Operator Build(OperatorBuilder builder) => new Writing(builder.Build(Text));

    protected override SequenceType Infer() => new KindTest(NodeKind.Text).One;

    private sealed class Writing(Operator text) : ItemOperator
    {
        public override Item First(Frame frame) => text.First(frame);

        public override void Push(Frame frame, Output output)
        {
            if (output.IsInsideNode)
                output.UnescapedText(text.First(frame).AsNode.Utf8Value);
            else
                text.Push(frame, output);
        }
    }
}
