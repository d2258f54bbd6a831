using Xylem.Parsing;

namespace Xylem;

/// <summary>
/// What queries and documents may reach: through functions, imports, external entities and schema locations. A file
/// that the host itself names, as in <see cref="XylemEngine.LoadDocument(string, DocumentOptions?)"/>, is always read.
/// </summary>
public sealed class ResourcePolicy
{
    /// <summary>Allows local files and environment variables, but no network.</summary>
    public static ResourcePolicy Default { get; } = new();

    /// <summary>Denies files, the network and environment variables, for queries that are not trusted.</summary>
    public static ResourcePolicy Sandbox { get; } = new() { AllowFiles = false, AllowEnvironment = false };

    /// <summary>Whether local files may be read and listed. The default is true.</summary>
    public bool AllowFiles { get; init; } = true;

    /// <summary>Whether <c>http:</c> and <c>https:</c> URIs may be fetched. The default is false.</summary>
    public bool AllowNetwork { get; init; }

    /// <summary>Whether environment variables are visible. The default is true.</summary>
    public bool AllowEnvironment { get; init; } = true;

    /// <summary>The paths or URIs of OASIS XML catalogs, in the order in which they are consulted.</summary>
    public IReadOnlyList<string> Catalogs
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>
    /// Gives the bytes at an absolute URI, whatever the rest of the policy says, or null to leave the URI to the
    /// policy. The engine disposes of the stream.
    /// </summary>
    public Func<string, Stream?>? Resolver { get; init; }

    internal IResourceGuard? Guard { get; init; }

    internal ResourceAccess ToAccess()
    {
        var access = new ResourceAccess
        {
            AllowsFiles = AllowFiles,
            AllowsNetwork = AllowNetwork,
            AllowsEnvironment = AllowEnvironment,
            Guard = Guard,
            Resolver = Resolver is null ? null : Resolve,
        };
        return Catalogs.Count == 0 ? access : access with
        {
            Catalog = new XmlCatalog(Catalogs.Select(HostUris.Absolute), access with { AllowsFiles = true }),
        };
    }

    // The reader turns an IOException into the error that suits the kind of resource.
    private Stream? Resolve(string uri)
    {
        try
        {
            return Resolver!(uri);
        }
        catch (Exception error) when (HostCode.IsFault(error) && !ResourceAccess.IsReadFailure(error))
        {
            throw new IOException($"the resolver threw {error.GetType().Name}: {error.Message}", error);
        }
    }
}
