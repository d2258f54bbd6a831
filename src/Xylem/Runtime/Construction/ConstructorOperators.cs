using System.Text;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// Constructs a document or an element. It pushes events, and builds a tree only if asked for its value.
/// </summary>
internal abstract class ParentConstructorOperator(Operator[] content) : ItemOperator
{
    public sealed override Item First(Frame frame)
    {
        var collector = new SequenceCollector();
        Push(frame, new Output(collector, frame.Execution.Settings.Cancellation));
        return collector.Result.Single;
    }

    public abstract override void Push(Frame frame, Output output);

    protected void PushContent(Frame frame, Output output)
    {
        foreach (var part in content)
        {
            part.Push(frame, output);
            output.Separate();
        }
    }
}

internal sealed class ElementOperator(ElementConstructor plan, Operator name, Operator[] content)
    : ParentConstructorOperator(content)
{
    public override void Push(Frame frame, Output output)
    {
        try
        {
            output.StartElement(name.First(frame).AsQName, plan.Scope, plan.Modes, plan.BaseUri, plan.IsNestedDirectly);
            PushContent(frame, output);
            output.EndElement();
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

internal sealed class DocumentOperator(DocumentConstructor plan, Operator content)
    : ParentConstructorOperator([content])
{
    public override void Push(Frame frame, Output output)
    {
        if (output.IsInsideNode && !plan.Modes.HasFlag(ConstructionModes.Xslt))
        {
            output.Append(First(frame), Position);
            return;
        }

        var outer = output.StartDocument(plan.Modes, plan.BaseUri);
        PushContent(frame, output);
        output.EndDocument(outer);
    }
}

/// <summary>Builds the nodes of its input before they are pushed, so that they are copied as the modes say.</summary>
internal sealed class CopiedContentOperator(Operator input) : Operator
{
    public override Sequence Evaluate(Frame frame) => input.Evaluate(frame);
}

/// <summary>Text that is written in a direct constructor.</summary>
internal sealed class LiteralContentOperator(string text) : Operator
{
    private readonly byte[] utf8 = Encoding.UTF8.GetBytes(text);

    public override Sequence Evaluate(Frame frame) => Item.String(text);

    public override void Push(Frame frame, Output output) => output.Text(utf8);
}
