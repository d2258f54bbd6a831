using Xylem.Model;
using Xylem.Serialization;

namespace Xylem;

/// <summary>What a message handler is told.</summary>
public sealed class XylemMessage
{
    internal XylemMessage(MessageLevel level, XylemException error) =>
        (Level, Text, Code, Location) = (level, error.Message, error.Code, error.Location);

    internal XylemMessage(string label, XdmSequence value) => (Level, Text, Value) = (MessageLevel.Trace, label, value);

    internal XylemMessage(Node message, QName code) =>
        (Level, Text, Code, Value) = (MessageLevel.Info, TextOf(message), code, new XdmSequence(message));

    /// <summary>What kind of message it is.</summary>
    public MessageLevel Level { get; }

    /// <summary>What is wrong, what <c>xsl:message</c> says, or the label that <c>fn:trace</c> was given.</summary>
    public string Text { get; }

    /// <summary>The code of a warning or an error.</summary>
    public QName? Code { get; }

    /// <summary>The place of a warning or an error, if it has one.</summary>
    public SourceLocation? Location { get; }

    /// <summary>The value that <c>fn:trace</c> was given, or the document that <c>xsl:message</c> has made.</summary>
    public XdmSequence? Value { get; }

    /// <summary>Formats the message for a log.</summary>
    public override string ToString()
    {
        if (Level == MessageLevel.Info)
            return Text;
        if (Value is not null)
            return Text.Length == 0 ? Value.ToString() : $"{Text}: {Value}";

        var level = Level == MessageLevel.Warning ? "warning" : "error";
        return $"{(Location is null ? "" : $"{Location}: ")}{level} {Code?.LocalName}: {Text}";
    }

    /// <summary>The text of an xsl:message as it is, unless there is markup in it.</summary>
    internal static string TextOf(Node message) => message.Children.All(child => child.Kind == NodeKind.Text)
        ? message.StringValue
        : Serializer.Serialize(message, SerializationParameters.None.With(Parameter.OmitXmlDeclaration, "yes"));
}

/// <summary>The kinds of <see cref="XylemMessage"/>.</summary>
public enum MessageLevel
{
    /// <summary>The output of <c>fn:trace</c>.</summary>
    Trace,

    /// <summary>A failure that the engine could pass over.</summary>
    Warning,

    /// <summary>An error. After the last of them, the first is thrown.</summary>
    Error,

    /// <summary>The output of <c>xsl:message</c>.</summary>
    Info,
}
