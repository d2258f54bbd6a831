using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>A new text node for which output escaping is disabled, unless in temporary output state.</summary>
internal sealed record UnescapedText(Plan Text, Plan Context) : Plan, IBuildsOperator, ICreatesNodes
{
    /// <summary>Applies the disable-output-escaping attribute of an instruction to the text that it makes.</summary>
    public static Plan IfAsked(XslElement element, XslScope scope, Plan text) => element.Flag("disable-output-escaping")
        ? new UnescapedText(text.At(element.Position), scope.Context())
        : text;

    public Operator Build(OperatorBuilder builder) => new Writing(builder.Build(Text), builder.Build(Context));

    protected override SequenceType Infer() => new KindTest(NodeKind.Text).One;

    private sealed class Writing(Operator text, Operator context) : ItemOperator
    {
        public override Item First(Frame frame)
        {
            var node = text.First(frame).AsNode;
            if (!TemplateContext.Of(context.First(frame)).IsTemporary && !node.Utf8Value.IsEmpty)
                (node.Tree.Unescaped = new()).Add(node.Index, 0, node.Utf8Value.Length);
            return node;
        }
    }
}
