using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>The name that xsl:element or xsl:attribute gives its node.</summary>
/// <param name="Kind">An element or an attribute.</param>
/// <param name="Name">One string, a lexical QName.</param>
/// <param name="Namespace">One string, or none if the prefix tells the namespace.</param>
/// <param name="Scope">The namespaces of the instruction.</param>
internal sealed record ComputedName(NodeKind Kind, Plan Name, Plan Namespace, NamespaceScope Scope)
    : Plan, IBuildsOperator
{
    public static Plan Of(NodeKind kind, XslElement element, XslScope scope)
    {
        var (name, uri) = (scope.Template(element.Required("name")), scope.OptionalTemplate(element["namespace"]));
        var plan = new ComputedName(kind, name, uri, element.Scope) { Position = element.Position };
        if (name is not Constant fixedName || uri is not Constant fixedUri)
            return plan;

        try
        {
            return Xsl.Name(plan.Resolve(fixedName.Value.Single.AsString, fixedUri.Value.First));
        }
        catch (XylemException)
        {
            // The error is a dynamic one, for an instruction that is evaluated.
            return plan;
        }
    }

    public Operator Build(OperatorBuilder builder) => new Naming(this, builder.Build(Name), builder.Build(Namespace));

    protected override SequenceType Infer() => new AtomicItemType(BuiltInTypes.QName).One;

    private QName Resolve(string text, Item given)
    {
        var isElement = Kind == NodeKind.Element;
        if (!XmlChars.TrySplitQName(XmlChars.Trim(text), out var prefix, out var localName))
            throw Error(ErrorCode.XTDE0820, ErrorCode.XTDE0850, $"{Errors.Quote(text)} is not a valid name");
        if (!isElement && given.IsAbsent && (prefix, localName) is ("", "xmlns"))
            throw ErrorCode.XTDE0855.Error("an attribute cannot be named xmlns", Position);

        var uri = given.IsPresent ? XmlChars.Collapse(given.AsString)
            : prefix.Length == 0 && !isElement ? ""
            : Scope.Find(prefix)
                ?? throw Error(ErrorCode.XTDE0830, ErrorCode.XTDE0860, $"the prefix of {text} is not declared");
        if (!isElement && (uri, localName) is ("", "xmlns"))
            throw ErrorCode.XTDE0855.Error("an attribute cannot be named xmlns", Position);
        return uri == Namespaces.Xmlns
            ? throw Error(ErrorCode.XTDE0835, ErrorCode.XTDE0865, $"the namespace {uri} is reserved by XML")
            : new QName(uri, localName, PrefixFor(uri, prefix));
    }

    private string PrefixFor(string uri, string written) => uri switch
    {
        "" => "",
        Namespaces.Xml => "xml",
        _ when written is not ("xml" or "xmlns") && (written.Length > 0 || Kind == NodeKind.Element) => written,
        _ => Scope.Bindings().Find(binding => binding.Uri == uri && binding.Prefix.Length > 0).Prefix ?? "ns0",
    };

    private XylemException Error(ErrorCode ofElement, ErrorCode ofAttribute, string message) =>
        (Kind == NodeKind.Element ? ofElement : ofAttribute).Error(message, Position);

    private sealed class Naming(ComputedName plan, Operator name, Operator uri) : ItemOperator
    {
        private const int CacheSize = 32;

        // A transformation makes few names many times. Entries are immutable, so threads can share them.
        private Known?[]? cache;

        public override Item First(Frame frame)
        {
            var (text, given) = (name.First(frame).AsString, uri.First(frame));
            var namespaceUri = given.IsPresent ? given.AsString : null;
            ref var slot = ref (cache ??= new Known?[CacheSize])[text.GetHashCode() & (CacheSize - 1)];
            var known = slot;
            if (known?.Text != text || known.Uri != namespaceUri)
                slot = known = new Known(text, namespaceUri, plan.Resolve(text, given));
            return Item.QName(known.Name);
        }

        private sealed record Known(string Text, string? Uri, QName Name);
    }
}
