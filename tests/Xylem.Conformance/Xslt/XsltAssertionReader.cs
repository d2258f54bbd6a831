using System.Text;
using System.Xml.Linq;
using Xylem.Conformance.Assertions;
using Xylem.Conformance.Qt3;
using Xylem.Model;

namespace Xylem.Conformance.Xslt;

/// <summary>Reads the content of a <c>result</c> element of the XSLT suite.</summary>
internal sealed class XsltAssertionReader(CaseSetup setup, XsltEnvironment context, Transformation run)
{
    public Assertion ReadAll(XElement parent) =>
        parent.HasElements ? new AllOf([.. parent.Elements().Select(Read)]) : new Unknown(parent.Name.LocalName);

    // A file that is no UTF-8 names its encoding in its declaration, or the catalog does.
    private static string TextOf(XElement element)
    {
        if (element.NamedFile is not { } file)
            return element.Value;

        var text = File.ReadAllText(file);
        var head = $"{element.Optional("encoding")} {text.Split("?>")[0]}";
        var isLatin = text.Contains('\uFFFD') && head.Contains("ISO-8859-1", StringComparison.OrdinalIgnoreCase);
        return (isLatin ? File.ReadAllText(file, Encoding.Latin1) : text).Replace("\r\n", "\n");
    }

    private Assertion Read(XElement element) => element.Name.LocalName switch
    {
        "all-of" => ReadAll(element),
        "any-of" => new AnyOf([.. element.Elements().Select(Read)]),
        "not" => new Negation(ReadAll(element)),
        "error" when setup.Serializes || element.Required("code") is ['S', 'E', ..] =>
            new RaisesSerializationError(element.Required("code")),
        "error" when element.Required("code").Split(':') is [var prefix, var local] && !prefix.Contains('{')
            && element.GetNamespaceOfPrefix(prefix) is { } uri =>
            new RaisesError(new QName(uri.NamespaceName, local).Expanded),
        "assert" => new HoldsOfResult(element.Value, setup.ResultVariable, context.ExpressionsAt(element)),
        "assert-string-value" => new HasStringValue(element.Value, element.Flag("normalize-space", byDefault: true)),
        "assert-xml" => new IsDocumentOrFragment(TextOf(element), element.Flag("ignore-prefixes")),
        "assert-serialization" => new SerializesAs(TextOf(element), element.Optional("method")),
        "assert-message" => new AnyOutcome("message", run.Messages, ReadAll(element)),
        "assert-result-document" =>
            new AnyOutcome($"result {element.Required("uri")}", ResultAt(element), ReadAll(element)),
        "assert-warning" => new HasWarned(run.Warnings),
        _ => AssertionReader.Read(element),
    };

    private List<Outcome> ResultAt(XElement element) =>
        run.Results.GetValueOrDefault(Uris.Resolve(element.Required("uri"), setup.BaseOutputUri)) is { } found
            ? [found]
            : [];
}
