using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>Works out the name of a computed constructor.</summary>
internal sealed class NodeNameOperator(NodeKind kind, NamespaceScope scope, Operator input) : ItemOperator
{
    public override Item First(Frame frame)
    {
        var value = input.Evaluate(frame);
        if (value.IsEmpty && kind == NodeKind.Namespace)
            return Item.Absent;

        var hasQName = kind <= NodeKind.Attribute;
        return Item.QName((value.IsEmpty || value.IsMany ? ItemKind.AnyAtomic : value.Single.Kind) switch
        {
            ItemKind.QName when hasQName => Checked(value.Single.AsQName),
            ItemKind.String or ItemKind.UntypedAtomic when XmlChars.Trim(value.Single.AsString) is var text =>
                hasQName ? Checked(Resolve(text)) : LocalName(text),
            _ => throw Error(ErrorCode.XPTY0004, $"the name of a node cannot be {Describe.Sequence(value)}"),
        });
    }

    private QName Resolve(string text)
    {
        if (text.StartsWith("Q{", StringComparison.Ordinal) && text.IndexOf('}') is > 0 and var close
            && text.LastIndexOf('{') == 1 && XmlChars.IsNCName(text.AsSpan(close + 1)))
        {
            return new QName(XmlChars.Collapse(text[2..close]), text[(close + 1)..]);
        }

        if (!XmlChars.TrySplitQName(text, out var prefix, out var localName))
            throw Error(ErrorCode.XQDY0074, $"{Errors.Quote(text)} is not a valid name");

        var uri = prefix.Length == 0 && kind == NodeKind.Attribute ? "" : scope.Find(prefix);
        return uri is not null
            ? new QName(uri, localName, prefix)
            : throw Error(ErrorCode.XQDY0074, $"the prefix of {text} is not declared");
    }

    private QName Checked(QName name)
    {
        var isAttribute = kind == NodeKind.Attribute;
        if (name.Prefix.Length == 0 && name.NamespaceUri.Length > 0 && isAttribute)
            name = new QName(name.NamespaceUri, name.LocalName, name.NamespaceUri == Namespaces.Xml ? "xml" : "ns0");

        var isReserved = name.Prefix == "xmlns" || name.NamespaceUri == Namespaces.Xmlns
            || (name.Prefix == "xml") != (name.NamespaceUri == Namespaces.Xml)
            || (isAttribute && name.Is("", "xmlns"));
        return isReserved
            ? throw Error(isAttribute ? ErrorCode.XQDY0044 : ErrorCode.XQDY0096, $"the name {name} is reserved by XML")
            : name;
    }

    private QName? LocalName(string text)
    {
        var isPrefix = kind == NodeKind.Namespace;
        if (isPrefix && text.Length == 0)
            return null;
        if (!XmlChars.IsNCName(text))
            throw Error(isPrefix ? ErrorCode.XQDY0074 : ErrorCode.XQDY0041, $"{Errors.Quote(text)} is not an NCName");
        return !isPrefix && text.Equals("xml", StringComparison.OrdinalIgnoreCase)
            ? throw Error(ErrorCode.XQDY0064, $"a processing instruction cannot be named {text}")
            : new QName(text);
    }
}
