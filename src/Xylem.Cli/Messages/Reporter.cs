using Xylem.Cli.Arguments;
using Xylem.Cli.Output;
using Xylem.Cli.Terminals;
using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.Cli.Messages;

/// <summary>Writes all that goes to standard error, and keeps the exit status. Any thread may use it.</summary>
internal sealed class Reporter(Terminal terminal)
{
    private const string Red = "1;31";
    private const string Yellow = "1;33";
    private const string Cyan = "1;36";
    private const string Bold = "1";

    public Progress Progress { get; } = new(terminal);

    public ExitStatus Status { get; private set; }

    public void Report(Exception error)
    {
        // The reader has all that it wants.
        if (error is OutputException { IsClosedPipe: true } or IOException { HResult: DescriptorStream.BrokenPipe })
            return;

        Status = error is UsageException ? ExitStatus.WrongUsage : ExitStatus.Failure;
        Progress.Interrupt(error switch
        {
            XylemException failure =>
                Format(failure) + string.Concat(failure.Callers.Select(call => $"  {Excerpt.Printable(call)}\n")),
            OutOfMemoryException => Format(ErrorCode.XPDY0130.Error("the query needs more memory than there is")),
            UsageException => Line("xylem", "error", Red, error.Message) + "Run xylem --help for the options.\n",
            OutputException or IOException or UnauthorizedAccessException => Line("xylem", "error", Red, error.Message),
            _ => Line("xylem", "internal error", Red, $"{error.Message} ({error.GetType().Name})"),
        });
    }

    public void Warn(string message) => Progress.Interrupt(Line("xylem", "warning", Yellow, message));

    public void Warn(XylemException warning) =>
        Progress.Interrupt(Line(PlaceOf(warning), "warning", Yellow, warning.Message));

    public void Note(string message) => Progress.Interrupt(Line("xylem", "note", Cyan, message));

    public void Print(string lines) => Progress.Interrupt(lines);

    public void Trace(string? label, Sequence value)
    {
        using var text = new StringWriter();
        text.Write(string.IsNullOrEmpty(label) ? "" : $"{label.TrimEnd(' ', ':')}: ");
        var parameters = SerializationParameters.None.With(Parameter.ItemSeparator, ", ");
        var serializer = Serializer.CreateForDisplay(text, parameters);
        foreach (var item in value)
            serializer.Append(item);
        serializer.Complete();
        Print(value.IsEmpty ? $"{text}()\n" : text.ToString());
    }

    private static string PlaceOf(XylemException error) =>
        error.Location?.ToString() is { Length: > 0 } known ? known : "xylem";

    private string Format(XylemException error)
    {
        var code = error.Code.NamespaceUri == Namespaces.Errors ? error.Code.LocalName : error.Code.ToString();
        var heading = Line(PlaceOf(error), $"error {code}", Red, error.Message);
        if (error.Location is not { Excerpt: { } line } location)
            return heading;

        var (shown, caret) = Excerpt.Fit(line, location.ExcerptIndex);
        return $"{heading}  {shown}\n  {new string(' ', caret)}{Paint("^", Red)}\n";
    }

    private string Line(string place, string kind, string colour, string message) =>
        $"{Paint($"{place}:", Bold)} {Paint($"{kind}:", colour)} {Excerpt.Printable(message)}\n";

    private string Paint(string text, string colour) =>
        terminal.HasColour ? $"\e[{colour}m{Excerpt.Printable(text)}\e[0m" : Excerpt.Printable(text);
}
