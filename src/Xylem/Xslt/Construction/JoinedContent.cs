using System.Buffers;
using System.Text;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>
/// Simple content with no separator, as one string. The nodes that its instructions make are not built.
/// </summary>
internal sealed record JoinedContent(Plan Content) : Plan, IBuildsOperator
{
    public Operator Build(OperatorBuilder builder) => new Joining(builder.Build(Content));

    protected override SequenceType Infer() => ItemType.String.One;

    private sealed class Joining(Operator content) : ItemOperator
    {
        public override Item First(Frame frame)
        {
            try
            {
                var gatherer = new Gatherer();
                content.Push(frame, new Output(gatherer, frame.Execution.Settings.Cancellation));
                return Item.String(gatherer.Result);
            }
            catch (XylemException error) when (error.Locate(Position))
            {
                throw;
            }
        }
    }

    // What comes as events is a new, untyped document or element, whose typed value is its text.
    private sealed class Gatherer : SequenceSink
    {
        private readonly ArrayBufferWriter<byte> bytes = new(48);

        public string Result => Encoding.UTF8.GetString(bytes.WrittenSpan);

        public override bool TakesBareText => true;

        public override void Append(Item item)
        {
            foreach (var value in Atomizer.Atomize(item))
            {
                if (value.TryGetUtf8(out var utf8))
                    Text(utf8);
                else
                    Encoding.UTF8.GetBytes(value.StringValue, bytes);
            }
        }

        public override void Text(ReadOnlySpan<byte> text) => bytes.Write(text);

        public override void StartDocument()
        {
        }

        public override void EndDocument()
        {
        }

        public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
        {
        }

        public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null)
        {
        }

        public override void EndElement()
        {
        }

        public override void Comment(ReadOnlySpan<byte> text)
        {
        }

        public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text)
        {
        }
    }
}
