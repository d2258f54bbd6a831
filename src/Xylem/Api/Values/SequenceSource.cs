using Xylem.Model;
using Xylem.Serialization;

namespace Xylem;

/// <summary>Where the items of a public sequence come from: an execution if there is one, and else a value.</summary>
internal readonly struct SequenceSource(HostExecution? execution, Sequence value)
{
    public CancellationToken Cancellation => execution?.Cancellation ?? default;

    /// <summary>True if the result is that of a stylesheet, whose output method may depend on it.</summary>
    public bool IsTransformation => execution?.Stylesheet is not null;

    public SerializationParameters Parameters(SerializationOptions? options)
    {
        var declared = execution?.Executable.Plan.Serialization ?? SerializationParameters.None;
        return options is null ? declared : declared.OverriddenBy(options.Parameters);
    }

    public Sequence Evaluate()
    {
        try
        {
            Cancellation.ThrowIfCancellationRequested();
            if (execution?.Start(copiesResults: false, Cancellation) is not var (executable, settings))
                return value;
            using (settings.Streams)
                return executable.Evaluate(settings);
        }
        catch (XylemException error) when (execution is { ReportsErrors: true })
        {
            execution.Report(error);
            throw;
        }
    }

    public ItemIterator Iterate(CancellationToken cancellation)
    {
        if (execution is null)
            return value.Iterate();

        return new Results(execution, cancellation);
    }

    public void Push(
        SequenceSink sink, Action<SerializationParameters>? reformat = null, CancellationToken? stop = null)
    {
        try
        {
            Cancellation.ThrowIfCancellationRequested();
            if (execution?.Start(copiesResults: true, stop ?? Cancellation) is var (executable, settings))
            {
                using (settings.Streams)
                    executable.Push(reformat is null ? settings : settings with { PrincipalFormat = reformat }, sink);
            }

            foreach (var item in value)
                sink.Append(item);
        }
        catch (XylemException error) when (execution is { ReportsErrors: true })
        {
            execution.Report(error);
            throw;
        }
    }

    public void WriteTo(
        Func<SerializationParameters, Serializer> create, SerializationOptions? options, CancellationToken? stop = null)
    {
        if (execution?.Stylesheet?.SerializerFor(create, options?.Parameters) is { } result)
        {
            Push(result, result.Reformat, stop);
            result.Complete();
            return;
        }

        var serializer = create(Parameters(options));
        Push(serializer);
        serializer.Complete();
    }

    private sealed class Results(HostExecution execution, CancellationToken cancellation) : ItemIterator, IDisposable
    {
        private ItemIterator? items;
        private IDisposable? streams;

        public void Dispose() => streams?.Dispose();

        public override Item Next()
        {
            try
            {
                if (items is null)
                {
                    var (executable, settings) = execution.Start(copiesResults: false, cancellation);
                    (items, streams) = (executable.Iterate(settings), settings.Streams);
                }

                return items.Next();
            }
            catch (XylemException error) when (execution.ReportsErrors)
            {
                execution.Report(error);
                throw;
            }
        }
    }
}
