using Xylem.Cli.Messages;
using Xylem.Cli.Terminals;

namespace Xylem.Cli.Output;

/// <summary>Standard output, which takes the screen over from the progress bar.</summary>
internal sealed class StandardOutput(Terminal terminal, Progress progress) : ForwardStream
{
    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (buffer.IsEmpty)
            return;

        progress.YieldToOutput();
        try
        {
            terminal.Output.Write(buffer);
        }
        catch (Exception error) when (OutputException.IsCause(error))
        {
            throw new OutputException("the output", error);
        }
    }
}
