using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Xml;
using Xylem.Model;
using Xylem.Serialization;

namespace Xylem;

/// <summary>
/// A sequence of items. The result of an execution is lazy, like a LINQ query: it computes only the items that are
/// asked for, and runs again each time that it is read. <c>ToList()</c> keeps the items of one run.
/// </summary>
[DebuggerDisplay(nameof(XdmSequence))]
public sealed class XdmSequence : IEnumerable<XdmItem>
{
    private readonly SequenceSource source;

    internal XdmSequence(Sequence value) => source = new SequenceSource(null, value);

    internal XdmSequence(HostExecution execution) => source = new SequenceSource(execution, default);

    /// <summary>
    /// Converts a .NET value: null to the empty sequence, a number, string, date or the like to an atomic value, a
    /// node of <c>System.Xml</c> to a node, a dictionary to a map, and another collection to a sequence, within
    /// which collections are arrays.
    /// </summary>
    /// <exception cref="ArgumentException">A part of the value has no counterpart in the data model.</exception>
    /// <exception cref="XylemException">FOCH0001: a string has a character that XML forbids.</exception>
    public static XdmSequence From(object? value) => new(XdmValues.Of(value));

    /// <summary>
    /// Converts the whole sequence, as <see cref="XdmItem.As"/> converts an item. A collection type takes any number
    /// of items; a nullable or a reference type takes the empty sequence as null.
    /// </summary>
    /// <exception cref="XylemException">The execution fails, or the value does not fit the type.</exception>
    public T As<T>() => ClrTypes.Read<T>(source.Evaluate(), isMember: false);

    /// <summary>Converts the only item, as <see cref="XdmItem.As"/> does.</summary>
    /// <exception cref="XylemException">The execution fails, or there is not exactly one item that fits.</exception>
    [SuppressMessage("Naming", "CA1720", Justification = "It is named after the operator of LINQ.")]
    public T Single<T>()
    {
        var value = source.Evaluate();
        return value.Count == 1
            ? ClrTypes.Read<T>(value, isMember: true)
            : throw ErrorCode.XPTY0004.Error($"one item was expected, but there is {Describe.Sequence(value)}");
    }

    /// <summary>Serializes the items as they are computed, and leaves the writer open.</summary>
    public void WriteTo(TextWriter writer, SerializationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(writer);
        source.WriteTo(parameters => Serializer.CreateForDisplay(writer, parameters), options);
    }

    /// <summary>Serializes the items as they are computed, and leaves the stream open.</summary>
    public void WriteTo(Stream stream, SerializationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        source.WriteTo(parameters => Serializer.CreateForDisplay(stream, parameters), options);
    }

    /// <summary>Writes the items as content, with a space between atomic values, and leaves the writer open.</summary>
    public void WriteTo(XmlWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        source.Push(new XmlWriterSink(writer));
        writer.Flush();
    }

    /// <summary>Serializes the items to a stream, with asynchronous writes only, and leaves it open.</summary>
    public Task WriteToAsync(
        Stream stream, SerializationOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return AsyncOutput.WriteAsync(source, stream, options, cancellationToken);
    }

    /// <summary>Serializes the items to a writer, with asynchronous writes only, and leaves it open.</summary>
    public Task WriteToAsync(
        TextWriter writer, SerializationOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(writer);
        return AsyncOutput.WriteAsync(source, writer, options, cancellationToken);
    }

    /// <summary>Serializes the items. Unless a method is named, line ends come between the items only.</summary>
    public string ToString(SerializationOptions? options)
    {
        using var text = new StringWriter();
        WriteTo(text, options);
        var builder = text.GetStringBuilder();
        if (source.Parameters(options).Method is null && builder is [.., '\n'])
            builder.Length--;
        return builder.ToString();
    }

    /// <summary>Serializes the items as the query declares, or else each on a line of its own.</summary>
    public override string ToString() => ToString(null);

    /// <inheritdoc/>
    public IEnumerator<XdmItem> GetEnumerator() => new Enumerator(source.Iterate(source.Cancellation));

    /// <summary>
    /// Gives the items as they come to exist, and computes each only when it is asked for. Each enumeration runs the
    /// program on a thread of its own, so one that waits for a stream holds no thread of the pool.
    /// </summary>
    public IAsyncEnumerable<XdmItem> ReadAllAsync(CancellationToken cancellationToken = default) =>
        AsyncResults.Read(source, cancellationToken);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal Sequence Evaluate() => source.Evaluate();

    private sealed class Enumerator(ItemIterator items) : IEnumerator<XdmItem>
    {
        private readonly ItemIterator all = items;
        private ItemIterator rest = items;

        public XdmItem Current { get; private set; } = null!;

        object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            // An iterator may not be called again after its end or an error.
            var iterator = rest;
            rest = ItemIterator.Empty;
            if (iterator.Next() is not { IsPresent: true } item)
                return false;

            rest = iterator;
            Current = XdmItem.Of(item);
            return true;
        }

        public void Reset() => throw new NotSupportedException();

        public void Dispose()
        {
            rest = ItemIterator.Empty;
            (all as IDisposable)?.Dispose();
        }
    }
}
