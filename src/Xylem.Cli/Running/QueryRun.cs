using System.Diagnostics;
using Xylem.Cli.Input;
using Xylem.Cli.Messages;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Updates;

namespace Xylem.Cli.Running;

/// <summary>The query at work on one input.</summary>
/// <param name="query">The query.</param>
/// <param name="input">The source of the context item, if there is one.</param>
/// <param name="isOnDemand">True if the input is to be read only when the query needs it.</param>
internal sealed class QueryRun(PreparedQuery query, InputSource? input, bool isOnDemand = false)
{
    // They are kept across repetitions, and make fn:doc give the same nodes as the command line.
    private readonly List<Node> documents = [];
    private readonly Dictionary<string, object> documentsByUri = [];
    private Sequence? contextItem;
    private Action? flush;

    public InputSource? Input => input;

    /// <summary>True once the input has been loaded.</summary>
    public bool HasInput { get; private set; }

    public XylemException? Error { get; private set; }

    public string? Hint { get; private set; }

    /// <summary>What -ps prints.</summary>
    public byte[] Stores { get; private set; } = [];

    public TimeSpan LoadTime { get; private set; }

    public TimeSpan BestTime { get; private set; }

    public void Run(Stream output, bool isFirst)
    {
        try
        {
            if (!isOnDemand && !query.Streams.TakesMainInput)
                ContextItem();
            Repeat(output, isFirst ? query.Serialization : Continue(output));
        }
        catch (XylemException error)
        {
            Error = error;
        }
        finally
        {
            ProjectedDocument.Of(contextItem)?.Dispose();
        }
    }

    // A further result has no byte order mark, and starts on a new line even if its method ends none.
    private SerializationParameters Continue(Stream output)
    {
        var parameters = query.Serialization.With(Parameter.ByteOrderMark, "no");
        if (parameters.Method is not null)
        {
            var text = SerializationParameters.None.With(Parameter.Method, "text").With(Parameter.ByteOrderMark, "no");
            var serializer = Serializer.Create(output, text.With(Parameter.Encoding, parameters.EncodingName));
            serializer.Append(Item.String("\n"));
            serializer.Complete();
        }

        return parameters;
    }

    private void Repeat(Stream output, SerializationParameters parameters)
    {
        var stores = query.Options.PrintsStores ? new StoreReport() : null;
        UpdateOutcome? outcome = null;
        var settings = query.Strategy.Apply(query.Setup.Executing) with
        {
            Variables = Variable,
            Loader = Document,
            Message = (message, _, _) => query.Reporter.Print($"{XylemMessage.TextOf(message)}\n"),
            Updated = changes => outcome = changes,
            Functions = stores is null ? null : stores.Function,
        };
        var result = new ResultWatcher(Serializer.CreateForDisplay(output, parameters));
        flush = result.Serializer.Flush;
        using var streams = query.Streams.Open(input, query.Loader, flush);
        BestTime = Execute(settings with { Trace = query.Reporter.Trace, Streams = streams }, result);

        // A script that has a result, or has updated nothing, prints no document.
        var isUpdate = !query.Options.IsScripting || outcome is { Trees.Count: > 0 };
        var printable = result.IsEmpty && isUpdate ? ContextDocument() : null;
        if (outcome is not null)
            query.Updates.Handle(new(outcome, documents, printable), output, parameters);
        if (result.IsBlank && outcome is not { Trees.Count: > 0 } and not { Puts.Count: > 0 }
            && documents.Exists(NamespaceHint.MayApplyTo))
            Hint = query.Hint.For(documents);
        Stores = stores?.Write(documents, outcome) ?? [];

        for (var i = 1; i < query.Options.Repetitions; i++)
        {
            var time = Execute(settings, new ResultWatcher(Serializer.CreateForDisplay(Stream.Null, parameters)));
            BestTime = time < BestTime ? time : BestTime;
        }
    }

    private TimeSpan Execute(ExecutionSettings settings, ResultWatcher result)
    {
        settings.Cancellation.ThrowIfCancellationRequested();
        var loadedBefore = LoadTime;
        var start = Stopwatch.GetTimestamp();
        try
        {
            query.Executable.Push(settings, result);
            ProjectedDocument.Of(contextItem)?.Finish();
        }
        catch (XylemException)
        {
            result.Serializer.Flush();
            throw;
        }

        result.Serializer.Complete();
        foreach (var document in documents)
            LoadTime += ProjectedDocument.Of(document)?.LaterTime ?? default;
        return Stopwatch.GetElapsedTime(start) - (LoadTime - loadedBefore);
    }

    private Sequence? Variable(QName? name, SequenceType type) =>
        name is null ? ContextItem() : Loading(() => query.Variables.Find(name, type));

    private Sequence? ContextItem()
    {
        if (input is null || HasInput)
            return contextItem;

        var type = query.Executable.Plan.Globals[0].Variable.Type.ItemType;
        contextItem = Loading(() => query.Loader.Load(input, type, isMainInput: true, query.Strategy.OfContext));
        if (contextItem is null && !isOnDemand)
            throw ErrorCode.FODC0002.Error("standard input is empty");
        if (input.Kind == SourceKind.StandardInput)
            ProjectedDocument.Of(contextItem)?.BeforeReading = () => flush?.Invoke();
        HasInput = true;
        return contextItem;
    }

    private Node? ContextDocument() =>
        contextItem is { Count: 1, Single: { IsNode: true, AsNode.Root: var document } } ? document : null;

    private Node Document(string uri, ParseOptions options) => documentsByUri.TryGetValue(uri, out var known)
        ? (Node)known
        : Loading(() => query.Setup.Validate(DocumentParser.Load(uri, options)))!.Value.Single.AsNode;

    private Sequence? Loading(Func<Sequence?> load)
    {
        var start = Stopwatch.GetTimestamp();
        var value = load();
        LoadTime += Stopwatch.GetElapsedTime(start);
        if (value is { Count: 1, Single: { IsNode: true, AsNode.Root: var document } })
            Remember(document);
        return value;
    }

    private void Remember(Node document)
    {
        // The first slice of a streamed document is no use to another expression.
        var uri = document.Tree.Slice is null ? document.Tree.DocumentUri : null;
        if (uri is null ? !documents.Contains(document) : documentsByUri.TryAdd(uri, document))
            documents.Add(document);
    }
}
