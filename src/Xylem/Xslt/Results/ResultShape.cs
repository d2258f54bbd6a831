using System.Text;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>Delivers a raw result, as it is or as the content of one document.</summary>
/// <param name="BuildsTree">Whether it is made into a document.</param>
/// <param name="Separator">What then stands between its items, or null.</param>
/// <param name="StripsTypes">Whether that document is untyped.</param>
internal sealed record ResultShape(bool BuildsTree, string? Separator, bool StripsTypes)
{
    public void Push(Operator content, Frame frame, SequenceSink sink, string? uri)
    {
        var output = new Output(sink, frame.Execution.Settings.Cancellation) { IsFinal = BuildsTree };
        if (sink is SequenceCollector collector)
            collector.IsFinal = true;
        if (!BuildsTree)
        {
            content.Push(frame, output);
            return;
        }

        var modes = ConstructionModes.Default | ConstructionModes.Xslt;
        output.StartDocument(StripsTypes ? modes & ~ConstructionModes.PreserveTypes : modes, uri);
        if (Separator is null)
            content.Push(frame, output);
        else
            PushSeparated(content.Evaluate(frame), Encoding.UTF8.GetBytes(Separator), output, content.Position);
        output.EndDocument();
    }

    private static void PushSeparated(Sequence items, byte[] separator, Output output, SourcePosition at)
    {
        var isFirst = true;
        foreach (var item in ArrayFunctions.Flatten(items))
        {
            output.Text(isFirst ? [] : separator);
            output.Separate();
            output.Append(item, at);
            isFirst = false;
        }
    }
}
