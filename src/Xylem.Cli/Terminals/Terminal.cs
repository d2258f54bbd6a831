using System.Text;

namespace Xylem.Cli.Terminals;

/// <summary>The standard streams and what they are connected to. Nothing is looked up before it is needed.</summary>
internal abstract class Terminal
{
    public abstract Stream Input { get; }

    public abstract Stream Output { get; }

    public abstract Stream Error { get; }

    public abstract bool IsInputRedirected { get; }

    /// <summary>True if what is written to the output cannot reach the screen, as it can through a pipe.</summary>
    public abstract bool IsOutputFile { get; }

    /// <summary>True if errors go to a screen that understands escape sequences.</summary>
    public abstract bool IsErrorScreen { get; }

    public bool HasColour => IsErrorScreen && string.IsNullOrEmpty(Variable("NO_COLOR"));

    public virtual string? Variable(string name) => Environment.GetEnvironmentVariable(name);

    public void Print(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    public void PrintError(string text)
    {
        try
        {
            Error.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            // There is nowhere left to report it, and the exit status still tells.
        }
    }
}
