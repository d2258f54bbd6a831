using System.Text;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>Makes one text node, maybe an empty one, from simple content. Inside a node it only writes text.</summary>
/// <param name="Items">Any items.</param>
/// <param name="Separator">One string.</param>
internal sealed record TextConstructor(Plan Items, Plan Separator) : Plan, IBuildsOperator, ICreatesNodes
{
    public static TextConstructor Of(Plan value) => new(value, Constant.Of(""));

    public Operator Build(OperatorBuilder builder) =>
        this is { Items: Constant { Value.Single.Reference: string text }, Separator: Constant }
            ? new Literal(Encoding.UTF8.GetBytes(text))
            : new Computed(builder.Build(Items), builder.Build(Separator));

    protected override SequenceType Infer() => new KindTest(NodeKind.Text).One;

    private sealed class Literal(byte[] text) : ItemOperator
    {
        public override Item First(Frame frame)
        {
            var builder = new TreeBuilder();
            builder.Leaf(NodeKind.Text, null, text, null);
            return builder.Tree.Root;
        }

        public override void Push(Frame frame, Output output)
        {
            if (output.TakesText)
                output.Text(text);
            else
                base.Push(frame, output);
            output.Separate();
        }
    }

    private sealed class Computed(Operator items, Operator separator) : ItemOperator
    {
        public override Item First(Frame frame) =>
            TreeBuilder.Leaf(NodeKind.Text, null, Join(items.Evaluate(frame), frame).StringValue);

        public override void Push(Frame frame, Output output)
        {
            if (!output.TakesText)
            {
                base.Push(frame, output);
                return;
            }

            var value = items.Evaluate(frame);
            if (value is { IsMany: false, Single.Reference: Tree { Annotations: null } })
                output.Text(value.Single.AsNode.Utf8Value);
            else if (!value.IsEmpty)
                output.Text(Join(value, frame));
            output.Separate();
        }

        private Item Join(Sequence value, Frame frame)
        {
            try
            {
                return SimpleContent.Join(value, separator.First(frame).AsString);
            }
            catch (XylemException error) when (error.Locate(Position))
            {
                throw;
            }
        }
    }
}
