using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class DocumentOrderOperator(Operator input, bool isNodes) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var items = input.Evaluate(frame);
        return isNodes || AreNodes(items) ? DocumentOrder.Sort(items) : items;
    }

    private bool AreNodes(Sequence items)
    {
        if (!items.IsMany || items.IsRange)
            return false;

        foreach (var item in items)
        {
            if (item.IsNode != items[0].IsNode)
                throw Error(
                    ErrorCode.XPTY0018, $"the path gives both {Describe.Item(items[0])} and {Describe.Item(item)}");
        }

        return items[0].IsNode;
    }
}

/// <summary><c>@name</c> of at most one node, the commonest step of all.</summary>
internal sealed class AttributeOperator(Operator input, QName name) : ItemOperator
{
    public override Item First(Frame frame)
    {
        if (input.First(frame) is not { Reference: Tree tree, Bits: var owner })
            return Item.Absent;

        for (int index = (int)owner + 1, end = tree.EndOf((int)owner); index < end; index++)
        {
            var code = tree.Nodes.Code(index);
            if (NodeCode.Kind(code) != NodeKind.Attribute)
                break;
            if (name.Equals(tree.Names[NodeCode.Name(code)]))
                return new Item(tree, index);
        }

        return Item.Absent;
    }
}

internal sealed class DocumentRootOperator(Operator input) : ItemOperator
{
    public override Item First(Frame frame)
    {
        var root = input.First(frame).AsNode.Root;
        return root.Kind == NodeKind.Document
            ? root
            : throw Error(ErrorCode.XPDY0050, $"a path that starts with / needs a document, but the root is {root}");
    }
}
