using System.Globalization;
using Xylem.Cli.Terminals;

namespace Xylem.Cli.Messages;

/// <summary>The bar that long work shows on the last line of the screen. Any thread may use it.</summary>
internal sealed class Progress(Terminal terminal)
{
    private const int Cells = 24;
    private const string EraseLine = "\r\e[K";

    private readonly Lock gate = new();
    private Stream? reading;
    private bool isShown;
    private volatile bool hasOutput;

    public int Files { get; set; }

    public int FilesDone { get; set; }

    /// <summary>Makes a stream's position the measure of progress, for as long as it is open.</summary>
    public void Follow(Stream stream) => reading = stream;

    public void Draw(TimeSpan elapsed)
    {
        lock (gate)
        {
            if (!terminal.IsErrorScreen || (hasOutput && !terminal.IsOutputFile))
                return;

            terminal.PrintError(string.Create(
                CultureInfo.InvariantCulture, $"{EraseLine}{State()} {elapsed.TotalSeconds:F0} s"));
            isShown = true;
        }
    }

    /// <summary>Writes lines to standard error in place of the bar, which returns when it is next drawn.</summary>
    public void Interrupt(string lines)
    {
        lock (gate)
        {
            if (isShown || lines.Length > 0)
                terminal.PrintError(isShown ? EraseLine + lines : lines);
            isShown = false;
        }
    }

    public void Erase() => Interrupt("");

    public void YieldToOutput()
    {
        if (hasOutput)
            return;

        hasOutput = true;
        Erase();
    }

    private static string Bar(long done, long total)
    {
        var filled = (int)Math.Min(Cells * done / total, Cells);
        return $"[{new string('#', filled)}{new string('-', Cells - filled)}]";
    }

    private string State()
    {
        if (Files > 1)
            return string.Create(CultureInfo.InvariantCulture, $"{Bar(FilesDone, Files)} {FilesDone}/{Files} files,");

        try
        {
            return reading is { CanSeek: true, Length: > 0 } file
                ? $"{Bar(file.Position, file.Length)} loading,"
                : "running,";
        }
        catch (ObjectDisposedException)
        {
            return "running,";
        }
    }
}
