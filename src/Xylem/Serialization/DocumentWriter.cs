using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>
/// Writes a normalized sequence: all that comes between <see cref="Begin"/> and <see cref="End"/> is the content of
/// one document. It can then begin another.
/// </summary>
internal abstract class DocumentWriter : NodeSink
{
    /// <summary>The writer for the xml, xhtml, html or text method.</summary>
    public static DocumentWriter For(OutputBuffer output, SerializationParameters parameters) =>
        parameters.Method switch
        {
            null or "xml" => ForXml(output, parameters, DeclarationRules.OfDocument(parameters)),
            "xhtml" => new BufferedDocument(new XhtmlMethod(output, parameters), parameters),
            "html" => new BufferedDocument(new HtmlMethod(output, parameters), parameters),
            "text" => new TextMethod(output, parameters),
            var other => throw ErrorCode.SEPM0016.Error($"there is no output method {Errors.Quote(other)}"),
        };

    /// <summary>The xml method, which streams unless a parameter needs whole text nodes or a look ahead.</summary>
    public static DocumentWriter ForXml(OutputBuffer output, SerializationParameters parameters, string? declaration)
    {
        var method = new XmlMethod(output, parameters, declaration);
        var needsTree = parameters.Indents || parameters.Normalizes
            || parameters[Parameter.CdataSectionElements] is { Length: > 0 };
        return needsTree ? new BufferedDocument(method, parameters) : method;
    }

    public abstract void Begin();

    public abstract void End();

    /// <summary>Adds a node that is neither an attribute nor a namespace.</summary>
    public virtual void Write(Node node) => node.WriteTo(this);

    // A document node stands for its children.
    public sealed override void StartDocument()
    {
    }

    public sealed override void EndDocument()
    {
    }
}
