namespace Xylem.Cli.Terminals;

/// <summary>The standard streams as file descriptors.</summary>
internal sealed class UnixTerminal : Terminal
{
    public override DescriptorStream Input { get; } = new(0);

    public override DescriptorStream Output { get; } = new(1);

    public override DescriptorStream Error { get; } = new(2);

    public override bool IsInputRedirected => !Input.IsTerminal;

    public override bool IsOutputFile => !Output.IsTerminal && Output.HasPosition;

    public override bool IsErrorScreen => Error.IsTerminal && Variable("TERM") != "dumb";
}
