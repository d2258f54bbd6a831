using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>The serialization parameters that have been set; each other one has its default.</summary>
internal sealed record SerializationParameters
{
    public static readonly SerializationParameters None = new();

    public static bool IsParameter(string name) => throw new NotImplementedException();

    /// <summary>Reads an <c>output:serialization-parameters</c> element.</summary>
    public static SerializationParameters FromElement(Node element) => throw new NotImplementedException();

    /// <summary>Sets a parameter from its text, or raises SEPM0016.</summary>
    public SerializationParameters With(string name, string value, NamespaceScope scope) =>
        throw new NotImplementedException();

    public SerializationParameters OverriddenBy(SerializationParameters other) => throw new NotImplementedException();
}

internal abstract class Serializer : SequenceSink
{
    /// <summary>Serializes as the specification says; the default method is xml.</summary>
    public static Serializer Create(Stream output, SerializationParameters parameters) =>
        throw new NotImplementedException();

    /// <summary>As <see cref="Create"/> if a method is named, and otherwise each item on its own line.</summary>
    public static Serializer CreateForDisplay(Stream output, SerializationParameters parameters) =>
        throw new NotImplementedException();

    public static string Serialize(Sequence value, SerializationParameters parameters) =>
        throw new NotImplementedException();

    /// <summary>Ends the output and flushes it.</summary>
    public abstract void Complete();
}
