using System.Text;
using Xylem.Cli;

namespace Xylem.Tests.Cli;

/// <summary>Runs the command in this process, with a scratch folder for its files.</summary>
public abstract class CommandTest : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("xylem-test-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static Outcome Run(params string[] arguments) => Run(new FakeTerminal(), arguments);

    protected static Outcome Pipe(string input, params string[] arguments) =>
        Run(new FakeTerminal { Piped = new MemoryStream(Encoding.UTF8.GetBytes(input)) }, arguments);

    private protected static Outcome Run(FakeTerminal terminal, params string[] arguments)
    {
        var status = XylemCommand.Run(arguments, terminal);
        return new((int)status, TextOf(terminal.Output), TextOf(terminal.Error));
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    protected string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    protected string[] FileNames() => [.. Directory.GetFiles(Folder).Select(Path.GetFileName).Order()];

    private static string TextOf(Stream stream) =>
        stream is MemoryStream memory ? Encoding.UTF8.GetString(memory.ToArray()) : "";
}

public sealed record Outcome(int Status, string Output, string Error)
{
    public void Prints(string output) => Assert.Equal(new Outcome(0, output, ""), this);

    public void Fails(string message, int status = 1)
    {
        Assert.Contains(message, Error);
        Assert.Equal(status, Status);
    }
}
