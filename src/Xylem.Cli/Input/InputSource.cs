using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Cli.Input;

internal enum SourceKind { File, StandardInput, Literal }

/// <summary>Where a query, a context item or a variable comes from.</summary>
/// <param name="Kind">How to get it.</param>
/// <param name="Text">The path or URL as it was written, or the literal itself.</param>
internal sealed record InputSource(SourceKind Kind, string Text)
{
    /// <summary>What messages call it.</summary>
    public string Name => Kind switch
    {
        SourceKind.File => Text,
        SourceKind.StandardInput => "<stdin>",
        _ => "<literal>",
    };

    /// <summary>The absolute URI of a file, and otherwise null.</summary>
    public string? Uri => Kind != SourceKind.File ? null : IsUrl ? Text : Uris.FromPath(Text);

    // Other text with a colon in it is the name of a file.
    private bool IsUrl => Text.StartsWith("http://", StringComparison.Ordinal)
        || Text.StartsWith("https://", StringComparison.Ordinal)
        || Text.StartsWith("file:/", StringComparison.Ordinal);

    public static InputSource File(string path) => new(path == "-" ? SourceKind.StandardInput : SourceKind.File, path);

    public static InputSource Literal(string text) => new(SourceKind.Literal, text);

    /// <summary>The files that its wildcards match, or else itself.</summary>
    public InputSource[] Expand() =>
        Kind == SourceKind.File && Glob.IsPattern(Text) && !IsUrl && !Path.Exists(Text) ? Matches() : [this];

    private InputSource[] Matches()
    {
        try
        {
            return Glob.Expand(Text) is [_, ..] paths
                ? Array.ConvertAll(paths, path => new InputSource(SourceKind.File, path))
                : throw ErrorCode.FODC0002.Error($"no file matches {Text}");
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            throw ErrorCode.FODC0002.Error($"cannot list {Text}: {error.Message.TrimEnd('.')}");
        }
    }
}
