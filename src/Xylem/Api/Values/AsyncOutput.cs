using Xylem.Serialization;

namespace Xylem;

/// <summary>
/// Serializes into memory, and passes that on between items. Evaluation stays synchronous, no thread waits for the
/// destination, and no more is held than one item and one buffer.
/// </summary>
internal static class AsyncOutput
{
    public static async Task WriteAsync(
        SequenceSource source, Stream stream, SerializationOptions? options, CancellationToken cancellation)
    {
        using var pending = new MemoryStream();
        Serializer Create(SerializationParameters parameters) => Serializer.CreateForDisplay(pending, parameters);
        await CopyAsync(source, Create, options, () => pending.Length > 0, Drain, cancellation).ConfigureAwait(false);
        await stream.FlushAsync(cancellation).ConfigureAwait(false);

        async Task Drain(CancellationToken token)
        {
            await stream.WriteAsync(pending.GetBuffer().AsMemory(0, (int)pending.Length), token).ConfigureAwait(false);
            pending.SetLength(0);
        }
    }

    public static async Task WriteAsync(
        SequenceSource source, TextWriter writer, SerializationOptions? options, CancellationToken cancellation)
    {
        using var text = new StringWriter();
        var pending = text.GetStringBuilder();
        Serializer Create(SerializationParameters parameters) => Serializer.CreateForDisplay(text, parameters);
        await CopyAsync(source, Create, options, () => pending.Length > 0, Drain, cancellation).ConfigureAwait(false);
        await writer.FlushAsync(cancellation).ConfigureAwait(false);

        async Task Drain(CancellationToken token)
        {
            await writer.WriteAsync(pending, token).ConfigureAwait(false);
            pending.Clear();
        }
    }

    private static async Task CopyAsync(
        SequenceSource source,
        Func<SerializationParameters, Serializer> create,
        SerializationOptions? options,
        Func<bool> isPending,
        Func<CancellationToken, Task> drain,
        CancellationToken cancellation)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(source.Cancellation, cancellation);
        if (source.IsTransformation)
        {
            // The result of a stylesheet is one item anyway.
            source.WriteTo(create, options, either.Token);
            await drain(either.Token).ConfigureAwait(false);
            return;
        }

        var serializer = create(source.Parameters(options));
        var items = source.Iterate(either.Token);
        while (items.Next() is { IsPresent: true } item)
        {
            serializer.Append(item);
            if (isPending())
                await drain(either.Token).ConfigureAwait(false);
        }

        serializer.Complete();
        await drain(either.Token).ConfigureAwait(false);
    }
}
