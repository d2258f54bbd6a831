using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// Holds the start of an element until its attributes and namespaces are all known, then gives it the bindings that
/// its names need: namespace fixup.
/// </summary>
internal sealed class StartTag
{
    // Up to this many attributes, a duplicate is found by comparing with each.
    private const int FewAttributes = 16;

    private QName? name;
    private Annotation? annotation;
    private NamespaceScope inherited = NamespaceScope.Empty;
    private NamespaceScope declared = NamespaceScope.Empty;
    private (QName Name, int Start, int Length, Annotation? Annotation)[] attributes = [];
    private int count;
    private byte[] values = [];
    private int used;
    private Dictionary<QName, int>? names;
    private ScopeCache cache;

    public bool IsOpen => name is not null;

    public void Open(QName name, NamespaceScope inherited, NamespaceScope declared, Annotation? annotation)
    {
        (this.name, this.inherited, this.declared, this.annotation) = (name, inherited, declared, annotation);
        (count, used, names) = (0, 0, null);
    }

    public void AddAttribute(QName attribute, ReadOnlySpan<byte> value, Annotation? annotation, bool replaces = false)
    {
        var index = IndexOf(attribute);
        if (index >= 0 && !replaces)
            throw ErrorCode.XQDY0025.Error($"the element <{name!.Lexical}> has two attributes named {attribute}");

        if (count == attributes.Length)
            Array.Resize(ref attributes, Math.Max(2, count * 2));
        if (value.Length > values.Length - used)
            Array.Resize(ref values, Math.Max(used + value.Length, Math.Max(32, used * 2)));
        value.CopyTo(values.AsSpan(used));
        attributes[index >= 0 ? index : count++] = (attribute, used, value.Length, annotation);
        used += value.Length;
    }

    public void AddNamespace(string prefix, string uri, bool isXslt)
    {
        var (conflict, misplacedDefault) =
            isXslt ? (ErrorCode.XTDE0430, ErrorCode.XTDE0440) : (ErrorCode.XQDY0102, ErrorCode.XQDY0102);
        if (declared.Find(prefix) is { Length: > 0 } other && other != uri)
            throw conflict.Error($"the prefix \"{prefix}\" is bound to both {other} and {uri}");
        if (prefix.Length == 0 && name!.NamespaceUri.Length == 0)
            throw misplacedDefault.Error($"<{name.Lexical}> is in no namespace, so it cannot have a default one");

        declared = declared.Ensure(prefix, uri);
    }

    /// <summary>Writes the element's start and its attributes, and gives its in-scope namespaces.</summary>
    public NamespaceScope WriteTo(NodeSink sink)
    {
        var element = Bind(name!, isAttribute: false);
        foreach (ref var attribute in attributes.AsSpan(0, count))
        {
            if (attribute.Name.NamespaceUri.Length > 0)
                attribute.Name = Bind(attribute.Name, isAttribute: true);
        }

        var scope = cache.Ensure(cache.Merge(inherited, declared), element);
        name = null;
        sink.StartElement(element, scope, annotation);
        foreach (ref var attribute in attributes.AsSpan(0, count))
            sink.Attribute(attribute.Name, values.AsSpan(attribute.Start, attribute.Length), attribute.Annotation);
        return scope;
    }

    // Gives the name with a prefix that the element declares for its namespace.
    private QName Bind(QName wanted, bool isAttribute)
    {
        if (wanted.NamespaceUri.Length == 0)
            return wanted;

        var bound = declared.Find(wanted.Prefix);
        var isUsable = wanted.Prefix.Length > 0 || !isAttribute;
        if (!isUsable || (bound is { Length: > 0 } && bound != wanted.NamespaceUri))
            wanted = new QName(wanted.NamespaceUri, wanted.LocalName, FreePrefix(wanted));

        declared = cache.Ensure(declared, wanted);
        return wanted;
    }

    private string FreePrefix(QName wanted)
    {
        if (wanted.NamespaceUri == Namespaces.Xml)
            return "xml";

        for (var number = 0; ; number++)
        {
            var prefix = $"{(wanted.Prefix.Length == 0 ? "ns" : wanted.Prefix + "_")}{number}";
            if ((declared.Find(prefix) ?? wanted.NamespaceUri) == wanted.NamespaceUri)
                return prefix;
        }
    }

    // Gives -1 for a new name, which is then expected to be added.
    private int IndexOf(QName attribute)
    {
        if (count > FewAttributes)
            return IndexAmongMany(attribute);

        for (var index = 0; index < count; index++)
        {
            if (attributes[index].Name.Equals(attribute))
                return index;
        }

        return -1;
    }

    private int IndexAmongMany(QName attribute)
    {
        names ??= Enumerable.Range(0, count).ToDictionary(index => attributes[index].Name);
        return names.TryAdd(attribute, count) ? -1 : names[attribute];
    }
}
