using System.Text;
using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>The rules that the html and xhtml methods share, for one version of HTML.</summary>
internal sealed class HtmlRules
{
    private const string Svg = "http://www.w3.org/2000/svg";
    private const string MathML = "http://www.w3.org/1998/Math/MathML";

    private readonly bool isXhtml;
    private readonly bool escapesUris;
    private readonly string? contentType;

    public HtmlRules(SerializationParameters parameters, bool isXhtml)
    {
        this.isXhtml = isXhtml;
        var version = parameters[Parameter.HtmlVersion] ?? (isXhtml ? "4.0" : parameters[Parameter.Version] ?? "5.0");
        IsHtml5 = ParameterValues.ParseDecimal(version) is >= 1 and < 6 and var number
            ? number >= 5
            : throw ErrorCode.SESU0013.Error($"there is no HTML version {Errors.Quote(version)}");
        escapesUris = parameters.Flag(Parameter.EscapeUriAttributes) ?? true;
        if (parameters.Flag(Parameter.IncludeContentType) ?? true)
            contentType = $"{parameters.MediaType}; charset={parameters.EncodingName}";
    }

    public bool IsHtml5 { get; }

    /// <summary>HTML compares names without regard to case, in ASCII only.</summary>
    public static string Fold(string name) => Ascii.IsValid(name) ? name.ToLowerInvariant() : name;

    /// <summary>True for the namespaces that HTML5 wants written without a prefix.</summary>
    public static bool IsUnprefixed(string uri) => uri is Namespaces.Xhtml or Svg or MathML;

    /// <summary>NFC, and then what fn:escape-html-uri does.</summary>
    public static ReadOnlySpan<byte> EscapeUri(ReadOnlySpan<byte> uri)
    {
        if (!uri.ContainsAnyExceptInRange((byte)' ', (byte)'~'))
            return uri;

        var escaped = new StringBuilder();
        foreach (var octet in Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(uri).Normalize()))
            escaped.Append(octet is >= 0x20 and <= 0x7E ? ((char)octet).ToString() : $"%{octet:X2}");
        return Encoding.ASCII.GetBytes(escaped.ToString());
    }

    /// <summary>The lower-case name of an element that counts as HTML, or null for any other.</summary>
    public string? NameOf(QName element) => element.NamespaceUri switch
    {
        "" when IsHtml5 || !isXhtml => Fold(element.LocalName),
        Namespaces.Xhtml when IsHtml5 || isXhtml => Fold(element.LocalName),
        _ => null,
    };

    public bool IsVoid(QName element) => NameOf(element) is { } name && HtmlVocabulary.IsVoid(name, IsHtml5);

    public bool IsFormatted(QName element) => NameOf(element) is { } name && HtmlVocabulary.IsFormatted(name);

    public bool IsInline(Node element) => NameOf(element.Name!) switch
    {
        null => element.Name!.Is(Svg, "svg") || element.Name.Is(MathML, "math"),
        "link" or "meta" => element.Parent?.Name is not { } parent || NameOf(parent) != "head",
        var name => !HtmlVocabulary.IsBlock(name),
    };

    /// <summary>Tells whether two different names are the same to suppress-indentation.</summary>
    public bool AreAlike(QName left, QName right) => Fold(left.LocalName) == Fold(right.LocalName)
        && (left.NamespaceUri, right.NamespaceUri) switch
        {
            ("", "") => true,
            ("", Namespaces.Xhtml) or (Namespaces.Xhtml, "") => IsHtml5,
            _ => false,
        };

    public bool IsEscapedAsUri(QName element, QName attribute) => escapesUris
        && attribute.NamespaceUri.Length == 0
        && NameOf(element) is { } name
        && HtmlVocabulary.IsUriAttribute(name, Fold(attribute.LocalName));

    public bool NeedsContentType(QName element) => contentType is not null && NameOf(element) == "head";

    public bool IsContentTypeMeta(Node element) => NameOf(element.Name!) == "meta" && element.Attributes.Any(
        attribute => attribute.Name!.NamespaceUri.Length == 0
            && Fold(attribute.Name.LocalName) == "http-equiv"
            && Fold(XmlChars.Trim(attribute.StringValue)) == "content-type");

    public void WriteContentType(Node head, NodeSink sink)
    {
        sink.StartElement(new QName(head.Name!.NamespaceUri, "meta", head.Name.Prefix), head.Scope);
        sink.Attribute(new QName("http-equiv"), "Content-Type"u8);
        sink.Attribute(new QName("content"), Encoding.UTF8.GetBytes(contentType!));
        sink.EndElement();
    }
}
