using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>The one place through which documents, texts, modules and schemas are read.</summary>
internal sealed record ResourceAccess
{
    public static readonly ResourceAccess Default = new();

    public bool AllowsFiles { get; init; } = true;

    public bool AllowsNetwork { get; init; }

    public bool AllowsEnvironment { get; init; } = true;

    /// <summary>The host's own source for an absolute URI, asked first; null leaves it to the policy.</summary>
    public Func<string, Stream?>? Resolver { get; init; }

    /// <summary>Opens an absolute URI, or raises the given error with the cause.</summary>
    public Stream Open(string uri, ErrorCode failure) => throw new NotImplementedException();

    /// <summary>Reads a query or a module, whatever its encoding, or raises the given error with the cause.</summary>
    public SourceText ReadSource(string uri, ErrorCode failure) => throw new NotImplementedException();
}

internal sealed record ParseOptions
{
    public static readonly ParseOptions Default = new();

    public ResourceAccess Access { get; init; } = ResourceAccess.Default;

    /// <summary>Loads external DTDs and entities.</summary>
    public bool LoadsExternalEntities { get; init; }

    public bool ValidatesDtd { get; init; }

    /// <summary>Keeps the line and column of each node.</summary>
    public bool KeepsLocations { get; init; }

    public int DepthLimit { get; init; } = 100_000;
}

internal static class DocumentParser
{
    public static Node Load(string uri, ParseOptions options) => throw new NotImplementedException();

    /// <summary>Parses a stream. The URI is the base URI, and names the document in errors.</summary>
    public static Node Parse(Stream input, string? uri, ParseOptions options) => throw new NotImplementedException();

    public static Node Parse(string text, string? baseUri, ParseOptions options) => throw new NotImplementedException();

    /// <summary>Parses a well-formed external general parsed entity.</summary>
    public static Node ParseFragment(string text, string? baseUri) => throw new NotImplementedException();
}
