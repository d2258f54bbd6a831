using System.Globalization;
using Xylem.Model;

namespace Xylem;

/// <summary>
/// The settings that may differ at each execution. An execution takes them as they are when it is asked for, so a
/// context can be changed and used again at once. While nobody changes it, any number of threads can share it.
/// </summary>
public sealed class DynamicContext
{
    /// <summary>Creates a context with the default settings.</summary>
    public DynamicContext() => State = DynamicState.Default;

    /// <summary>Creates a context that starts with the settings that another has now, and can override them.</summary>
    public DynamicContext(DynamicContext parent) =>
        State = parent?.State ?? throw new ArgumentNullException(nameof(parent));

    /// <summary>Gives the document at an absolute URI for <c>fn:doc</c>, or null to have the engine read it.</summary>
    public Func<string, XdmNode?>? DocumentResolver
    {
        get => State.Documents;
        set => State = State with { Documents = value };
    }

    /// <summary>
    /// Gives the text at an absolute URI for <c>fn:unparsed-text</c> and <c>fn:json-doc</c>, or null to have the
    /// engine read it.
    /// </summary>
    public Func<string, string?>? TextResolver { get => State.Texts; set => State = State with { Texts = value }; }

    /// <summary>
    /// Gives the collection at an absolute URI, or for null the default collection. If it gives null, the URI is
    /// taken for a folder or a pattern of files.
    /// </summary>
    public Func<string?, IEnumerable<XdmItem>?>? CollectionResolver
    {
        get => State.Collections;
        set => State = State with { Collections = value };
    }

    /// <summary>The offset from UTC, in whole minutes up to 14 hours; null for that of the time provider.</summary>
    public TimeSpan? ImplicitTimeZone
    {
        get => State.ImplicitTimeZone;
        set => State = value is not { } offset || IsTimeZone(offset)
            ? State with { ImplicitTimeZone = value }
            : throw new ArgumentOutOfRangeException(nameof(value), "A time zone is whole minutes, up to 14 hours.");
    }

    /// <summary>The clock of <c>fn:current-dateTime</c>, which is read at most once in an execution.</summary>
    public TimeProvider TimeProvider
    {
        get => State.Clock;
        set => State = State with { Clock = value ?? throw new ArgumentNullException(nameof(value)) };
    }

    /// <summary>
    /// Gives the destination of the <c>xsl:result-document</c> at an absolute URI, which is written and disposed of.
    /// Without a resolver, such results are files, as far as the resource policy allows.
    /// </summary>
    public Func<string, Stream>? ResultResolver
    {
        get => State.Results;
        set => State = State with { Results = value };
    }

    /// <summary>The path or URI that those results are relative to. The default is the current directory.</summary>
    public string? BaseOutputUri
    {
        get => State.BaseOutputUri;
        set => State = State with { BaseOutputUri = HostUris.Base(value) };
    }

    /// <summary>
    /// Receives the output of <c>fn:trace</c> and <c>xsl:message</c>, and an error before it is thrown.
    /// </summary>
    public Action<XylemMessage>? MessageHandler
    {
        get => State.MessageHandler;
        set => State = State with { MessageHandler = value };
    }

    /// <summary>Stops the execution with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken
    {
        get => State.Cancellation;
        set => State = State with { Cancellation = value };
    }

    internal DynamicState State { get; set; }

    /// <summary>
    /// Gives an external variable its value, which is converted now as by <see cref="XdmSequence.From"/>. The name
    /// may have a prefix from the static context or from the variable's declaration. A query ignores the variables
    /// that it does not have.
    /// </summary>
    public void Bind(string name, object? value) => Add(new BoundVariable(HostNames.Check(name), XdmValues.Of(value)));

    /// <summary>
    /// Gives an external variable a stream, which each execution enumerates once. A variable declared with <c>**</c>
    /// takes the values as the query needs them; any other takes them all at its first use.
    /// </summary>
    public void BindStream<T>(string name, IAsyncEnumerable<T> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        Add(new BoundVariable(HostNames.Check(name), default, stop => new AsyncInput<T>(values, stop)));
    }

    /// <summary>Implements a function that is declared external, or replaces the static context's delegate.</summary>
    public void BindFunction(string name, XdmFunction function)
    {
        ArgumentNullException.ThrowIfNull(function);
        var binding = new BoundFunction(HostNames.Check(name), function.Value.AsFunction);
        var others = State.Functions.RemoveAll(
            bound => bound.Name == binding.Name && bound.Function.Arity == function.Arity);
        State = State with { Functions = others.Add(binding) };
    }

    /// <summary>Implements a declared function of no parameters.</summary>
    public void BindFunction<TResult>(string name, Func<TResult> function) =>
        BindFunction(name, XdmFunction.From(function));

    /// <summary>Implements a declared function of one parameter.</summary>
    public void BindFunction<T1, TResult>(string name, Func<T1, TResult> function) =>
        BindFunction(name, XdmFunction.From(function));

    /// <summary>Implements a declared function of two parameters.</summary>
    public void BindFunction<T1, T2, TResult>(string name, Func<T1, T2, TResult> function) =>
        BindFunction(name, XdmFunction.From(function));

    /// <summary>Implements a declared function of three parameters.</summary>
    public void BindFunction<T1, T2, T3, TResult>(string name, Func<T1, T2, T3, TResult> function) =>
        BindFunction(name, XdmFunction.From(function));

    /// <summary>Implements a declared function of four parameters.</summary>
    public void BindFunction<T1, T2, T3, T4, TResult>(string name, Func<T1, T2, T3, T4, TResult> function) =>
        BindFunction(name, XdmFunction.From(function));

    /// <summary>Binds a collation, for the arguments of functions, that cannot match substrings or make keys.</summary>
    public void BindCollation(string uri, StringComparer comparer) => Add(HostCollations.Of(uri, comparer));

    /// <summary>Binds a collation, for the arguments of functions, by the rules of a culture.</summary>
    public void BindCollation(string uri, CultureInfo culture, CompareOptions options = CompareOptions.None) =>
        Add(HostCollations.Of(uri, culture, options));

    private static bool IsTimeZone(TimeSpan offset) =>
        offset.Ticks % TimeSpan.TicksPerMinute == 0 && Math.Abs(offset.TotalMinutes) <= Moment.LargestTimezone;

    private void Add(BoundVariable binding) => State = State with
    {
        Variables = State.Variables.RemoveAll(bound => bound.Name == binding.Name).Add(binding),
    };

    private void Add(Collation collation) => State = State with
    {
        Collations = State.Collations.RemoveAll(bound => bound.Uri == collation.Uri).Add(collation),
    };
}
