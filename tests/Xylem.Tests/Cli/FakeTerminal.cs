using Xylem.Cli.Terminals;

namespace Xylem.Tests.Cli;

internal sealed class FakeTerminal : Terminal
{
    public Stream Piped { get; init; }

    public Stream Sink { get; init; } = new MemoryStream();

    public bool IsScreen { get; init; }

    public string NoColor { get; init; }

    public override Stream Input => Piped ?? Stream.Null;

    public override Stream Output => Sink;

    public override Stream Error { get; } = new MemoryStream();

    public override bool IsInputRedirected => Piped is not null;

    public override bool IsOutputFile => false;

    public override bool IsErrorScreen => IsScreen;

    public override string Variable(string name) => name == "NO_COLOR" ? NoColor : null;
}
