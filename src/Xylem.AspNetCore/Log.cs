using Microsoft.Extensions.Logging;

namespace Xylem.AspNetCore;

/// <summary>The messages of the log, which alone tells paths and causes in full.</summary>
internal static class Log
{
    public static readonly Action<ILogger, string, int, Exception?> Loaded =
        LoggerMessage.Define<string, int>(LogLevel.Information, 1, "Loaded {Module}; routes: {Routes}");

    public static readonly Action<ILogger, string, Exception?> Removed =
        LoggerMessage.Define<string>(LogLevel.Information, 2, "Removed {Module}");

    public static readonly Action<ILogger, string, string, Exception?> NotLoaded =
        LoggerMessage.Define<string, string>(LogLevel.Error, 3, "Cannot load {Module}: {Cause}");

    public static readonly Action<ILogger, string, string, Exception?> NotReloaded =
        LoggerMessage.Define<string, string>(
            LogLevel.Error, 4, "Cannot load {Module}, so its last good version stays: {Cause}");

    public static readonly Action<ILogger, string, string, Exception?> Failed =
        LoggerMessage.Define<string, string>(LogLevel.Error, 5, "{Route} failed: {Cause}");

    public static readonly Action<ILogger, string, string, Exception?> Warned =
        LoggerMessage.Define<string, string>(LogLevel.Warning, 6, "{Module}: {Warning}");

    public static readonly Action<ILogger, string, string, Exception?> Traced =
        LoggerMessage.Define<string, string>(LogLevel.Information, 7, "{Label} {Value}");

    /// <summary>An error on one line, since a request's values in it could pass for further entries.</summary>
    public static string Describe(Exception error) => (error is XylemException { Code: var code, Location: var place }
        ? $"{code} {error.Message}{(place is null ? "" : $" ({place})")}"
        : error.Message).ReplaceLineEndings(" ");
}
