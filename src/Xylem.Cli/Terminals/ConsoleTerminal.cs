namespace Xylem.Cli.Terminals;

/// <summary>The standard streams on Windows.</summary>
internal sealed class ConsoleTerminal : Terminal
{
    public override Stream Input => field ??= Console.OpenStandardInput();

    public override Stream Output => field ??= InUtf8(Console.OpenStandardOutput(), Console.IsOutputRedirected);

    public override Stream Error => field ??= InUtf8(Console.OpenStandardError(), Console.IsErrorRedirected);

    public override bool IsInputRedirected => Console.IsInputRedirected;

    public override bool IsOutputFile => false;

    // The older console host shows escape sequences as text.
    public override bool IsErrorScreen => !Console.IsErrorRedirected && Variable("WT_SESSION") is not null;

    private static Stream InUtf8(Stream stream, bool isRedirected)
    {
        if (!isRedirected)
            Console.OutputEncoding = System.Text.Encoding.UTF8;
        return stream;
    }
}
