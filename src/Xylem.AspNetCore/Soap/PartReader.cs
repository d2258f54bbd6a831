using Xylem.Model;
using Xylem.Wsdl;

namespace Xylem.AspNetCore;

/// <summary>Turns the element of a part into a value of its parameter's type.</summary>
internal sealed class PartReader(Part part)
{
    private ItemType ItemType => part.Type.Declared.ItemType;

    public Sequence Read(Node element)
    {
        try
        {
            var items = HoldersIn(element).Where(holder => !holder.IsNil).Select(ReadItem);
            return FunctionConversion.Apply(Sequence.From(items), part.Type.Declared, "the value");
        }
        catch (XylemException error)
        {
            throw Fault(error.Message);
        }
    }

    /// <summary>The elements that hold an item each. A lone value may stand in the part without an item.</summary>
    private IEnumerable<Node> HoldersIn(Node element)
    {
        RefuseReference(element);
        if (!part.Type.IsSequence)
            return [element];
        if (!element.Elements.Any())
            return element.HasText || SchemaTypeOf(element) is not null ? [element] : [];

        return !element.HasText && element.Elements.All(child => child.Name!.LocalName == SoapNames.Item)
            ? element.Elements
            : throw Fault($"each value must be in an element named {SoapNames.Item}");
    }

    private Item ReadItem(Node holder)
    {
        RefuseReference(holder);
        return ItemType switch
        {
            AtomicItemType atomic => ReadAtomic(holder, atomic),
            NodeTest test => ReadNode(holder, test.NodeKind),
            _ when SchemaTypeOf(holder) is { } type => Cast(holder, type),
            _ when holder.Children.All(child => child.Kind == NodeKind.Text) => Item.Untyped(holder.StringValue),
            _ => ReadNode(holder, null),
        };
    }

    private Item ReadAtomic(Node holder, AtomicItemType declared)
    {
        if (part.Type.Form == ItemForm.Simple || SchemaTypeOf(holder) is not { } type)
            return Cast(holder, declared.Type);

        // A union's member may have travelled as its base type.
        var value = Cast(holder, type);
        return declared.Matches(value) ? value : Cast(holder, declared.Type);
    }

    private Item Cast(Node holder, SimpleType type) => holder.Elements.Any()
        ? throw Fault($"a value of {type} is text, and not elements")
        : Casting.Cast(Item.Untyped(holder.StringValue), type, holder.Scope).Single;

    /// <summary>A copy of the content, so that a function cannot climb from its argument to the envelope.</summary>
    private Node ReadNode(Node holder, NodeKind? kind)
    {
        if (kind is null or NodeKind.Text && holder.Children.All(child => child.Kind == NodeKind.Text))
            return TreeBuilder.Leaf(NodeKind.Text, null, holder.StringValue);

        // White space around markup is taken for the envelope's indentation, unless other text is there too.
        var isMixed = holder.HasText;
        var content = holder.Children.Where(child => isMixed || !child.IsBlank).ToList();
        if (kind == NodeKind.Element && !isMixed)
            content.RemoveAll(child => child.Kind != NodeKind.Element);

        return kind != NodeKind.Document && content is [var only] ? Detachment.Copy(only).AsNode
            : kind is null or NodeKind.Document ? DocumentOf(content)
            : throw Fault($"one {ItemType} was expected");
    }

    /// <summary>The built-in atomic type that <c>xsi:type</c> names, or null if it names no such type.</summary>
    private AtomicType? SchemaTypeOf(Node holder)
    {
        if (holder.Attribute(Namespaces.SchemaInstance, "type") is not { } lexical)
            return null;

        var name = Casting.Cast(Item.String(lexical), BuiltInTypes.QName, holder.Scope).Single.AsQName;
        return BuiltInTypes.Find(name) switch
        {
            AtomicType { Kind: not (ItemKind.AnyAtomic or ItemKind.Notation) } type => type,
            null when name.NamespaceUri == Namespaces.Schema => throw Fault($"there is no type {name}"),
            _ => null,
        };
    }

    // SOAP encoding puts the value elsewhere, and the empty element would pass for an empty string.
    private void RefuseReference(Node holder)
    {
        if (holder.Attribute("", "href") is not null)
            throw Fault("the service is rpc/literal, and follows no href");
    }

    private SoapFaultException Fault(string cause) => SoapFaultException.InBody($"in the part {part.Name}: {cause}");

    private static Node DocumentOf(List<Node> content)
    {
        var builder = new TreeBuilder();
        builder.StartDocument();
        foreach (var node in content)
            Detachment.Copy(node).AsNode.WriteTo(builder);
        builder.EndDocument();
        return builder.Tree.Root;
    }
}
