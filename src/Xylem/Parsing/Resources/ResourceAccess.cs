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

    /// <summary>Redirects URIs and external identifiers. The policy applies to where they lead.</summary>
    public XmlCatalog? Catalog { get; init; }

    /// <summary>Narrows the files that may be read.</summary>
    public IResourceGuard? Guard { get; init; }

    /// <summary>Hears of each resource that is asked for, if a host monitors them.</summary>
    public IDependencyObserver? Observer { get; init; }

    /// <summary>Tells whether an exception is one that a stream throws when its source fails.</summary>
    public static bool IsReadFailure(Exception error) =>
        error is IOException or InvalidDataException or UnauthorizedAccessException;

    public static XylemException ReadError(ErrorCode failure, string? uri, Exception error)
    {
        var cause = error switch
        {
            FileNotFoundException or DirectoryNotFoundException => "there is no such file",
            UnauthorizedAccessException when Directory.Exists(XmlSource.NameOf(uri)) => "it is a folder",
            UnauthorizedAccessException => "permission is denied",
            InvalidDataException => "its compressed data is damaged",
            _ => error.Message.TrimEnd('.'),
        };
        return new XylemException(failure.Name(), CannotRead(uri, cause), error);
    }

    /// <summary>Opens an absolute URI, or raises the given error with the cause.</summary>
    public Stream Open(string uri, ErrorCode failure, CancellationToken cancellation = default) =>
        OpenResource(uri, failure, cancellation).Content;

    /// <summary>As <see cref="Open"/>, with what a server says about the content.</summary>
    public Resource OpenResource(string uri, ErrorCode failure, CancellationToken cancellation = default)
    {
        try
        {
            if (Resolve(uri) is { } provided)
                return new Resource(provided);
            if (Catalog?.ResolveUri(uri) is { } redirected)
                return (this with { Catalog = null }).OpenResource(redirected, failure, cancellation);
            if (!IsHttp(uri))
                return new Resource(OpenFile(PathOf(uri, failure)));

            RequireNetwork(uri, failure);
            Observer?.OnUnmonitorable("the network");
            return HttpResources.Get(uri, cancellation);
        }
        catch (Exception error) when (IsReadFailure(error))
        {
            throw ReadError(failure, uri, error);
        }
    }

    /// <summary>Reads a query or a module, whatever its encoding, or raises the given error with the cause.</summary>
    public SourceText ReadSource(string uri, ErrorCode failure)
    {
        using var stream = Open(uri, failure);
        return QueryEncoding.Decode(ReadAll(stream, uri, failure), XmlSource.NameOf(uri));
    }

    /// <summary>Reads the rest of a stream that came from a URI.</summary>
    public static ReadOnlySpan<byte> ReadAll(Stream stream, string? uri, ErrorCode failure)
    {
        try
        {
            var bytes = new MemoryStream(stream.CanSeek ? (int)Math.Min(stream.Length, Array.MaxLength) : 0);
            stream.CopyTo(bytes);
            return bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
        }
        catch (Exception error) when (IsReadFailure(error))
        {
            throw ReadError(failure, uri, error);
        }
        catch (OutOfMemoryException)
        {
            throw ErrorCode.XPDY0130.Error(CannotRead(uri, "it is too large to hold in memory"));
        }
    }

    /// <summary>The path of a <c>file:</c> URI that the policy lets be read, or else the given error.</summary>
    public string PathOf(string uri, ErrorCode failure)
    {
        if (Uris.ToPath(uri) is not { Length: > 0 } path || path.Contains('\0'))
        {
            throw failure.Error(CannotRead(
                uri, Uris.IsAbsolute(uri) ? "it names no file" : "it is relative, and there is no base URI"));
        }

        if (!AllowsFiles)
            throw failure.Error(CannotRead(uri, "reading files is not allowed"));

        // A UNC path makes Windows connect to the host that it names.
        if (OperatingSystem.IsWindows() && path is ['\\' or '/', '\\' or '/', ..])
            RequireNetwork(uri, failure);
        if (Guard?.Refusal(path) is not { } refusal)
            return path;

        // A query can catch the error, and a link can come to lead elsewhere.
        Observer?.OnUnmonitorable("a file that may not be read");
        throw failure.Error(CannotRead(uri, refusal));
    }

    private static string CannotRead(string? uri, string cause) =>
        $"cannot read {XmlSource.NameOf(uri) ?? "the input"}: {cause}";

    private static bool IsHttp(string uri) =>
        uri.StartsWith("http:", StringComparison.OrdinalIgnoreCase)
        || uri.StartsWith("https:", StringComparison.OrdinalIgnoreCase);

    // Devices, pipes and the files of /proc have content that their length and time say nothing about.
    private static bool IsGenerated(FileStream file) =>
        !file.CanSeek || (file.Length == 0 && RandomAccess.Read(file.SafeFileHandle, stackalloc byte[1], 0) > 0);

    private Stream? Resolve(string uri)
    {
        try
        {
            var provided = Resolver?.Invoke(uri);
            if (provided is not null)
                Observer?.OnUnmonitorable("the resource resolver");
            return provided;
        }
        catch when (Observer is not null)
        {
            Observer.OnUnmonitorable("the resource resolver");
            throw;
        }
    }

    private FileStream OpenFile(string path)
    {
        Observer?.OnFile(path);

        // Every reader brings its own buffer.
        FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
        if (Observer is not null && IsGenerated(file))
            Observer.OnUnmonitorable("a file that is generated as it is read");
        return file;
    }

    private void RequireNetwork(string uri, ErrorCode failure)
    {
        if (!AllowsNetwork)
            throw failure.Error(CannotRead(uri, "network access is off; use --allow-network to turn it on"));
    }
}

/// <summary>An open resource, with its encoding and its media type if they are known from outside it.</summary>
internal sealed record Resource(Stream Content, string? Encoding = null, string? MediaType = null);
