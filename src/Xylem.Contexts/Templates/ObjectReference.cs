using System.Text;
using Xylem.Model;

namespace Xylem.Contexts;

/// <summary>An <c>xf:get</c> tag: the registered name of a context, and a key.</summary>
internal sealed record ObjectReference(string Context, string Key, string Subject, SourceLocation? Location)
{
    public static ObjectReference Of(Node tag)
    {
        var location = new XdmNode(tag).Location;
        try
        {
            var name = NameOn(tag);
            var colon = name.IndexOf(':', StringComparison.Ordinal);
            var context = colon < 0 ? "user" : ContextOf(name[..colon], tag);
            return new(context, name[(colon + 1)..], $"<{tag.Name} name={Errors.Quote(name)}/>", location);
        }
        catch (XylemException error)
        {
            error.Location ??= location;
            throw;
        }
    }

    public void WriteTo(NodeSink sink, ObjectReader objects)
    {
        try
        {
            var followsText = false;
            Write(objects.Read(Context, Key, Subject, isOptional: false)!.Value, sink, ref followsText);
        }
        catch (XylemException error)
        {
            error.Location ??= Location;
            throw;
        }
    }

    private static string NameOn(Node tag)
    {
        if (tag.Name!.LocalName != "get")
            throw ErrorCode.XPST0003.Error($"<{tag.Name}> is no tag of a template; the only one is get");
        if (tag.Children.Any(IsContent))
            throw ErrorCode.XPST0003.Error($"<{tag.Name}> must be empty");

        var name = XmlChars.Trim(tag.Attribute("", "name") ?? "");
        return name is "" or [':', ..] or [.., ':']
            ? throw ErrorCode.XPST0003.Error($"<{tag.Name}> needs a name such as \"key\" or \"prefix:key\"")
            : name;
    }

    private static bool IsContent(Node child) =>
        child.Kind == NodeKind.Element || (child.Kind == NodeKind.Text && XmlChars.Trim(child.StringValue).Length > 0);

    private static string ContextOf(string prefix, Node tag)
    {
        if (tag.Scope.Find(prefix) is not { Length: > 0 } uri)
            throw ErrorCode.XPST0081.Error($"the prefix {Errors.Quote(prefix)} is not declared");

        // X:Forge's documents break the long namespace over lines.
        return ContextNames.NameIn(string.Concat(XmlChars.Tokens(uri))) ?? throw ErrorCode.XPST0008.Error(
            $"the namespace of the prefix {Errors.Quote(prefix)} does not start with {ContextNames.NamespacePrefix}");
    }

    private void Write(Sequence value, NodeSink sink, ref bool followsText)
    {
        foreach (var item in value.ToArray())
        {
            switch (XdmItem.Of(item))
            {
                case XdmAtomicValue:
                    sink.Text(Encoding.UTF8.GetBytes(followsText ? $" {item.StringValue}" : item.StringValue));
                    followsText = true;
                    break;
                case XdmNode { Kind: not (XdmNodeKind.Attribute or XdmNodeKind.Namespace) }:
                    Copy(item.AsNode, sink);
                    followsText = false;
                    break;
                default:
                    throw ErrorCode.XPTY0004.Error($"{Subject} cannot insert {Describe.Item(item)} as content");
            }
        }
    }

    private static void Copy(Node node, NodeSink sink)
    {
        foreach (var part in node.Kind == NodeKind.Document ? node.Children : [node])
            part.WriteTo(new CopySink(sink));
    }
}
