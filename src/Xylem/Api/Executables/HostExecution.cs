using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Updates;
using Xylem.Xslt;

namespace Xylem;

/// <summary>An execution that has been asked for: a program, a context item and a dynamic context.</summary>
internal sealed class HostExecution(PreparedProgram program, Item contextItem, DynamicState state)
{
    private readonly IExecutionHost? host = state.Host?.Invoke(program);
    private DomTrees? trees;

    public Executable Executable => program.Executable;

    /// <summary>Stands for the context item, if that is a document to stream.</summary>
    public StreamedInput? Input { get; init; }

    /// <summary>Stands in for <see cref="ExecutionSettings.Updated"/>.</summary>
    public Action<UpdateOutcome>? Updated { get; init; }

    /// <summary>Where a stylesheet starts, if not where it does by default.</summary>
    public Invocation? Invocation { get; init; }

    public Stylesheet? Stylesheet => program.Stylesheet;

    public CancellationToken Cancellation => state.Cancellation;

    public bool ReportsErrors => state.MessageHandler is not null;

    public void Report(XylemException error) => state.MessageHandler?.Invoke(new(MessageLevel.Error, error));

    /// <param name="copiesResults">True if the host sees no node of the result, from which it could navigate.</param>
    /// <param name="cancellation">Stops the execution.</param>
    public (Executable Executable, ExecutionSettings Settings) Start(bool copiesResults, CancellationToken cancellation)
    {
        var (executable, strategy) = program.Variant(Input is { MayProject: true }, copiesResults || Input is not null);
        var settings = strategy.Apply(Settings(cancellation));
        if (host?.Observer is { } observer)
            settings = ObservedSettings.Of(settings, program, observer);
        if (Updated is not null)
            settings = settings with { Updated = Updated };
        if (Input is not null)
            settings = WithContext(settings, Input.Open(strategy.OfContext, cancellation));
        return Stylesheet is null
            ? (executable, settings)
            : HostTransformation.Start(Stylesheet, Invocation, settings, state);
    }

    private ExecutionSettings WithContext(ExecutionSettings settings, Sequence? document) =>
        settings with { Variables = (name, type) => name is null ? document : Variable(name, type) };

    private ExecutionSettings Settings(CancellationToken cancellation) =>
        ReferenceEquals(state, DynamicState.Default) && program.Functions.IsEmpty
            ? program.Settings with { Variables = Variable, Cancellation = cancellation }
            : program.Settings with
            {
                Variables = Variable,
                Streams = BoundStreams.Of(program, state, cancellation),
                Functions = Function,
                Collations = state.Collations.IsEmpty ? program.Settings.Collations : FindCollation,
                Documents = state.Documents is null ? null : Document,
                Texts = state.Texts is null ? null : Text,
                Collections = state.Collections is null ? null : Collection,
                Clock = state.Clock,
                ImplicitTimezone = state.ImplicitTimeZone,
                Trace = state.MessageHandler is null ? null : Trace,
                Message = state.MessageHandler is { } handler ? (text, code, _) => handler(new(text, code)) : null,
                Warn = state.MessageHandler is { } warn ? error => warn(new(MessageLevel.Warning, error)) : null,
                Cancellation = cancellation,
            };

    private Sequence? Variable(QName? name, SequenceType declared)
    {
        if (name is null)
            return contextItem.IsAbsent ? default(Sequence?) : contextItem;

        var spellings = program.SpellingsOfVariable(name);
        for (var i = state.Variables.Length - 1; i >= 0; i--)
        {
            if (spellings.Contains(state.Variables[i].Name))
                return Convert(state.Variables[i].Value, name, declared);
        }

        return host?.Variable(name) is { } hosted ? Convert(hosted, name, declared) : default(Sequence?);
    }

    private Sequence Convert(Sequence given, QName name, SequenceType declared)
    {
        var value = XdmValues.Narrow(InOneTree(given), declared);
        return declared.Matches(value) ? value : FunctionConversion.Apply(value, declared, $"the value of ${name}");
    }

    // Nodes of one System.Xml document must share a tree to keep their identity and order, however they came in.
    private Sequence InOneTree(Sequence value)
    {
        if (!DomTrees.HasOrigins(value))
            return value;

        var shared = LazyInitializer.EnsureInitialized(ref trees, () => new DomTrees(contextItem));
        lock (shared)
            return shared.Adopt(value);
    }

    private HostFunction? Function(QName name, int arity)
    {
        var function = BoundImplementation(name, arity) ?? DeclaredImplementation(name, arity);
        var result = program.ResultTypeOf(name, arity);
        return function is null ? null : arguments => XdmValues.Narrow(
            function is DelegateFunction direct ? direct.Invoke(name, arguments) : function.Invoke(arguments), result);
    }

    private FunctionItem? BoundImplementation(QName name, int arity)
    {
        for (var i = state.Functions.Length - 1; i >= 0; i--)
        {
            var bound = state.Functions[i];
            if (bound.Function.Arity == arity && program.SpellingsOfFunction(name).Contains(bound.Name))
                return bound.Function;
        }

        return null;
    }

    private FunctionItem? DeclaredImplementation(QName name, int arity)
    {
        foreach (var (declaration, implementation) in program.Functions)
        {
            if (declaration.Name == name && implementation?.Arity == arity)
                return implementation;
        }

        return null;
    }

    private Collation? FindCollation(string uri) =>
        state.Collations.Find(uri) ?? program.Settings.Collations?.Invoke(uri);

    private Node? Document(string uri) =>
        HostCode.Call(() => state.Documents!(uri), ErrorCode.FODC0002, "the document resolver") switch
        {
            null => null,
            { Kind: XdmNodeKind.Document } document => document.Value.AsNode,
            var other => throw ErrorCode.FODC0002.Error($"for {uri} the document resolver gave {other.Value}"),
        };

    private (Stream Content, string? Encoding)? Text(string uri) =>
        HostCode.Call(() => state.Texts!(uri), ErrorCode.FOUT1170, "the text resolver") is { } text
            ? (new MemoryStream(Encodings.MarkingUtf8.GetBytes(text)), "UTF-8")
            : null;

    private Sequence? Collection(string? uri)
    {
        var collection = HostCode.Call(
            () => state.Collections!(uri) is { } items ? XdmValues.Of(items) : default(Sequence?),
            ErrorCode.FODC0002,
            "the collection resolver");
        return uri is null && collection is { } value && !program.DefaultCollectionType.Matches(value)
            ? throw FunctionConversion.Mismatch(value, program.DefaultCollectionType, "the default collection")
            : collection;
    }

    private void Trace(string? label, Sequence value) =>
        state.MessageHandler!(new(label ?? "", new XdmSequence(value)));
}
