using Xylem.Model;
using Xylem.Serialization;

namespace Xylem;

/// <summary>Where the items of a public sequence come from: an execution if there is one, and else a value.</summary>
internal readonly struct SequenceSource(HostExecution? execution, Sequence value)
{
    public CancellationToken Cancellation => execution?.Cancellation ?? default;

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
            return execution is null ? value : execution.Executable.Evaluate(execution.Settings(Cancellation));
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

        var items = execution.Executable.Iterate(execution.Settings(cancellation));
        return execution.ReportsErrors ? new ReportingIterator(items, execution) : items;
    }

    public void Push(SequenceSink sink)
    {
        try
        {
            Cancellation.ThrowIfCancellationRequested();
            execution?.Executable.Push(execution.Settings(Cancellation), sink);
            foreach (var item in value)
                sink.Append(item);
        }
        catch (XylemException error) when (execution is { ReportsErrors: true })
        {
            execution.Report(error);
            throw;
        }
    }

    public void WriteTo(Serializer serializer)
    {
        Push(serializer);
        serializer.Complete();
    }

    private sealed class ReportingIterator(ItemIterator items, HostExecution execution) : ItemIterator
    {
        public override Item Next()
        {
            try
            {
                return items.Next();
            }
            catch (XylemException error)
            {
                execution.Report(error);
                throw;
            }
        }
    }
}
