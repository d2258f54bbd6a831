using System.Xml;
using System.Xml.Schema;
using Xylem.Parsing;

namespace Xylem.Schema;

/// <summary>Reads one schema document into the object model of System.Xml.Schema, and opens nothing.</summary>
internal static class SchemaReader
{
    private const int DepthLimit = 500;

    public static XmlSchema Read(SchemaDocument document)
    {
        try
        {
            CheckOutline(document);
            using var reader = Open(document);
            return XmlSchema.Read(reader, validationEventHandler: null)!;
        }
        catch (XmlException exception)
        {
            throw ErrorCode.XQST0059.Error(
                $"the schema is not well formed: {exception.Message}",
                Locate(document.Uri, exception.LineNumber, exception.LinePosition));
        }
        catch (XmlSchemaException exception)
        {
            throw Invalid(exception);
        }
    }

    public static XylemException Invalid(XmlSchemaException exception, string note = "") => ErrorCode.XQST0012.Error(
        $"the schema is not valid: {exception.Message}{note}",
        Locate(exception.SourceUri, exception.LineNumber, exception.LinePosition));

    public static SourceLocation Locate(string? uri, int line, int column) => new(XmlSource.NameOf(uri), line, column);

    private static void CheckOutline(SchemaDocument document)
    {
        using var reader = Open(document);
        reader.MoveToContent();
        if (reader is not { LocalName: "schema", NamespaceURI: Namespaces.Schema })
            throw ErrorCode.XQST0059.Error($"the root of a schema must be xs:schema, and not <{reader.Name}>", Here());

        while (reader.Read())
        {
            if (reader.Depth > DepthLimit)
                throw ErrorCode.XQST0012.Error($"the schema nests more than {DepthLimit} levels deep", Here());
        }

        SourceLocation Here() =>
            Locate(document.Uri, ((IXmlLineInfo)reader).LineNumber, ((IXmlLineInfo)reader).LinePosition);
    }

    private static XmlReader Open(SchemaDocument document) => XmlReader.Create(
        new MemoryStream(document.Content.ToArray()),
        new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null },
        document.Uri);
}
