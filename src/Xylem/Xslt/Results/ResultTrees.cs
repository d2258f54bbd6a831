using System.Text;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>Delivers a raw result, as it is or as the content of one document.</summary>
internal static class ResultTrees
{
    public static void Push(
        Operator content, Frame frame, SequenceSink sink, bool buildsTree, string? separator, string? uri)
    {
        var output = new Output(sink, frame.Execution.Settings.Cancellation) { IsFinal = buildsTree };
        if (sink is SequenceCollector collector)
            collector.IsFinal = true;
        if (!buildsTree)
        {
            content.Push(frame, output);
            return;
        }

        output.StartDocument(ConstructionModes.Default | ConstructionModes.Xslt, uri);
        if (separator is null)
            content.Push(frame, output);
        else
            PushSeparated(content.Evaluate(frame), Encoding.UTF8.GetBytes(separator), output, content.Position);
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
