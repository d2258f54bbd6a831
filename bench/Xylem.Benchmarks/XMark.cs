using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;

namespace Xylem.Benchmarks;

/// <summary>The document in $XYLEM_XMARK, or else the XMark document of the QT3 suite.</summary>
internal static class XMark
{
    public static string File { get; } = Environment.GetEnvironmentVariable("XYLEM_XMARK") ?? Path.Combine(
        Environment.GetEnvironmentVariable("XYLEM_SUITES") ?? "../shared/suites", "qt3/app/XMark/XMarkAuction.xml");

    // White space is kept, as XQuery keeps it.
    public static XPathDocument LoadXPathDocument()
    {
        using var reader = XmlReader.Create(File);
        return new XPathDocument(reader, XmlSpace.Preserve);
    }

    public static XDocument LoadXDocument() => XDocument.Load(File, LoadOptions.PreserveWhitespace);
}
