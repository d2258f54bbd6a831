using Xylem.Model;
using Xylem.Parsing;
using Xylem.Serialization;
using Xylem.Updates;

namespace Xylem.Runtime;

/// <summary>A function that the host implements. Its arguments have been converted to its signature.</summary>
internal delegate Sequence HostFunction(ReadOnlySpan<Sequence> arguments);

/// <summary>The external values whose items arrive one by one. Disposing closes those that were opened.</summary>
internal interface IHostStreams : IDisposable
{
    /// <summary>The items of a variable, or for a null name of the context; null if it is no stream.</summary>
    ItemIterator? Open(QName? name, SequenceType declaredType);
}

/// <summary>
/// All that a host gives one execution. A resolver that returns null leaves the matter to the engine.
/// </summary>
internal sealed record ExecutionSettings
{
    public static readonly ExecutionSettings Default = new();

    /// <summary>
    /// Gives an external variable, or for a null name the context item, on first use, by its declared type.
    /// </summary>
    public Func<QName?, SequenceType, Sequence?>? Variables { get; init; }

    /// <summary>Asked before <see cref="Variables"/>. The host disposes of it.</summary>
    public IHostStreams? Streams { get; init; }

    /// <summary>Gives the implementation of an external function, by name and arity.</summary>
    public Func<QName, int, HostFunction?>? Functions { get; init; }

    public Func<string, Collation?>? Collations { get; init; }

    /// <summary>The stemmers of full-text search.</summary>
    public ILanguageRules? LanguageRules { get; init; }

    /// <summary>Gives the document at an absolute URI.</summary>
    public Func<string, Node?>? Documents { get; init; }

    /// <summary>Gives the bytes at an absolute URI for fn:unparsed-text, and their encoding if it is known.</summary>
    public Func<string, (Stream Content, string? Encoding)?>? Texts { get; init; }

    /// <summary>Gives the collection at an absolute URI, or for null the default one.</summary>
    public Func<string?, Sequence?>? Collections { get; init; }

    /// <summary>Gives all the versions of the package that has a name, for fn:transform.</summary>
    public Func<string, IReadOnlyList<Node>>? Packages { get; init; }

    /// <summary>How documents are parsed, and what may be read at all.</summary>
    public ParseOptions Parsing { get; init; } = ParseOptions.Default;

    /// <summary>What is built of the documents that the query loads, or null for all.</summary>
    public Projection? LoadedProjection { get; init; }

    /// <summary>The same for the document that it streams.</summary>
    public Projection? StreamedProjection { get; init; }

    /// <summary>Parses and validates the document at a URI in the engine's place.</summary>
    public Func<string, ParseOptions, Node>? Loader { get; init; }

    /// <summary>Applied to each document that the query loads, to validate it.</summary>
    public Func<Node, Node>? Validation { get; init; }

    /// <summary>Applied to each document that a stylesheet gets by its URI or in a collection, to strip it.</summary>
    public Func<Node, Node>? Stripping { get; init; }

    /// <summary>What takes its place in each library package.</summary>
    public IReadOnlyDictionary<string, Func<Node, Node>?>? LibraryStripping { get; init; }

    /// <summary>
    /// The absolute URI of a stylesheet's principal result, against which those of the others resolve.
    /// </summary>
    public string? BaseOutputUri { get; init; }

    /// <summary>
    /// Gives the sink for the secondary result at an absolute URI, and what to call when it is whole. Without one the
    /// result is written as a file.
    /// </summary>
    public Func<string, SerializationParameters, (SequenceSink Sink, Action Complete)?>? Results { get; init; }

    /// <summary>Is told the parameters of an xsl:result-document that is about to write the principal result.</summary>
    public Action<SerializationParameters>? PrincipalFormat { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Null for the offset of the clock's time zone.</summary>
    public TimeSpan? ImplicitTimezone { get; init; }

    /// <summary>Receives the label and the value of fn:trace.</summary>
    public Action<string?, Sequence>? Trace { get; init; }

    /// <summary>Receives the document of an xsl:message, its error code, and whether it terminates.</summary>
    public Action<Node, QName, bool>? Message { get; init; }

    /// <summary>The error that the language has for a global variable that depends on itself.</summary>
    public ErrorCode Circularity { get; init; } = ErrorCode.XQDY0054;

    /// <summary>Receives the warnings that a mode asks for, each as the error that it could have been.</summary>
    public Action<XylemException>? Warn { get; init; }

    /// <summary>
    /// Tail calls use no stack, so only a limit on how many follow each other ends an endless recursion.
    /// </summary>
    public long TailCallLimit { get; init; } = 250_000_000;

    public int StackMegabytes { get; init; } = StackGuard.DefaultMegabytes;

    /// <summary>
    /// Receives what an updating execution has changed, once, if it ends without an error. The receiver stores the
    /// nodes of fn:put, as <see cref="DocumentStore"/> does when there is no receiver.
    /// </summary>
    public Action<UpdateOutcome>? Updated { get; init; }

    public CancellationToken Cancellation { get; init; }
}
