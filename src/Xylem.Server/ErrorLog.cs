using Microsoft.Extensions.Logging;

namespace Xylem.Server;

/// <summary>Writes each entry of the log as one line on standard error, as the command writes its messages.</summary>
internal sealed class ErrorLog : ILoggerProvider, ILogger
{
    // A request's text in a message must not pass for another line, or steer the terminal.
    public static void Write(string kind, string message) =>
        Console.Error.WriteLine($"xylem: {kind}: {string.Concat(message.Select(c => char.IsControl(c) ? ' ' : c))}");

    public ILogger CreateLogger(string categoryName) => this;

    public bool IsEnabled(LogLevel logLevel) => logLevel != LogLevel.None;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter)
    {
        var kind = logLevel switch { >= LogLevel.Error => "error", LogLevel.Warning => "warning", _ => "note" };
        var message = formatter(state, exception);
        var isTold = exception is null or XylemException || message.Contains(exception.Message);
        Write(kind, isTold ? message : $"{message} ({exception!.Message})");
    }

    public void Dispose()
    {
    }
}
