using Xylem.Cli.Arguments;
using Xylem.Cli.Input;

namespace Xylem.Cli.Messages;

/// <summary>Notes for a command line that is valid, but probably not what was meant.</summary>
internal static class UsageHints
{
    /// <summary>The name of a file is often a valid path expression, which quietly finds nothing.</summary>
    public static string? ForQuery(Options options, bool hasFailed) =>
        options.Query is { Kind: SourceKind.Literal, Text: var text }
        && (hasFailed || Path.HasExtension(text)) && File.Exists(text)
            ? $"{text} was taken as the query itself; the query comes first, and -f reads one from a file"
            : null;

    /// <summary>The cure of an error that comes from having no input, or from reading it in the wrong format.</summary>
    public static string? ForError(XylemException error, InputSource? input, Options options)
    {
        if (error.Is(ErrorCode.XPDY0002) && error.Message == "there is no context item")
            return "name a file after the query, or pipe one in";

        return error.Is(ErrorCode.FODC0002) && IsTakenForXml(input, options) && MayBeAnotherFormat(error, input!)
            ? $"{input!.Name} was read as XML; --input-format reads html, csv, tsv, json or text"
            : null;
    }

    private static bool IsTakenForXml(InputSource? input, Options options) =>
        input is { Kind: not SourceKind.Literal } && options.Format is null && InputFormats.OfPath(input.Text) is null;

    private static bool MayBeAnotherFormat(XylemException error, InputSource input) =>
        error.Location is { Line: > 0 } place && place.File == input.Name;
}
