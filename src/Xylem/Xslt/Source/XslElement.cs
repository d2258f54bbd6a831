using System.Globalization;
using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>An element of a stylesheet, with the standard attributes that it inherits.</summary>
internal sealed class XslElement(XslElement? parent, QName name, NamespaceScope scope, SourcePosition position)
    : XslNode(parent, position)
{
    private decimal? version;
    private bool? preservesSpace;
    private bool? hasSettings;

    public QName Name { get; } = name;

    public NamespaceScope Scope { get; } = scope;

    /// <summary>
    /// The nearest ancestor with a standard attribute that is inherited. Few have one, so searches skip the rest.
    /// </summary>
    public XslElement? Setter { get; } = parent is { HasSettings: false } ? parent.Setter : parent;

    public string? BaseUri { get; init; }

    /// <summary>The node that it was made from.</summary>
    public Node? Original { get; init; }

    /// <summary>With each shadow attribute in the place of the one that it stands for.</summary>
    public List<XslAttribute> Attributes { get; } = [];

    public List<XslNode> Children { get; } = [];

    public IEnumerable<XslElement> Elements => Children.OfType<XslElement>();

    /// <summary>The local name if the element is in the XSLT namespace, or else null.</summary>
    public string? Kind { get; } = name.NamespaceUri == Namespaces.Xslt ? name.LocalName : null;

    /// <summary>The effective version. That of xsl:output is the version of the output.</summary>
    public decimal Version => version ??= (Kind == "output" ? null : Standard("version")) is { } own
        ? decimal.TryParse(own.Token, NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture, out var number)
            ? number
            : throw own.Error(ErrorCode.XTSE0110, $"a version must be a number, not {Errors.Quote(own.Value)}")
        : Parent?.Version ?? 3;

    public bool IsBackwardsCompatible => Version < 2;

    public bool IsForwardsCompatible => Version > 3;

    /// <summary>True where xml:space is "preserve".</summary>
    public bool PreservesSpace => preservesSpace ??=
        Attribute(Namespaces.Xml, "space") is { } own ? own.Token == "preserve" : Parent?.PreservesSpace ?? false;

    public bool ExpandsText => Inherited("expand-text")?.AsBoolean ?? false;

    private bool HasSettings => hasSettings ??= Attributes.Exists(static attribute => attribute.Name.LocalName
        is "default-collation" or "default-mode" or "default-validation" or "exclude-result-prefixes" or "expand-text"
        or "extension-element-prefixes" or "version" or "xpath-default-namespace");

    /// <summary>The attribute in no namespace that has a name, or null.</summary>
    public XslAttribute? this[string localName] => Attribute("", localName);

    public XslAttribute? Attribute(string namespaceUri, string localName)
    {
        foreach (var attribute in Attributes)
        {
            if (attribute.Name.Is(namespaceUri, localName))
                return attribute;
        }

        return null;
    }

    public XslAttribute Required(string localName) =>
        this[localName] ?? throw Error(ErrorCode.XTSE0010, $"{Name.Lexical} needs the attribute {localName}");

    public bool Flag(string localName, bool otherwise = false) => this[localName]?.AsBoolean ?? otherwise;

    /// <summary>
    /// An attribute that is in no namespace on an XSLT element, and in the XSLT namespace on another.
    /// </summary>
    public XslAttribute? Standard(string localName) => Attribute(Kind is null ? Namespaces.Xslt : "", localName);

    /// <summary>A standard attribute of this element, or of the nearest one around it.</summary>
    public XslAttribute? Inherited(string localName)
    {
        for (var element = this; element is not null; element = element.Setter)
        {
            if (element.Standard(localName) is { } attribute)
                return attribute;
        }

        return null;
    }

    /// <summary>True if this element, or one around it, is of a kind.</summary>
    public bool IsWithin(string kind)
    {
        var element = this;
        while (element is not null && element.Kind != kind)
            element = element.Parent;
        return element is not null;
    }

    public IEnumerable<XslElement> ChildrenOfKind(string kind) => Elements.Where(child => child.Kind == kind);

    /// <summary>The children but those of some kinds, such as xsl:sort, that are no part of the content.</summary>
    public List<XslNode> Content(params string[] otherKinds) =>
        Children.FindAll(child => child is not XslElement { Kind: { } kind } || !otherKinds.Contains(kind));

    /// <summary>This element and all inside it, in document order.</summary>
    public IEnumerable<XslElement> DescendantsAndSelf()
    {
        for (Stack<XslElement> waiting = new([this]); waiting.TryPop(out var element);)
        {
            yield return element;
            foreach (var child in element.Elements.Reverse())
                waiting.Push(child);
        }
    }
}
