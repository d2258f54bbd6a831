using System.Diagnostics;
using System.IO.Enumeration;
using Xylem.Parsing;

namespace Xylem.AspNetCore;

/// <summary>The routes of a folder's modules, kept up with its files.</summary>
internal sealed class ModuleFolder
{
    private readonly Site site;
    private readonly Lock gate = new();
    private readonly SortedDictionary<string, LoadedFile> files = new(StringComparer.Ordinal);
    private volatile RouteTable routes = new([]);
    private long lastLook;

    public ModuleFolder(Site site)
    {
        this.site = site;
        Refresh();
    }

    public RouteTable Routes => routes;

    /// <summary>The routes after a look at the files, if one is due. Other requests do not wait for it.</summary>
    public RouteTable CurrentRoutes()
    {
        var interval = site.Options.ReloadInterval;
        if (Stopwatch.GetElapsedTime(Volatile.Read(ref lastLook)) >= interval
            && gate.TryEnter(interval == TimeSpan.Zero ? Timeout.Infinite : 0))
        {
            try
            {
                Refresh();
            }
            finally
            {
                gate.Exit();
            }
        }

        return routes;
    }

    /// <summary>Every protocol by which a module can be exposed.</summary>
    private List<Route> RoutesOf(ServiceModule module) =>
    [
        .. RestRoute.Of(module),
        .. SoapRoute.Of(module, site.Logger),
    ];

    private void Refresh()
    {
        if (FindModules() is { } paths && (RemoveAllBut(paths) | LoadChanged(paths)))
            routes = new RouteTable(files.Values.SelectMany(file => file.Routes ?? []));
        Volatile.Write(ref lastLook, Stopwatch.GetTimestamp());
    }

    private HashSet<string>? FindModules()
    {
        try
        {
            var options = new EnumerationOptions { RecurseSubdirectories = true };
            var paths = new FileSystemEnumerable<string>(site.Folder.Root, (ref entry) => entry.ToFullPath(), options)
            {
                ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
                ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
            };
            return [.. paths.Where(ConfinedFolder.IsModule)];
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            Log.NotReloaded(site.Logger, site.Folder.Root, Log.Describe(error), null);
            return null;
        }
    }

    private bool RemoveAllBut(HashSet<string> paths)
    {
        var gone = files.Keys.Where(path => !paths.Contains(path)).ToList();
        foreach (var path in gone)
        {
            files.Remove(path);
            Log.Removed(site.Logger, site.Folder.NameOf(path), null);
        }

        return gone.Count > 0;
    }

    private bool LoadChanged(HashSet<string> paths)
    {
        var changed = paths.Where(path => files.GetValueOrDefault(path)?.Sources.HasChanged ?? true).Order().ToList();
        foreach (var path in changed)
            files[path] = Load(path, files.GetValueOrDefault(path)?.Routes);
        return changed.Count > 0;
    }

    private LoadedFile Load(string path, List<Route>? lastGood)
    {
        var (name, sources) = (site.Folder.NameOf(path), new SourceFiles(path));
        try
        {
            var loaded = new ModuleCompiler(site, path, sources).Compile() is { } module ? RoutesOf(module) : [];
            Log.Loaded(site.Logger, name, loaded.Count, null);
            return new LoadedFile(loaded, sources);
        }
        catch (Exception error)
        {
            var log = lastGood is null ? Log.NotLoaded : Log.NotReloaded;
            log(site.Logger, name, Log.Describe(error), error is XylemException ? null : error);
            return new LoadedFile(lastGood, sources);
        }
        finally
        {
            sources.Complete();
        }
    }

    /// <summary>The routes of a file's last good version, and what the last attempt to compile it read.</summary>
    private sealed record LoadedFile(List<Route>? Routes, SourceFiles Sources);
}
