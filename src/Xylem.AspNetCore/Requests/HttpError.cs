using Microsoft.AspNetCore.Http;

namespace Xylem.AspNetCore;

/// <summary>A failed request as its client may see it: the message has no path of the server and no stack.</summary>
internal sealed class HttpError(int status, string message) : Exception(message)
{
    public int Status { get; } = status;

    /// <summary>The code of the query's error, if it raised one.</summary>
    public QName? Code { get; init; }

    public IReadOnlyList<Header> Headers { get; init; } = [];

    /// <summary>What only the log is told.</summary>
    public string? Detail { get; init; }

    public static HttpError BadRequest(string message) => new(StatusCodes.Status400BadRequest, message);

    /// <summary>Logs a failure of the server's, and gives what to tell the client of any failure.</summary>
    public static HttpError Of(Exception error, Site site, Route? route)
    {
        var failure = error switch
        {
            HttpError known => known,
            XylemException raised => new(StatusCodes.Status500InternalServerError, MessageOf(raised, site))
            {
                Code = raised.Code,
            },
            OperationCanceledException => new(StatusCodes.Status503ServiceUnavailable, "The query took too long."),
            _ => new HttpError(StatusCodes.Status500InternalServerError, "The request failed."),
        };
        if (failure.Status >= StatusCodes.Status500InternalServerError)
        {
            var isExpected = error is HttpError or XylemException or OperationCanceledException;
            var cause = failure.Detail ?? Log.Describe(error is OperationCanceledException ? failure : error);
            Log.Failed(site.Logger, route?.ToString() ?? "Routing", cause, isExpected ? null : error);
        }

        return failure;
    }

    // The engine's own messages quote paths and data. Those of fn:error were written for the caller.
    private static string MessageOf(XylemException error, Site site) =>
        error.InnerException is null && (error.Code.NamespaceUri != Namespaces.Errors || error.Is(ErrorCode.FOER0000))
            ? site.Folder.Conceal(error.Message)
            : "The query failed; the server's log has the cause.";
}
