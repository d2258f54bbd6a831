using System.Runtime.CompilerServices;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Functions;

/// <summary>The available documents and collections of one execution.</summary>
internal sealed class DocumentPool(ExecutionSettings settings, Func<Sequence, Sequence> current)
{
    private readonly StableResults<StrongBox<Node>> documents = new();
    private readonly StableResults<StrongBox<Sequence?>> hostCollections = new();
    private readonly StableResults<Listing> listings = new();
    private readonly Dictionary<string, DocumentPool> variants = [];

    public ParseOptions Options { get; } = settings.Cancellation.CanBeCanceled
        ? settings.Parsing with { Cancellation = settings.Cancellation }
        : settings.Parsing;

    public static DocumentPool Of(Execution execution) =>
        execution.Service(run => new DocumentPool(run.Settings, run.Current));

    /// <summary>The documents as an expression sees them, which a package may strip in its own way.</summary>
    public static DocumentPool Of(Execution execution, StaticEnvironment environment) =>
        environment.Package is { } package ? Of(execution).OfLibrary(package) : Of(execution);

    /// <summary>The document at an absolute URI.</summary>
    public Node Document(string uri) => current(
        documents.Get(ResourceUris.Canonical(uri), () => new(Load(uri, settings.LoadedProjection))).Value)
        .Single.AsNode;

    /// <summary>What the host has at an absolute URI, or for null as its default collection.</summary>
    public Sequence? HostCollection(string? uri) =>
        hostCollections.Get(uri ?? "", () => new(Prepared(settings.Collections?.Invoke(uri)))).Value is { } items
            ? current(items)
            : default(Sequence?);

    /// <summary>The files that an absolute URI names: one file, those in a folder, or a pattern's.</summary>
    public Listing Files(string uri) => listings.Get(uri, () => List(uri));

    /// <summary>Reads a document that the pool does not keep.</summary>
    public Node Load(string uri, Projection? projection) =>
        settings.Stripping is { } prepare ? prepare(Read(uri, projection)) : Read(uri, projection);

    /// <summary>Tells whether the document at a canonical URI has been asked for.</summary>
    public bool HasRead(string uri) => documents.Has(uri) || variants.Values.Any(variant => variant.HasRead(uri));

    private DocumentPool OfLibrary(string package)
    {
        var own = settings.LibraryStripping?.GetValueOrDefault(package);
        if (own == settings.Stripping)
            return this;

        return variants.GetValueOrDefault(package)
            ?? (variants[package] = new(settings with { Stripping = own }, current));
    }

    private Sequence? Prepared(Sequence? collection) => collection is { } items && settings.Stripping is { } prepare
        ? Sequence.From(items.ToArray().Select(item => item.IsNode ? prepare(item.AsNode) : item))
        : collection;

    private Node Read(string uri, Projection? projection)
    {
        if (settings.Documents?.Invoke(uri) is { } provided)
            return provided;

        var options = Options with { Projection = projection };
        if (settings.Loader is { } loader)
            return loader(uri, options);

        var document = DocumentParser.Load(uri, options);
        return settings.Validation?.Invoke(document) ?? document;
    }

    private Listing List(string uri)
    {
        if (Uris.ToPath(uri) is null)
            throw ErrorCode.FODC0002.Error($"there is no collection at {uri}");

        var path = Options.Access.PathOf(uri, ErrorCode.FODC0002);
        try
        {
            Options.Access.Observer?.OnCollection(path);
            var isFolder = Directory.Exists(path);
            var files = Glob.FilesAt(path)
                ?? throw ErrorCode.FODC0002.Error($"there is no collection at {path}: there is no such folder or file");
            if (Options.Access.Guard is { } guard)
                files = Array.FindAll(files, file => guard.Refusal(file) is null);
            return new Listing([.. files.Select(Uris.FromPath)], isFolder);
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            throw ErrorCode.FODC0002.Error($"cannot list the collection at {path}: {error.Message.TrimEnd('.')}");
        }
    }

    internal sealed record Listing(string[] Uris, bool IsFolder);
}
